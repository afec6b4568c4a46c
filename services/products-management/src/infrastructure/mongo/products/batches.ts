import type { Document } from 'mongodb';

const QUERY_BATCH = 10_000;
/** A batch of documents is packed or parsed in one go, while shoppers wait. */
export const BATCH = 200;

export function batchesOf<Item>(items: readonly Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, index) =>
    items.slice(index * size, (index + 1) * size),
  );
}

/** Queries that together match a field against any number of values; a single one could pass 16 MB. */
export function anyOf(field: string, values: readonly string[]): Document[] {
  return batchesOf([...new Set(values)], QUERY_BATCH).map((batch) => ({ [field]: { $in: batch } }));
}
