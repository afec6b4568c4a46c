import type { LocalCatalog } from '../../domain/options/local-catalog.js';
import type { Touched } from '../../domain/options/option-provider.js';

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
