import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { DraftConfiguration } from '../../domain/configuration/product-configuration.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';
import { confirmedView } from './views.js';

/** Reading changes nothing: a broken draft keeps its choices until the shopper accepts a repair. */
export async function readConfiguration(request: ShopperRequest, id: ConfigurationIdentity): Promise<View> {
  const configuration = await request.find(id);
  return configuration.isConfirmed()
    ? confirmedView(configuration)
    : request.show(configuration as DraftConfiguration);
}
