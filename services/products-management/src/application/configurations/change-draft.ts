import { isDeepStrictEqual } from 'node:util';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import { choicesOf } from '../../domain/configuration/draft.js';
import type { Outcome, ProductConfiguration } from '../../domain/configuration/product-configuration.js';
import type { Configurator } from '../../domain/configurator/configurator.js';
import { checkVersion } from './etags.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';

/** A click or an edit. */
type Change = (
  configuration: ProductConfiguration,
  configurator: Configurator,
  expiresAt: Date,
) => Promise<Outcome>;

export async function changeDraft(
  request: ShopperRequest,
  id: ConfigurationIdentity,
  change: Change,
): Promise<View> {
  const configuration = await request.find(id);
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  // A change that cannot be made is refused before it waits for a compile.
  const draft = configuration.draftOrRefuse(request.messages);
  checkVersion(request.shopper.caller, configuration.version);
  const configurator = await request.configuratorOf(configuration);
  const outcome = await change(configuration, configurator, request.nextExpiry());
  const changedNothing = isDeepStrictEqual(choicesOf(draft), choicesOf(outcome.today.contents));
  return (await request.saveDraft(outcome, configurator, changedNothing)) ?? changeDraft(request, id, change);
}
