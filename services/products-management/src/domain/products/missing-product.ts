import { Refusal } from '@configurator/contracts/language';

export function missingProduct(product: string): never {
  throw new Refusal('MISSING_PRODUCT', `There is no product "${product}".`, { product });
}
