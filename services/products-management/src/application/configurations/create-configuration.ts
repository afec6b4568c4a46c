import { randomBytes } from 'node:crypto';
import { identified, type ProductIdentity } from '@configurator/shared-kernel';
import type { ConfigurationIdentity } from '../../domain/configuration/confirmation.js';
import type { Start } from '../../domain/configuration/edits.js';
import { ProductConfiguration } from '../../domain/configuration/product-configuration.js';
import { missingProduct } from '../../domain/products/missing-product.js';
import type { View } from './ports.js';
import type { ShopperRequest } from './shopper-request.js';

export async function createConfiguration(
  request: ShopperRequest,
  product: ProductIdentity,
  start: Start,
): Promise<View> {
  const earlier = await request.earlierReply();
  if (earlier) return earlier;
  const configurator =
    (await request.checkout.configurators.find(product, request.shopper)) ?? missingProduct(product);
  // The id is the only key to a configuration, so it must not be guessable.
  const id = identified<ConfigurationIdentity>(randomBytes(16).toString('hex'));
  const outcome = await ProductConfiguration.start(
    { id, product },
    start,
    configurator,
    request.nextExpiry(),
  );
  return (await request.saveDraft(outcome, configurator)) ?? createConfiguration(request, product, start);
}
