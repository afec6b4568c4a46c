import type { Product, Variant } from '@configurator/contracts';

/** A product as shoppers meet it, with its variants. Immutable. */
export interface ProductWithVariants {
  readonly product: Product;
  readonly variants: readonly Variant[];
  /** Changes whenever the product or one of its variants does, and is never used again. */
  readonly stamp: string;
}

export interface ListingSource {
  /** Those of these products that exist, with their variants, as they were at one moment. */
  read(ids: readonly string[]): Promise<Map<string, ProductWithVariants>>;
  /** The stamps of those of these products that exist. */
  stamps(ids: readonly string[]): Promise<Map<string, string>>;
  /** The products changed last, newest first. */
  newest(limit: number): Promise<string[]>;
}
