import { type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { ProductDefinition } from '../products/definition.js';
import type { Product } from '../products/product.js';
import { type Variant, VariantIdentity } from '../products/variant.js';
import type { Attribute, AttributeIdentity, Category, CategoryIdentity } from '../taxonomy/definitions.js';

/** Each kind refers only to kinds before it, and only by identity. */
export const KINDS = ['attribute', 'category', 'product', 'variant'] as const;

export type Kind = (typeof KINDS)[number];

/** What a shop writes down, before it is checked. */
export interface Definitions {
  attribute: Attribute;
  category: Category;
  product: ProductDefinition;
  variant: Variant;
}

export interface Identities {
  attribute: AttributeIdentity;
  category: CategoryIdentity;
  product: ProductIdentity;
  variant: VariantIdentity;
}

/** An attribute, category, product or variant that has been accepted. */
export type Entry<K extends Kind> = Definitions[K] & (K extends 'product' ? Product : unknown);

/** What each kind is called in a catalog file. */
export const SECTIONS = {
  attribute: 'attributes',
  category: 'categories',
  product: 'products',
  variant: 'variants',
} as const;

const IDENTITY: { [K in Kind]: (entry: Definitions[K]) => Identities[K] } = {
  attribute: ({ id }) => id,
  category: ({ id }) => id,
  product: ({ id }) => id,
  variant: ({ product, id }) => VariantIdentity.of(product, id),
};

export function identityOf<K extends Kind>(kind: K, entry: Definitions[K]): Identities[K] {
  return IDENTITY[kind](entry);
}

const MISSING = {
  attribute: 'MISSING_ATTRIBUTE',
  category: 'MISSING_CATEGORY',
  product: 'MISSING_PRODUCT',
  variant: 'MISSING_VARIANT',
} as const;

export function missing<K extends Kind>(kind: K, identity: Identities[K]): Refusal {
  return new Refusal(MISSING[kind], `There is no ${kind} "${identity}".`, { [kind]: identity });
}
