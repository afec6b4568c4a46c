import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import { evaluated } from '../../domain/configuration/draft.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';
import { confirmedView, draftView, orphanView } from './views.js';

/** Reading changes nothing: a broken draft keeps its choices until the shopper accepts a repair. */
export async function readConfiguration(request: ShopperRequest, id: ConfigurationIdentity): Promise<View> {
  const { configurators, cache, writer } = request.checkout;
  const configuration = await request.find(id);
  if (configuration.isConfirmed()) return confirmedView(configuration);
  const configurator = await configurators.find(configuration.product, request.shopper);
  if (!configurator) return orphanView(configuration, cache.catalog.revision);
  const draft = configuration.draftOrRefuse();
  const { evaluation } = await evaluated(configurator, draft, draft.selections);
  return draftView({ configuration, evaluation }, configurator, writer);
}
