import type { Runtime } from '@configurator/chassis';
import { ProductEditor } from '../application/products/product-editor.js';
import type { CatalogCache, ProductCache } from '../application/caches/ports.js';
import type { ListingSource } from '../domain/products/product-with-variants.js';
import {
  type MerchandisingHandlers,
  merchandisingHandlers,
} from '../infrastructure/http/product-handlers.js';
import { StoredAssortment } from '../infrastructure/mongo/products/stored-assortment.js';
import { StoredListings } from '../infrastructure/mongo/products/stored-listings.js';
import type { ProductsSettings } from '../settings.js';

export { merchandisingMigrations } from '../infrastructure/mongo/products/documents.js';

export interface Merchandising {
  readonly listings: ListingSource;
  /** Cheap, and changes whenever any product does. */
  readonly version: () => Promise<string>;
  handlers(cache: CatalogCache, productCache: ProductCache): MerchandisingHandlers;
}

/** The shelf reads what this module stores and its writes refresh the shelf, so the handlers come second. */
export function openMerchandising(runtime: Runtime, settings: ProductsSettings): Merchandising {
  const store = new StoredAssortment(runtime);
  return {
    listings: new StoredListings(runtime.database),
    version: () => store.version(),
    handlers: (cache, productCache) =>
      merchandisingHandlers(store, new ProductEditor(store, cache, productCache), settings.CATALOG_LANGUAGE),
  };
}
