import { listen, openRuntime, type Runtime } from '@configurator/chassis';
import { productsApi } from '@configurator/contracts';
import { MemoryProductCache } from './application/caches/product-cache.js';
import { cacheHandlers } from './infrastructure/http/cache-handlers.js';
import { configurationMigrations } from './infrastructure/mongo/configuration-store.js';
import { catalogCacheMigrations } from './infrastructure/mongo/stored-catalog.js';
import { FollowedCatalog } from './infrastructure/nats/followed-catalog.js';
import { checkoutHandlers } from './modules/checkout.js';
import { openGuidance } from './modules/questions.js';
import { merchandisingMigrations, openMerchandising } from './modules/products.js';
import type { ProductsSettings } from './settings.js';

/** How soon a replica sees a product that was changed through another. */
const SHELF_POLL_MS = 100;

export async function compose(settings: ProductsSettings): Promise<Runtime> {
  const migrations = [...catalogCacheMigrations, ...merchandisingMigrations, ...configurationMigrations];
  const runtime = await openRuntime('products-management', settings, migrations);
  const cache = await FollowedCatalog.open(runtime, settings);
  const merchandising = openMerchandising(runtime, settings);
  const productCache = new MemoryProductCache(
    merchandising.listings,
    settings.PRODUCTS_IN_MEMORY,
    merchandising.version,
  );

  const following = runtime.every('follow the products', SHELF_POLL_MS, async () => {
    if (await productCache.poll()) following.wake();
  });
  const guidance = openGuidance(runtime, settings, { cache, productCache, listings: merchandising.listings });
  await listen(runtime, {
    api: productsApi,
    handlers: {
      ...cacheHandlers(cache),
      ...merchandising.handlers(cache, productCache),
      ...guidance.handlers,
      ...checkoutHandlers(runtime, settings, { cache, productCache, advisorFor: guidance.advisorFor }),
    },
    // Questions are answered from memory, so a replica stays ready while MongoDB or NATS is away.
    ready: () => cache.known,
    pageSettings: { token: settings.PAGE_TOKEN },
  });
  return runtime;
}
