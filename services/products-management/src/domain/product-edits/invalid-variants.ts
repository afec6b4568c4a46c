import type { ProductIdentity } from '@configurator/shared-kernel';
import type { Violation } from '../configurator/answers.js';
import { variantViolations } from '../configurator/violations.js';
import type { OptionProvider } from '../options/option-provider.js';
import type { ProductDefinition } from '../products/definition.js';
import { Product } from '../products/product.js';
import type { Variant } from '../products/variant.js';
import { ResolvedProduct } from '../resolved-product/resolved-product.js';

/** Those of the variants that are no valid configuration of their product, and why. */
export function invalidAmong(
  variants: readonly Variant[],
  products: ReadonlyMap<ProductIdentity, ProductDefinition>,
  catalog: OptionProvider,
): Map<Variant, Violation[]> {
  const invalid = new Map<Variant, Violation[]>();
  let resolved: ResolvedProduct | undefined;
  // Product by product, so that each is resolved once and only one is held.
  for (const variant of variants.toSorted((one, other) => (one.product < other.product ? -1 : 1))) {
    const product = products.get(variant.product);
    if (!product) continue;
    if (resolved?.product.id !== product.id)
      resolved = new ResolvedProduct(Product.restore(product), [], catalog);
    const violations = variantViolations(resolved, variant);
    if (violations.length > 0) invalid.set(variant, violations);
  }
  return invalid;
}
