import type { Caller } from '@configurator/chassis';
import type { Page, ProductRevision } from '@configurator/contracts';
import type { ProductIdentity } from '@configurator/shared-kernel';
import type { PastEntries } from '../../domain/product-edits/change-request.js';
import type { Entry, Identities, Kind } from '../../domain/product-edits/entries.js';
import type { AcceptedPlan } from '../../domain/product-edits/review.js';
import type { ProductCard } from '../../domain/products/product.js';
import type { Variant } from '../../domain/products/variant.js';
import type { Affected, Carrying } from '../../domain/taxonomy/affected.js';
import type { ProductFilter } from '../../domain/taxonomy/filter.js';
import type { Taxonomy } from '../../domain/taxonomy/taxonomy.js';

export interface Stamped<Value> {
  readonly value: Value;
  /** Changes with the value, and is never used again. */
  readonly stamp: string;
}

export interface Paging {
  readonly cursor?: string;
  readonly limit: number;
}

/** The variants of any of the products, with any of the SKUs in whatever letter case, or with such an override. */
export interface VariantQuery {
  readonly products?: readonly ProductIdentity[];
  readonly skus?: readonly string[];
  readonly carrying?: readonly Carrying[];
}

/** What was written, and the way back. With `product`, only what concerns it and its variants. */
export interface History {
  /** The newest revision that is committed, and a stamp that changes with it. */
  present(): Promise<{ revision: number; stamp: string }>;
  /** Newest first, each with its first changes. */
  before(revision: number, limit: number, product?: ProductIdentity): Promise<ProductRevision[]>;
  find(revision: number, product?: ProductIdentity): Promise<ProductRevision | undefined>;
  /** Whether every write since is recorded, which the two methods below count on. */
  reaches(revision: number): Promise<boolean>;
  asOf(revision: number, product?: ProductIdentity): Promise<PastEntries>;
  /** What the revision changed, as it would be now without that. CHANGED_SINCE if a later write is in the way. */
  without(revision: number, product?: ProductIdentity): Promise<PastEntries>;
}

/** The attributes, categories, products and variants at one moment. */
export interface Reader {
  readonly history: History;
  taxonomy(): Promise<Taxonomy>;
  /** Those with these identities, in whatever letter case. */
  find<K extends Kind>(kind: K, identities: readonly Identities[K][]): Promise<Stamped<Entry<K>>[]>;
  identities<K extends Kind>(kind: K): Promise<Identities[K][]>;
  all<K extends Kind>(kind: K): Promise<Entry<K>[]>;
  /** With `product`, only its variants. */
  page<K extends Kind>(kind: K, paging: Paging, product?: ProductIdentity): Promise<Page<Entry<K>>>;
  search(filter: ProductFilter, paging: Paging): Promise<Page<ProductCard>>;
  isDraft(product: ProductIdentity): Promise<boolean>;
  affectedProducts(affected: Affected): Promise<ProductCard[]>;
  variants(query: VariantQuery): Promise<Variant[]>;
}

/** A reader of a moment that lasts: no other write happens until this one ends. */
export interface Writer extends Reader {
  /** The stamp of all that this write changes. */
  readonly stamp: string;
  readonly revision: number;
  /** Stores the plan with its events and its history. */
  save(plan: AcceptedPlan, before: Taxonomy, after: Taxonomy, occasion?: string): Promise<void>;
}

export interface ProductStore {
  read<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>;
  /** All or nothing. `work` may run more than once. Its result is stored for retries, so it is in the wire's form. */
  write<Result>(caller: Caller, work: (writer: Writer) => Promise<Result>): Promise<Result>;
}
