import type { Caller } from '@configurator/chassis';
import { checkTotal, type ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';
import { confirmedView } from './views.js';

/** Confirming again succeeds, with the ETag of the confirmation or of the draft that it froze. */
function checkConfirmedVersion(caller: Caller, version: number): void {
  try {
    caller.checkVersion(String(version - 1));
  } catch {
    caller.checkVersion(String(version));
  }
}

export async function confirmConfiguration(
  request: ShopperRequest,
  id: ConfigurationIdentity,
  expectedTotal: number | undefined,
): Promise<View> {
  const { checkout, shopper } = request;
  const configuration = await request.find(id);
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  if (configuration.isConfirmed()) {
    checkConfirmedVersion(shopper.caller, configuration.version);
    checkTotal(configuration.state, expectedTotal);
    return confirmedView(configuration);
  }

  shopper.caller.checkVersion(String(configuration.version));
  await checkout.cache.ensureCurrent();
  await checkout.productCache.refresh(configuration.product);
  const configurator = await request.configuratorOf(configuration);
  const confirmed = await configuration.confirm(expectedTotal, configurator, checkout.now());
  return (
    (await request.save(confirmed, confirmedView(confirmed))) ??
    confirmConfiguration(request, id, expectedTotal)
  );
}
