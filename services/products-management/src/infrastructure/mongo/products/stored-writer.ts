import type { Writing } from '@configurator/chassis';
import type { Announcement, Product, Variant } from '@configurator/contracts';
import { uniquenessKey } from '@configurator/shared-kernel';
import type { AnyBulkWriteOperation, Db, Document } from 'mongodb';
import type { Writer } from '../../../application/products/ports.js';
import type { Plan, Section } from '../../../domain/product-edits/plan.js';
import {
  identityOf,
  type Kind,
  productOfVariant,
  type Things,
} from '../../../domain/product-edits/things.js';
import { usageOf } from '../../../domain/products/usage.js';
import { movedLeaves } from '../../../domain/taxonomy/stakes.js';
import type { Taxonomy } from '../../../domain/taxonomy/taxonomy.js';
import { productFields, type Row, rowOf, rowsOf, taxonomyStampOf } from './documents.js';
import { facetsOf } from './facets.js';
import { anyOf, StoredReader, type TaxonomyMemo } from './stored-reader.js';

type Operation = AnyBulkWriteOperation<Row>;

/** The fields that a thing's document has besides the common ones, and what its event carries. */
interface Filing {
  readonly fields?: Document;
  readonly data: unknown;
}

function variantFiling(variant: Variant): Filing {
  const { product, sku, overrides } = variant;
  return { fields: { product, sku: uniquenessKey(sku), facets: facetsOf(overrides) }, data: variant };
}

export class StoredWriter extends StoredReader implements Writer {
  readonly stamp: string;
  readonly #writing: Writing;
  /** Marks a product whose listing changes: by its own edit, or by one of its variants'. */
  readonly #relisted: Document;

  constructor(db: Db, writing: Writing, memo: TaxonomyMemo) {
    super(db, writing.session, memo);
    this.#writing = writing;
    this.stamp = writing.commit;
    this.#relisted = { listingStamp: writing.commit, changed: writing.revision };
  }

  async save(plan: Plan, before: Taxonomy, after: Taxonomy): Promise<void> {
    await this.#saveSection('attribute', plan.attribute, (data) => ({ data }));
    await this.#saveSection('category', plan.category, (data) => ({ data }));
    // Before the products' own edits, which then overwrite it with where each one goes.
    if (after !== before) await this.#saveTaxonomy(before, after);
    await this.#saveSection('product', plan.product, (product) => this.#productFiling(product, after));
    await this.#saveSection('variant', plan.variant, variantFiling);
    const owners = [...plan.variant.touched].map((identity) => uniquenessKey(productOfVariant(identity)));
    const update = { $set: this.#relisted };
    await this.#run(
      'product',
      anyOf('_id', owners).map((filter) => ({ updateMany: { filter, update } })),
    );
  }

  #productFiling(product: Product, taxonomy: Taxonomy): Filing {
    const usage = usageOf(product);
    const categories = taxonomy.lineage(product.category);
    return {
      fields: { ...productFields(product), categories, usage, ...this.#relisted },
      data: { product, usage },
    };
  }

  async #saveTaxonomy(before: Taxonomy, after: Taxonomy): Promise<void> {
    const stamped = { $set: { format: 1 as const, stamp: this.stamp } };
    await taxonomyStampOf(this.db).updateOne({ _id: 'taxonomy' }, stamped, {
      session: this.session,
      upsert: true,
    });
    const refilings = movedLeaves(before, after).map((leaf): Operation => ({
      updateMany: {
        filter: { categories: leaf, 'categories.0': leaf },
        update: { $set: { categories: after.lineage(leaf) } },
      },
    }));
    await this.#run('product', refilings);
  }

  async #saveSection<K extends Kind>(
    kind: K,
    { edits, deleted }: Section<Things[K]>,
    file: (thing: Things[K]) => Filing,
  ): Promise<void> {
    const announce = (event: { id: string; action: string; data?: unknown }): void =>
      this.#writing.announce({ topic: `products.${kind}`, ...event } as Announcement);
    const inserts: Operation[] = [];
    const replacements: Operation[] = [];
    for (const id of deleted) announce({ id, action: 'deleted' });
    for (const { before, after } of edits) {
      const { fields = {}, data } = file(after);
      const row = rowOf(after, this.stamp, fields);
      if (before) replacements.push({ replaceOne: { filter: { _id: row._id }, replacement: row } });
      else inserts.push({ insertOne: { document: row } });
      announce({ id: identityOf(after), action: before ? 'updated' : 'created', data });
    }
    const deletes = anyOf('_id', deleted.map(uniquenessKey)).map((filter): Operation => ({
      deleteMany: { filter },
    }));
    // The driver sends each run of one kind of operation as one command.
    await this.#run(kind, [...deletes, ...inserts, ...replacements]);
  }

  async #run(kind: Kind, operations: Operation[]): Promise<void> {
    if (operations.length > 0) await rowsOf(this.db, kind).bulkWrite(operations, { session: this.session });
  }
}
