import type { Attribute, Category, Values } from '@configurator/contracts';
import { allItems } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import { productsApi } from '../state/products.js';
import { useLive } from '../state/requests.js';

export interface Taxonomy {
  readonly attributes: readonly Attribute[];
  readonly categories: readonly Category[];
}

async function readTaxonomy(signal: AbortSignal): Promise<Taxonomy> {
  const limit = LIMITS.pageSize;
  const [attributes, categories] = await Promise.all([
    allItems((cursor) => productsApi().listAttributes({ query: { cursor, limit }, signal })),
    allItems((cursor) => productsApi().listCategories({ query: { cursor, limit }, signal })),
  ]);
  return { attributes, categories };
}

export function useTaxonomy(): ReturnType<typeof useLive<Taxonomy>> {
  return useLive(readTaxonomy, []);
}

/** From the top down to the category itself. */
export function lineOf(taxonomy: Taxonomy, id?: string): Category[] {
  const category = taxonomy.categories.find((each) => each.id === id);
  return category ? [...lineOf(taxonomy, category.parent), category] : [];
}

export function categoryPath(taxonomy: Taxonomy, id?: string): string {
  return lineOf(taxonomy, id)
    .map(({ name }) => name)
    .join(' › ');
}

/** Those of a category, or all without one. One that has a value is always among them, so that it can be cleared. */
export function attributesFor(
  taxonomy: Taxonomy,
  category: string | undefined,
  values: Values = {},
): readonly Attribute[] {
  if (category === undefined) return taxonomy.attributes;
  const named = lineOf(taxonomy, category).flatMap(({ required = [], optional = [] }) => [
    ...required,
    ...optional,
  ]);
  return taxonomy.attributes.filter(({ id }) => named.includes(id) || Object.hasOwn(values, id));
}
