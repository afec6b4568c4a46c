import { randomBytes } from 'node:crypto';
import { faultAt, identified, type ProductIdentity, refuseIfAny } from '@configurator/shared-kernel';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import { ProductConfiguration } from '../../domain/configuration/product-configuration.js';
import type { Start } from '../../domain/configuration/starts.js';
import { missingProduct } from '../../domain/products/missing-product.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';

interface Fresh extends Start {
  readonly product: ProductIdentity;
  readonly from?: undefined;
}

interface Copy extends Start {
  readonly product?: ProductIdentity;
  readonly from: ConfigurationIdentity;
}

export type NewDraft = Fresh | Copy;

/** The id is the only key to a configuration, so it must not be guessable. */
function newId(): ConfigurationIdentity {
  return identified<ConfigurationIdentity>(randomBytes(16).toString('hex'));
}

async function startDraft(request: ShopperRequest, start: Fresh): Promise<View | undefined> {
  const { product } = start;
  const configurator = (await request.configuratorFor(product)) ?? missingProduct(product);
  const outcome = await ProductConfiguration.start(
    { id: newId(), product },
    start,
    configurator,
    request.nextExpiry(),
  );
  return request.saveDraft(outcome, configurator);
}

async function copyDraft(request: ShopperRequest, start: Copy): Promise<View | undefined> {
  const original = await request.find(start.from);
  const { product = original.product } = start;
  if (product !== original.product)
    refuseIfAny([faultAt(['product'], 'INVALID_REQUEST', request.messages.text('till.otherProduct'))]);
  const configurator = await request.configuratorOf(original);
  return request.saveDraft(
    await original.copy(newId(), start, configurator, request.nextExpiry()),
    configurator,
  );
}

export async function createConfiguration(request: ShopperRequest, start: NewDraft): Promise<View> {
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  const view = await (start.from === undefined ? startDraft(request, start) : copyDraft(request, start));
  return view ?? createConfiguration(request, start);
}
