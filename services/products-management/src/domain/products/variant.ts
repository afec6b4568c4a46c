import type { Identity, Named, OptionIdentity, ProductIdentity } from '@configurator/shared-kernel';
import type { AttributeIdentity, Classified } from '../taxonomy/definitions.js';
import { type Removal, valuesWithout } from '../taxonomy/value-removal.js';
import type { Value, Values } from '../values/value.js';
import type { Quantities } from './definition.js';

/** A named configuration of a product, with a SKU of its own. */
export interface Variant extends Named {
  readonly product: ProductIdentity;
  /** Within its product. */
  readonly id: string;
  readonly sku: string;
  readonly ean?: string;
  readonly selections: OptionIdentity[];
  readonly quantities?: Quantities;
  readonly inputs?: Values;
  /** Attribute values that are unlinked from the product's. */
  readonly overrides?: Values;
}

export interface VariantView extends Variant {
  readonly attributes: Values;
}

/** `product:variant`. */
export type VariantIdentity = Identity<'variant'>;

export const VariantIdentity = {
  of: (product: ProductIdentity, id: string): VariantIdentity => `${product}:${id}` as VariantIdentity,
  productOf: (variant: VariantIdentity): ProductIdentity =>
    variant.slice(0, variant.indexOf(':')) as ProductIdentity,
};

/** A variant stores no inherited value, so it cannot fall behind its product. */
export function viewOf(variant: Variant, product: Classified): VariantView {
  return { ...variant, attributes: { ...product.attributes, ...variant.overrides } };
}

export function unlink(variant: Variant, attribute: AttributeIdentity, value: Value): Variant {
  return { ...variant, overrides: { ...variant.overrides, [attribute]: value } };
}

export function link(variant: Variant, attribute: AttributeIdentity): Variant {
  const { overrides = {}, ...linked } = variant;
  if (!Object.hasOwn(overrides, attribute)) return variant;
  const others = Object.entries(overrides).filter(([id]) => id !== attribute);
  return others.length > 0 ? { ...linked, overrides: Object.fromEntries(others) } : linked;
}

/** An override that has no value left goes, so the variant follows its product again. */
export function variantWithout({ overrides, ...variant }: Variant, removal: Removal): Variant {
  const kept = valuesWithout(overrides, removal);
  return kept ? { ...variant, overrides: kept } : variant;
}

/** The digit that a GTIN of any length must end in: weights of 3 and 1 alternate from the right. */
export function checkDigitOf(ean: string): number {
  const digits = Array.from(ean.slice(0, -1), Number).reverse();
  const sum = digits.reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}

export function byProduct(variants: readonly Variant[]): Map<ProductIdentity, Variant[]> {
  const grouped = new Map<ProductIdentity, Variant[]>(variants.map(({ product }) => [product, []]));
  for (const variant of variants) grouped.get(variant.product)?.push(variant);
  return grouped;
}
