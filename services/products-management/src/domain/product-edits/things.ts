import type { Attribute, Category, Product, Variant } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';

/** The four aggregates that make up what a shop sells. They refer to each other by identity only. */
export interface Things {
  attribute: Attribute;
  category: Category;
  product: Product;
  variant: Variant;
}

export type Kind = keyof Things;

/** Each kind refers only to kinds before it. */
export const KINDS = ['attribute', 'category', 'product', 'variant'] as const;

/** What each kind is called in a catalog file. */
export const SECTIONS = {
  attribute: 'attributes',
  category: 'categories',
  product: 'products',
  variant: 'variants',
} as const;

export function variantIdentity(product: string, variant: string): string {
  return `${product}:${variant}`;
}

export function productOfVariant(identity: string): string {
  return identity.slice(0, identity.indexOf(':'));
}

export function identityOf(thing: Things[Kind]): string {
  return 'sku' in thing ? variantIdentity(thing.product, thing.id) : thing.id;
}

const MISSING = {
  attribute: 'MISSING_ATTRIBUTE',
  category: 'MISSING_CATEGORY',
  product: 'MISSING_PRODUCT',
  variant: 'MISSING_VARIANT',
} as const;

export function missing(kind: Kind, identity: string): Refusal {
  return new Refusal(MISSING[kind], `There is no ${kind} "${identity}".`, { [kind]: identity });
}
