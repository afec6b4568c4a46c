import type { Database } from '@configurator/chassis';
import { uniquenessKey } from '@configurator/shared-kernel';
import type { FindOptions } from 'mongodb';
import type { ProductWithVariants, ListingSource } from '../../../domain/products/product-with-variants.js';
import { listingRowSchema, type Row, rowsOf, STAMPED_FIELDS, stampedFrom } from './documents.js';
import { anyOf, StoredReader } from './stored-reader.js';

const LISTING_FIELDS = { format: 1, id: 1, listingStamp: 1 };

export class StoredListings implements ListingSource {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  read(ids: readonly string[]): Promise<Map<string, ProductWithVariants>> {
    return this.#database.transact(async (session) => {
      const rows = await this.#rows(ids, { session, projection: { ...STAMPED_FIELDS, ...LISTING_FIELDS } });
      const reader = new StoredReader(this.#database.db, session, {});
      const variants = await reader.variants({ products: rows.map(({ id }) => id) });
      const listingOf = (row: Row): ProductWithVariants => ({
        product: stampedFrom('product', row).value,
        variants: variants.filter(({ product }) => product === row.id),
        stamp: listingRowSchema.parse(row).listingStamp,
      });
      return new Map(rows.map((row) => [row.id, listingOf(row)]));
    });
  }

  async stamps(ids: readonly string[]): Promise<Map<string, string>> {
    const rows = await this.#rows(ids, { projection: LISTING_FIELDS });
    return new Map(rows.map((row) => [row.id, listingRowSchema.parse(row).listingStamp]));
  }

  async newest(limit: number): Promise<string[]> {
    const rows = rowsOf(this.#database.db, 'product').find({}, { projection: { _id: 0, id: 1 }, limit });
    return (await rows.sort({ changed: -1 }).toArray()).map(({ id }) => id);
  }

  /** An id in another letter case finds nothing. */
  async #rows(ids: readonly string[], options: FindOptions): Promise<Row[]> {
    const wanted = new Set(ids);
    const batches: Row[][] = [];
    for (const query of anyOf('_id', ids.map(uniquenessKey)))
      batches.push(await rowsOf(this.#database.db, 'product').find(query, options).toArray());
    return batches.flat().filter(({ id }) => wanted.has(id));
  }
}
