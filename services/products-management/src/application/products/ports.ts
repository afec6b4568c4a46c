import type { Caller } from '@configurator/chassis';
import type { Page, Product, Variant } from '@configurator/contracts';
import type { Plan } from '../../domain/product-edits/plan.js';
import type { Kind, Things } from '../../domain/product-edits/things.js';
import type { ProductFilter } from '../../domain/taxonomy/filter.js';
import type { Stakes } from '../../domain/taxonomy/stakes.js';
import type { Taxonomy } from '../../domain/taxonomy/taxonomy.js';

export interface Stamped<Thing> {
  readonly value: Thing;
  /** Changes with the value, and is never used again. */
  readonly stamp: string;
}

/** What lists and the taxonomy need of a product, whose rules may run to megabytes. */
export type ProductCard = Pick<
  Product,
  'id' | 'name' | 'description' | 'translations' | 'category' | 'attributes'
>;

export interface Paging {
  readonly cursor?: string;
  readonly limit: number;
}

/** The attributes, categories, products and variants at one moment. */
export interface Reader {
  taxonomy(): Promise<Taxonomy>;
  /** Those with these identities, in whatever letter case. */
  find<K extends Kind>(kind: K, identities: readonly string[]): Promise<Stamped<Things[K]>[]>;
  identities(kind: Kind): Promise<string[]>;
  all<K extends Kind>(kind: K): Promise<Things[K][]>;
  /** With `product`, only its variants. */
  page<K extends Kind>(kind: K, paging: Paging, product?: string): Promise<Page<Things[K]>>;
  search(filter: ProductFilter, paging: Paging): Promise<Page<ProductCard>>;
  productsAtStake(stakes: Stakes): Promise<ProductCard[]>;
  /** Those of any of the products, with any of the SKUs in whatever letter case, or with such an override. */
  variants(
    any: Partial<Pick<Stakes, 'carrying'> & Record<'products' | 'skus', readonly string[]>>,
  ): Promise<Variant[]>;
}

/** A reader of a moment that lasts: no other write happens until this one ends. */
export interface Writer extends Reader {
  /** The stamp of all that this write changes. */
  readonly stamp: string;
  /** Stores the plan with its events. */
  save(plan: Plan, before: Taxonomy, after: Taxonomy): Promise<void>;
}

export interface AssortmentStore {
  read<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result>;
  /** All or nothing. `work` may run more than once, and its result is plain JSON. */
  write<Result>(caller: Caller, work: (writer: Writer) => Promise<Result>): Promise<Result>;
}
