import { draftAfter } from '../../domain/configuration/configuration.js';
import { type Start, start } from '../../domain/configuration/edits.js';
import { missingProduct } from '../../domain/products/missing-product.js';
import type { Checkout, Shopper, View } from './ports.js';
import { nextExpiry } from './stored.js';
import { draftView } from './views.js';

export async function createConfiguration(
  checkout: Checkout,
  shopper: Shopper,
  { product, ...given }: Start & { product: string },
): Promise<View> {
  const earlier = await checkout.store.recall(shopper.caller);
  if (earlier) return earlier;
  const advisor = await checkout.advisorFor(product, shopper);
  if (!advisor) missingProduct(product);
  const decision = await start(advisor, given);
  const draft = draftAfter({ id: checkout.newId(), product }, decision, advisor, nextExpiry(checkout));
  const view = await draftView(draft, advisor, decision.assessment);
  return (await checkout.store.save(draft, view, shopper.caller)) ?? view;
}
