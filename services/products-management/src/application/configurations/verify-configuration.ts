import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import { type CartLine, type Verification, verification } from '../../domain/configuration/verification.js';
import type { ShopperRequest } from './shopper-request.js';

export async function verifyConfiguration(
  request: ShopperRequest,
  id: ConfigurationIdentity,
  line: CartLine,
): Promise<Verification> {
  const { checkout, shopper, messages } = request;
  const configuration = await request.find(id);
  await request.catchUp(configuration);
  // A draft product is not for sale, whoever asks.
  const configurator = await checkout.configurators.findUncompiled(configuration.product, {
    ...shopper,
    isAdmin: false,
  });
  return verification(configuration, line, {
    configurator,
    messages,
    now: checkout.now(),
    priceHoldMs: checkout.priceHoldMs,
  });
}
