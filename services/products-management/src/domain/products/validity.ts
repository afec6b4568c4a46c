import type { Product, Variant, Violation } from '@configurator/contracts';
import { optionViolations } from '../configurator/validate.js';
import { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { OptionProvider } from '../options/option-provider.js';

/** Those of the variants that are no valid configuration of their product, and why. */
export function invalidAmong(
  variants: readonly Variant[],
  products: ReadonlyMap<string, Product>,
  catalog: OptionProvider,
): Map<Variant, Violation[]> {
  const invalid = new Map<Variant, Violation[]>();
  let resolved: ResolvedProduct | undefined;
  // Product by product, so that each offering is made once and only one is held.
  for (const variant of variants.toSorted((one, other) => (one.product < other.product ? -1 : 1))) {
    const product = products.get(variant.product);
    if (!product) continue;
    if (resolved?.product !== product) resolved = new ResolvedProduct(product, [], catalog);
    const violations = optionViolations(resolved, variant.selections);
    if (violations.length > 0) invalid.set(variant, violations);
  }
  return invalid;
}
