import {
  checkContents,
  checkTotal,
  type ConfigurationIdentity,
} from '../../domain/configuration/confirmation.js';
import type { ConfirmedConfiguration } from '../../domain/configuration/product-configuration.js';
import { checkVersion } from './etags.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';
import { confirmedView } from './views.js';

/** Confirming again succeeds, with the ETag of the confirmation or of the draft that it froze. */
function confirmAgain(
  { shopper, messages }: ShopperRequest,
  confirmed: ConfirmedConfiguration,
  total: number | undefined,
): View {
  const { version, state } = confirmed;
  const { selections: options, quantities = {}, inputs } = state;
  const saw = checkVersion(shopper.caller, version, version - 1);
  checkContents({ options, quantities, inputs }, { saw }, messages);
  checkTotal(state, { total }, messages);
  return confirmedView(confirmed);
}

export async function confirmConfiguration(
  request: ShopperRequest,
  id: ConfigurationIdentity,
  total: number | undefined,
): Promise<View> {
  const configuration = await request.find(id);
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  if (configuration.isConfirmed()) return confirmAgain(request, configuration, total);

  const saw = checkVersion(request.shopper.caller, configuration.version);
  await request.catchUp(configuration);
  const configurator = await request.configuratorOf(configuration);
  const confirmed = await configuration.confirm({ total, saw }, configurator, request.checkout.now());
  const view = confirmedView(confirmed);
  return (await request.save(confirmed, view)) ? view : confirmConfiguration(request, id, total);
}
