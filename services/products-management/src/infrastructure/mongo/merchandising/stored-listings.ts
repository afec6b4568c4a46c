import type { Database } from '@configurator/chassis';
import { uniquenessKey } from '@configurator/shared-kernel';
import type { Listing, ListingSource } from '../../../domain/product/listing.js';
import { listingRowSchema, rowsOf, STAMPED_FIELDS, stampedFrom } from './documents.js';
import { anyOf, StoredReader } from './stored-reader.js';

const LISTING_FIELDS = { format: 1, id: 1, listingStamp: 1 };

export class StoredListings implements ListingSource {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  read(id: string): Promise<Listing | undefined> {
    const { db } = this.#database;
    return this.#database.transact(async (session) => {
      const projection = { ...STAMPED_FIELDS, ...LISTING_FIELDS };
      const row = await rowsOf(db, 'product').findOne(
        { _id: uniquenessKey(id), id },
        { session, projection },
      );
      if (!row) return undefined;
      return {
        product: stampedFrom('product', row).value,
        variants: await new StoredReader(db, session, {}).variants({ products: [id] }),
        stamp: listingRowSchema.parse(row).listingStamp,
      };
    });
  }

  async stamps(ids: readonly string[]): Promise<Map<string, string>> {
    const wanted = new Set(ids);
    const stamps = new Map<string, string>();
    for (const query of anyOf('_id', ids.map(uniquenessKey)))
      for (const row of await rowsOf(this.#database.db, 'product')
        .find(query, { projection: LISTING_FIELDS })
        .toArray())
        if (wanted.has(row.id)) stamps.set(row.id, listingRowSchema.parse(row).listingStamp);
    return stamps;
  }

  async newest(limit: number): Promise<string[]> {
    const rows = rowsOf(this.#database.db, 'product').find({}, { projection: { _id: 0, id: 1 }, limit });
    return (await rows.sort({ changed: -1 }).toArray()).map(({ id }) => id);
  }
}
