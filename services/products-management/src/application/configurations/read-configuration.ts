import type { Checkout, Shopper, View } from './ports.js';
import { findOrRefuse } from './stored.js';
import { confirmedView, draftView, orphanView } from './views.js';

/** Reading changes nothing: a broken draft keeps its choices until the shopper accepts a repair. */
export async function readConfiguration(checkout: Checkout, shopper: Shopper, id: string): Promise<View> {
  const configuration = await findOrRefuse(checkout, id);
  if (configuration.status === 'confirmed') return confirmedView(configuration);
  const advisor = await checkout.advisorFor(configuration.product, shopper);
  if (!advisor) return orphanView(configuration, checkout.cache.catalog.revision);
  return draftView(configuration, advisor, await advisor.assess(configuration.choices));
}
