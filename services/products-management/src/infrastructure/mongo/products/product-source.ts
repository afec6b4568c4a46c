import type { Database } from '@configurator/chassis';
import { identified, type ProductIdentity, uniquenessKey } from '@configurator/shared-kernel';
import type { FindOptions } from 'mongodb';
import type { ProductSource, ProductWithVariants } from '../../../domain/products/product-with-variants.js';
import type { Variant } from '../../../domain/products/variant.js';
import { anyOf } from './batches.js';
import { stampRowSchema, type Row, rowsOf, STAMPED_FIELDS, stampedFrom } from './documents.js';

const STAMP_FIELDS = { format: 1, id: 1, listingStamp: 1 };

export class MongoProductSource implements ProductSource {
  readonly #database: Database;

  constructor(database: Database) {
    this.#database = database;
  }

  read(ids: readonly ProductIdentity[]): Promise<Map<ProductIdentity, ProductWithVariants>> {
    return this.#database.transact(async (session) => {
      const rows = await this.#rows(ids, { session, projection: { ...STAMPED_FIELDS, ...STAMP_FIELDS } });
      const variants = new Map<string, Variant[]>(rows.map(({ id }) => [id, []]));
      const options = { session, projection: STAMPED_FIELDS, sort: { _id: 1 } } as const;
      for (const query of anyOf('product', [...variants.keys()]))
        for await (const row of rowsOf(this.#database.db, 'variant').find(query, options)) {
          const variant = (await stampedFrom('variant', row)).value;
          variants.get(variant.product)?.push(variant);
        }
      const found = new Map<ProductIdentity, ProductWithVariants>();
      for (const row of rows) {
        const product = (await stampedFrom('product', row)).value;
        const stamp = stampRowSchema.parse(row).listingStamp;
        found.set(product.id, { product, variants: variants.get(product.id) ?? [], stamp });
      }
      return found;
    });
  }

  async stamps(ids: readonly ProductIdentity[]): Promise<Map<ProductIdentity, string>> {
    const rows = await this.#rows(ids, { projection: STAMP_FIELDS });
    return new Map(
      rows.map((row) => stampRowSchema.parse(row)).map(({ id, listingStamp }) => [id, listingStamp]),
    );
  }

  async newest(limit: number): Promise<ProductIdentity[]> {
    const rows = rowsOf(this.#database.db, 'product').find({}, { projection: { _id: 0, id: 1 }, limit });
    return (await rows.sort({ changed: -1 }).toArray()).map(({ id }) => identified<ProductIdentity>(id));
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
