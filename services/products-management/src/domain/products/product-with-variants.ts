import type { ProductIdentity } from '@configurator/shared-kernel';
import type { Product } from './product.js';
import type { Variant } from './variant.js';

/** A product as shoppers meet it, with its variants. Immutable. */
export interface ProductWithVariants {
  readonly product: Product;
  readonly variants: readonly Variant[];
  /** Changes whenever the product or one of its variants does, and is never used again. */
  readonly stamp: string;
}

export interface ProductSource {
  /** Those of these products that exist, with their variants, as they were at one moment. */
  read(ids: readonly ProductIdentity[]): Promise<Map<ProductIdentity, ProductWithVariants>>;
  /** The stamps of those of these products that exist. */
  stamps(ids: readonly ProductIdentity[]): Promise<Map<ProductIdentity, string>>;
  /** The products changed last, newest first. */
  newest(limit: number): Promise<ProductIdentity[]>;
}
