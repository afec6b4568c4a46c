import type { Writing } from '@configurator/chassis';
import type { Announcement } from '@configurator/contracts';
import { uniquenessKey } from '@configurator/shared-kernel';
import type { AnyBulkWriteOperation, Binary, Db, Document } from 'mongodb';
import type { Writer } from '../../../application/products/ports.js';
import { changeOf } from '../../../domain/product-edits/changes.js';
import { type Definitions, identityOf, type Kind } from '../../../domain/product-edits/entries.js';
import type { Section } from '../../../domain/product-edits/plan.js';
import type { AcceptedPlan } from '../../../domain/product-edits/review.js';
import type { Product } from '../../../domain/products/product.js';
import { type Variant, VariantIdentity } from '../../../domain/products/variant.js';
import { movedLeaves } from '../../../domain/taxonomy/affected.js';
import type { Taxonomy } from '../../../domain/taxonomy/taxonomy.js';
import { encodeProduct } from '../../wire/products.js';
import { anyOf, batchesOf, BATCH } from './batches.js';
import { productFields, type Row, rowOf, rowsOf, taxonomyStampOf } from './documents.js';
import { facetsOf } from './facets.js';
import { HistoryRecorder } from './history-recorder.js';
import { StoredReader, type TaxonomyMemo } from './stored-reader.js';

type Operation = AnyBulkWriteOperation<Row>;

interface Filing {
  /** The entry in the wire's form. */
  readonly body: object;
  /** What its document has besides the common fields. */
  readonly fields?: Document;
  /** What its event carries, if more than the body. */
  readonly data?: object;
}

function wireFormOf(entry: Definitions[Kind]): object {
  return 'offers' in entry ? encodeProduct(entry) : entry;
}

function variantFiling(variant: Variant): Filing {
  const { product, sku, overrides } = variant;
  return { fields: { product, sku: uniquenessKey(sku), facets: facetsOf(overrides) }, body: variant };
}

export class StoredWriter extends StoredReader implements Writer {
  readonly stamp: string;
  readonly revision: number;
  readonly #writing: Writing;
  readonly #actor: string;
  readonly #recorder: HistoryRecorder;
  /** Marks a product that caches must read again, as it or one of its variants has changed. */
  readonly #changed: Document;

  constructor(db: Db, writing: Writing, memo: TaxonomyMemo, actor: string) {
    super(db, writing.session, memo, () => Promise.resolve(writing.revision - 1));
    this.revision = writing.revision;
    this.#actor = actor;
    this.#recorder = new HistoryRecorder(writing);
    this.#writing = writing;
    this.stamp = writing.commit;
    this.#changed = { listingStamp: writing.commit, changed: writing.revision };
  }

  async save(plan: AcceptedPlan, before: Taxonomy, after: Taxonomy, occasion?: string): Promise<void> {
    await this.#saveSection('attribute', plan.attribute, (body) => ({ body }));
    await this.#saveSection('category', plan.category, (body) => ({ body }));
    // Before the products' own puts, which then overwrite it with where each one goes.
    if (after !== before) await this.#saveTaxonomy(before, after);
    await this.#saveSection('product', plan.product, (product) => this.#productFiling(product, after));
    await this.#saveSection('variant', plan.variant, variantFiling);
    const owners = [...plan.variant.touched].map((identity) =>
      uniquenessKey(VariantIdentity.productOf(identity)),
    );
    const update = { $set: this.#changed };
    await this.#run(
      'product',
      anyOf('_id', owners).map((filter) => ({ updateMany: { filter, update } })),
    );
    await this.#recorder.save(this.db, this.#actor, occasion);
  }

  #productFiling(product: Product, taxonomy: Taxonomy): Filing {
    const { usage } = product;
    const body = encodeProduct(product);
    const categories = taxonomy.lineage(product.category);
    return {
      fields: { ...productFields(product), categories, usage, ...this.#changed },
      body,
      data: { product: body, usage },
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

  async #saveSection<K extends Kind, After extends Definitions[K]>(
    kind: K,
    { puts, deleted }: Section<K, After>,
    file: (entry: After) => Filing,
  ): Promise<void> {
    await this.#delete(kind, deleted);
    for (const batch of batchesOf(puts, BATCH)) {
      const inserts: Operation[] = [];
      const replacements: Operation[] = [];
      for (const { before, after } of batch) {
        const { body, fields, data = body } = file(after);
        const row = rowOf(identityOf(kind, after), body, this.stamp, fields);
        if (before) replacements.push({ replaceOne: { filter: { _id: row._id }, replacement: row } });
        else inserts.push({ insertOne: { document: row } });
        this.#announce(kind, { id: row.id, action: before ? 'updated' : 'created', data });
        this.#recorder.put(changeOf(kind, { before, after }), before && wireFormOf(before), body);
      }
      // The driver sends each run of one kind of operation as one command.
      await this.#run(kind, [...inserts, ...replacements]);
    }
  }

  async #delete(kind: Kind, ids: readonly string[]): Promise<void> {
    const [rows, session] = [rowsOf(this.db, kind), this.session];
    for (const id of ids) this.#announce(kind, { id, action: 'deleted' });
    for (const filter of anyOf('_id', ids.map(uniquenessKey))) {
      for await (const { id, body } of rows.find(filter, { session, projection: { id: 1, body: 1 } }))
        this.#recorder.delete(kind, id, body as Binary);
      await rows.deleteMany(filter, { session });
    }
  }

  #announce(kind: Kind, event: { id: string; action: string; data?: unknown }): void {
    this.#writing.announce({ topic: `products.${kind}`, ...event } as Announcement);
  }

  async #run(kind: Kind, operations: Operation[]): Promise<void> {
    if (operations.length > 0) await rowsOf(this.db, kind).bulkWrite(operations, { session: this.session });
  }
}
