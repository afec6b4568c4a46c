import { Refusal } from '@configurator/shared-kernel';

export function missingProduct(product: string): never {
  throw new Refusal('MISSING_PRODUCT', `There is no product "${product}".`, { product });
}
