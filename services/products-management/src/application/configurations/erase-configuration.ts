import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { ShopperRequest } from './shopper-request.js';

/** A draft that was copied from it is another shopper's, or another order, and stays. */
export async function eraseConfiguration(request: ShopperRequest, id: ConfigurationIdentity): Promise<void> {
  if (!(await request.checkout.configurations.erase(id, request.shopper.caller))) throw request.missing();
}
