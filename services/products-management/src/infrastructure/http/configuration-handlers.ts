import type { Caller, Handlers } from '@configurator/chassis';
import type { configurationEndpoints, configurationRoutes } from '@configurator/contracts';
import { identified, type OptionGroupIdentity } from '@configurator/shared-kernel';
import { changeDraft } from '../../application/configurations/change-draft.js';
import { confirmConfiguration } from '../../application/configurations/confirm-configuration.js';
import { createConfiguration, type NewDraft } from '../../application/configurations/create-configuration.js';
import { eraseConfiguration } from '../../application/configurations/erase-configuration.js';
import { listConfigurations } from '../../application/configurations/list-configurations.js';
import type { Checkout, ConfigurationQuery } from '../../application/configurations/ports.js';
import { readConfiguration } from '../../application/configurations/read-configuration.js';
import { ShopperRequest } from '../../application/configurations/shopper-request.js';
import { verifyConfiguration } from '../../application/configurations/verify-configuration.js';
import type { Click } from '../../domain/configuration/clicks.js';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { Edit } from '../../domain/configuration/edits.js';
import type { CartLine } from '../../domain/configuration/verification.js';
import { askerOf, type AskingRequest } from './askers.js';

interface Http extends AskingRequest {
  readonly caller: Caller;
  readonly query?: { readonly groups?: string };
}

function idIn({ params }: { params: { configuration: string } }): ConfigurationIdentity {
  return identified<ConfigurationIdentity>(params.configuration);
}

export function configurationHandlers(
  checkout: Checkout,
): Handlers<typeof configurationEndpoints, typeof configurationRoutes> {
  function requestOf(http: Http, inBody?: string[]): ShopperRequest {
    const named = inBody ?? http.query?.groups?.split(',').filter(Boolean);
    const groups = named && identified<OptionGroupIdentity[]>(named);
    return new ShopperRequest(checkout, { ...askerOf(http), caller: http.caller, groups });
  }

  return {
    async createConfiguration(http) {
      // The schema has seen to it that there is a product or an original.
      const start = identified<Partial<NewDraft>>(http.body) as NewDraft;
      const view = await createConfiguration(requestOf(http, http.body.groups), start);
      return { ...view, headers: { Location: `/v1/configurations/${view.id}` } };
    },
    getConfiguration: (http) => readConfiguration(requestOf(http), idIn(http)),
    select: (http) =>
      changeDraft(requestOf(http, http.body.groups), idIn(http), (draft, ...today) =>
        draft.select(identified<Click>(http.body), ...today),
      ),
    unselect: (http) =>
      changeDraft(requestOf(http, http.body.groups), idIn(http), (draft, ...today) =>
        draft.unselect(identified<Click>(http.body), ...today),
      ),
    updateConfiguration: (http) =>
      changeDraft(requestOf(http, http.body.groups), idIn(http), (draft, ...today) =>
        draft.edit(identified<Edit>(http.body), ...today),
      ),
    confirm: (http) => confirmConfiguration(requestOf(http), idIn(http), http.body.expectedTotal),
    verify: async (http) => ({
      body: await verifyConfiguration(requestOf(http), idIn(http), identified<CartLine>(http.body)),
    }),
    listConfigurations: async ({ query }) => ({
      body: await listConfigurations(checkout, identified<ConfigurationQuery>(query)),
    }),
    async eraseConfiguration(http) {
      await eraseConfiguration(requestOf(http), idIn(http));
      return {};
    },
  };
}
