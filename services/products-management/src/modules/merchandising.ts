import type { Runtime } from '@configurator/chassis';
import { Workbench } from '../application/merchandising/workbench.js';
import type { CatalogCache, Shelf } from '../application/shelf/ports.js';
import type { ListingSource } from '../domain/product/listing.js';
import {
  type MerchandisingHandlers,
  merchandisingHandlers,
} from '../infrastructure/http/merchandising-handlers.js';
import { StoredAssortment } from '../infrastructure/mongo/merchandising/stored-assortment.js';
import { StoredListings } from '../infrastructure/mongo/merchandising/stored-listings.js';
import type { ProductsSettings } from '../settings.js';

export { merchandisingMigrations } from '../infrastructure/mongo/merchandising/documents.js';

export interface Merchandising {
  readonly listings: ListingSource;
  /** Cheap, and changes whenever any product does. */
  readonly version: () => Promise<string>;
  handlers(cache: CatalogCache, shelf: Shelf): MerchandisingHandlers;
}

/** The shelf reads what this module stores and its writes refresh the shelf, so the handlers come second. */
export function openMerchandising(runtime: Runtime, settings: ProductsSettings): Merchandising {
  const store = new StoredAssortment(runtime);
  return {
    listings: new StoredListings(runtime.database),
    version: () => store.version(),
    handlers: (cache, shelf) =>
      merchandisingHandlers(store, new Workbench(store, cache, shelf), settings.CATALOG_LANGUAGE),
  };
}
