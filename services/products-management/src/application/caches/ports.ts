import type { LocalCatalog } from '../../domain/options/local-catalog.js';
import type { Touched } from '../../domain/options/option-provider.js';
import type { ProductWithVariants } from '../../domain/products/product-with-variants.js';

/** This replica's copy of the options service's catalog. */
export interface CatalogCache {
  readonly catalog: LocalCatalog;
  /** Resolves once the catalog is at this revision or later; after a bounded wait, REVISION_NOT_REACHED. */
  reach(revision: number | undefined): Promise<void>;
  /** The listener runs in the same synchronous step as the change. */
  onChange(listener: (touched: Touched) => void): void;
  /** Catches up with the options service if it answers; CATALOG_STALE if it has been silent for too long. */
  ensureCurrent(): Promise<void>;
  /** Stores what has taken effect in memory, so that a restart finds it. It never fails. */
  flush(): Promise<void>;
}

/** The products in memory: those used or changed last, up to a set number. */
export interface ProductCache {
  /** Without I/O. A listing stays the same object until its stamp changes. */
  peek(id: string): ProductWithVariants | undefined;
  /** From memory, or else from the database. */
  get(id: string): Promise<ProductWithVariants | undefined>;
  /** As the database has it now. */
  refresh(id: string): Promise<ProductWithVariants | undefined>;
  /** Brings the products in memory up to date; a write awaits it before it replies. It never fails. */
  sync(): Promise<void>;
  listings(): ProductWithVariants[];
  /** Tells of each listing that arrives or changes, and with undefined of each that leaves. */
  onChange(listener: (id: string, listing: ProductWithVariants | undefined) => void): void;
}
