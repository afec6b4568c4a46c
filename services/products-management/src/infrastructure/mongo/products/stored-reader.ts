import { type Page, toPage } from '@configurator/contracts';
import { type ProductIdentity, uniquenessKey } from '@configurator/shared-kernel';
import type { ClientSession, Db, Document } from 'mongodb';
import type { History, Paging, Reader, Stamped, VariantQuery } from '../../../application/products/ports.js';
import { type Entry, type Identities, identityOf, type Kind } from '../../../domain/product-edits/entries.js';
import type { ProductCard } from '../../../domain/products/product.js';
import type { Variant } from '../../../domain/products/variant.js';
import type { ProductFilter } from '../../../domain/taxonomy/filter.js';
import type { Affected } from '../../../domain/taxonomy/affected.js';
import { Taxonomy } from '../../../domain/taxonomy/taxonomy.js';
import { anyOf, BATCH } from './batches.js';
import {
  CARD_FIELDS,
  cardFrom,
  type Row,
  rowsOf,
  STAMPED_FIELDS,
  stampedFrom,
  taxonomyStampOf,
} from './documents.js';
import { carryingQuery, under } from './facets.js';
import { ProductSearch } from './product-search.js';
import { StoredHistory } from './stored-history.js';

/** The taxonomy that this process read last. Nearly every request needs it, and it seldom changes. */
export interface TaxonomyMemo {
  last?: { readonly stamp: string | undefined; readonly taxonomy: Taxonomy };
}

export class StoredReader implements Reader {
  readonly history: History;
  protected readonly db: Db;
  protected readonly session: ClientSession;
  readonly #memo: TaxonomyMemo;

  constructor(db: Db, session: ClientSession, memo: TaxonomyMemo, revision: () => Promise<number>) {
    this.history = new StoredHistory(db, session, revision);
    this.db = db;
    this.session = session;
    this.#memo = memo;
  }

  async taxonomy(): Promise<Taxonomy> {
    const stamp = (await taxonomyStampOf(this.db).findOne({}, { session: this.session }))?.stamp;
    const { last } = this.#memo;
    if (last && last.stamp === stamp) return last.taxonomy;
    const taxonomy = new Taxonomy(await this.all('attribute'), await this.all('category'));
    this.#memo.last = { stamp, taxonomy };
    return taxonomy;
  }

  find<K extends Kind>(kind: K, identities: readonly Identities[K][]): Promise<Stamped<Entry<K>>[]> {
    return this.#collect(kind, anyOf('_id', identities.map(uniquenessKey)), STAMPED_FIELDS, (row) =>
      stampedFrom(kind, row),
    );
  }

  identities<K extends Kind>(kind: K): Promise<Identities[K][]> {
    return this.#collect(kind, [{}], { id: 1 }, ({ id }) => id as Identities[K]);
  }

  all<K extends Kind>(kind: K): Promise<Entry<K>[]> {
    return this.#collect(kind, [{}], STAMPED_FIELDS, async (row) => (await stampedFrom(kind, row)).value);
  }

  async page<K extends Kind>(
    kind: K,
    { cursor = '', limit }: Paging,
    product?: ProductIdentity,
  ): Promise<Page<Entry<K>>> {
    const query = { _id: { $gt: cursor, ...(product !== undefined && under(uniquenessKey(product))) } };
    const options = { session: this.session, projection: STAMPED_FIELDS, limit: limit + 1 };
    const rows = await rowsOf(this.db, kind).find(query, options).sort({ _id: 1 }).toArray();
    const entries = await Promise.all(rows.map(async (row) => (await stampedFrom(kind, row)).value));
    return toPage(entries, limit, (entry) => uniquenessKey(identityOf(kind, entry)));
  }

  search(filter: ProductFilter, paging: Paging): Promise<Page<ProductCard>> {
    return new ProductSearch(rowsOf(this.db, 'product'), this.session).page(filter, paging);
  }

  async isDraft(product: ProductIdentity): Promise<boolean> {
    const options = { session: this.session, projection: { _id: 1 } };
    return (
      (await rowsOf(this.db, 'product').findOne({ _id: uniquenessKey(product), draft: true }, options)) !==
      null
    );
  }

  affectedProducts({ categories, carrying }: Affected): Promise<ProductCard[]> {
    const queries = [...anyOf('categories', categories), ...carrying.map(carryingQuery)];
    return this.#collect('product', queries, CARD_FIELDS, cardFrom);
  }

  variants({ products = [], skus = [], carrying = [] }: VariantQuery): Promise<Variant[]> {
    const queries = [
      ...anyOf('product', products),
      ...anyOf('sku', skus.map(uniquenessKey)),
      ...carrying.map(carryingQuery),
    ];
    return this.#collect(
      'variant',
      queries,
      STAMPED_FIELDS,
      async (row) => (await stampedFrom('variant', row)).value,
    );
  }

  /** What matches any of the queries, once each, in order of id. */
  async #collect<Item>(
    kind: Kind,
    queries: readonly Document[],
    projection: Document,
    parse: (row: Row) => Item | Promise<Item>,
  ): Promise<Item[]> {
    const found = new Map<string, Item>();
    for (const query of queries)
      for await (const row of rowsOf(this.db, kind).find(query, {
        session: this.session,
        projection,
        batchSize: BATCH,
      }))
        if (!found.has(row._id)) found.set(row._id, await parse(row));
    return [...found].sort(([one], [other]) => (one < other ? -1 : 1)).map(([, item]) => item);
  }
}
