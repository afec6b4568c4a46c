import type { Caller } from '@configurator/chassis';
import type { Page } from '@configurator/contracts';
import type { ProductIdentity } from '@configurator/shared-kernel';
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

/** The attributes, categories, products and variants at one moment. */
export interface Reader {
  taxonomy(): Promise<Taxonomy>;
  /** Those with these identities, in whatever letter case. */
  find<K extends Kind>(kind: K, identities: readonly Identities[K][]): Promise<Stamped<Entry<K>>[]>;
  identities<K extends Kind>(kind: K): Promise<Identities[K][]>;
  all<K extends Kind>(kind: K): Promise<Entry<K>[]>;
  /** With `product`, only its variants. */
  page<K extends Kind>(kind: K, paging: Paging, product?: ProductIdentity): Promise<Page<Entry<K>>>;
  search(filter: ProductFilter, paging: Paging): Promise<Page<ProductCard>>;
  affectedProducts(affected: Affected): Promise<ProductCard[]>;
  variants(query: VariantQuery): Promise<Variant[]>;
}

/** A reader of a moment that lasts: no other write happens until this one ends. */
export interface Writer extends Reader {
  /** The stamp of all that this write changes. */
  readonly stamp: string;
  /** Stores the plan with its events. */
  save(plan: AcceptedPlan, before: Taxonomy, after: Taxonomy): Promise<void>;
}

export interface ProductStore {
  read<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>;
  /** All or nothing. `work` may run more than once. Its result is stored for retries, so it is in the wire's form. */
  write<Result>(caller: Caller, work: (writer: Writer) => Promise<Result>): Promise<Result>;
}
