import type { Handlers } from '@configurator/chassis';
import type { configurationEndpoints, configurationRoutes } from '@configurator/contracts';
import { identified, type ProductIdentity } from '@configurator/shared-kernel';
import { confirmConfiguration } from '../../application/configurations/confirm-configuration.js';
import { createConfiguration } from '../../application/configurations/create-configuration.js';
import { editConfiguration } from '../../application/configurations/edit-configuration.js';
import type { Checkout } from '../../application/configurations/ports.js';
import { readConfiguration } from '../../application/configurations/read-configuration.js';
import { selectOption } from '../../application/configurations/select-option.js';
import { ShopperRequest } from '../../application/configurations/shopper-request.js';
import { unselectOption } from '../../application/configurations/unselect-option.js';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { Edit, Start } from '../../domain/configuration/edits.js';
import type { Click } from '../../domain/configuration/product-configuration.js';

function idIn({ params }: { params: { configuration: string } }): ConfigurationIdentity {
  return identified<ConfigurationIdentity>(params.configuration);
}

export function configurationHandlers(
  checkout: Checkout,
): Handlers<typeof configurationEndpoints, typeof configurationRoutes> {
  const requestOf = (http: ShopperRequest['shopper']): ShopperRequest => new ShopperRequest(checkout, http);
  return {
    async createConfiguration(http) {
      const product = identified<ProductIdentity>(http.body.product);
      const view = await createConfiguration(requestOf(http), product, identified<Start>(http.body));
      return { ...view, headers: { Location: `/v1/configurations/${view.id}` } };
    },
    getConfiguration: (http) => readConfiguration(requestOf(http), idIn(http)),
    select: (http) => selectOption(requestOf(http), idIn(http), identified<Click>(http.body)),
    unselect: (http) => unselectOption(requestOf(http), idIn(http), identified<Click>(http.body)),
    updateConfiguration: (http) =>
      editConfiguration(requestOf(http), idIn(http), identified<Edit>(http.body)),
    confirm: (http) => confirmConfiguration(requestOf(http), idIn(http), http.body.expectedTotal),
  };
}
