import type { Runtime } from '@configurator/chassis';
import type { CatalogCache } from '../application/caches/ports.js';
import { ProductCache } from '../application/caches/product-cache.js';
import { ProductEditor } from '../application/products/product-editor.js';
import type { ProductSource } from '../domain/products/product-with-variants.js';
import { type ProductHandlers, productHandlers } from '../infrastructure/http/product-handlers.js';
import { MongoProductSource } from '../infrastructure/mongo/products/product-source.js';
import { MongoProductStore } from '../infrastructure/mongo/products/product-store.js';
import type { ProductsSettings } from '../settings.js';

export { productMigrations } from '../infrastructure/mongo/products/documents.js';

/** How soon a replica sees a product that was changed through another. */
const PRODUCT_POLL_MS = 100;

interface Products {
  readonly source: ProductSource;
  readonly cache: ProductCache;
  handlers(catalogCache: CatalogCache): ProductHandlers;
}

export function openProducts(runtime: Runtime, settings: ProductsSettings): Products {
  const store = new MongoProductStore(runtime);
  const source = new MongoProductSource(runtime.database);
  const cache = new ProductCache(source, settings.PRODUCTS_IN_MEMORY, () => store.version());
  const following = runtime.every('follow the products', PRODUCT_POLL_MS, async () => {
    if (await cache.poll()) following.wake();
  });
  return {
    source,
    cache,
    handlers: (catalogCache) =>
      productHandlers(store, new ProductEditor(store, catalogCache, cache), settings.CATALOG_LANGUAGE),
  };
}
