import type { Handlers } from '@configurator/chassis';
import type { configurationEndpoints, configurationRoutes } from '@configurator/contracts';
import { changeDraft } from '../../application/configurations/change-draft.js';
import { confirmConfiguration } from '../../application/configurations/confirm-configuration.js';
import { createConfiguration } from '../../application/configurations/create-configuration.js';
import type { Checkout } from '../../application/configurations/ports.js';
import { readConfiguration } from '../../application/configurations/read-configuration.js';
import { select, unselect } from '../../domain/configuration/clicks.js';
import { edit } from '../../domain/configuration/edits.js';

export function configurationHandlers(
  checkout: Checkout,
): Handlers<typeof configurationEndpoints, typeof configurationRoutes> {
  return {
    async createConfiguration(request) {
      const view = await createConfiguration(checkout, request, request.body);
      return { ...view, headers: { Location: `/v1/configurations/${view.id}` } };
    },
    getConfiguration: (request) => readConfiguration(checkout, request, request.params.configuration),
    select: (request) =>
      changeDraft(checkout, request, request.params.configuration, (advisor, choices) =>
        select(advisor, choices, request.body),
      ),
    unselect: (request) =>
      changeDraft(checkout, request, request.params.configuration, (advisor, choices) =>
        unselect(advisor, choices, request.body),
      ),
    updateConfiguration: (request) =>
      changeDraft(checkout, request, request.params.configuration, (advisor, choices) =>
        edit(advisor, choices, request.body),
      ),
    confirm: (request) =>
      confirmConfiguration(checkout, request, request.params.configuration, request.body.expectedTotal),
  };
}
