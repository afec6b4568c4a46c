import { Follower, listen, openRuntime, retainHistory, type Runtime } from '@configurator/chassis';
import { optionsApi, productsFeed } from '@configurator/contracts';
import { createHandlers } from './infrastructure/http/handlers.js';
import { openCatalogStore } from './infrastructure/mongo/catalog-store.js';
import { forgetHistory } from './infrastructure/mongo/history-retention.js';
import { migrations } from './infrastructure/mongo/migrations.js';
import { ProductUsage } from './infrastructure/mongo/product-usage.js';
import { natsProducts } from './infrastructure/nats/nats-products.js';
import type { Settings } from './settings.js';

export async function compose(settings: Settings): Promise<Runtime> {
  const runtime = await openRuntime('options-management', settings, migrations);
  const usage = new ProductUsage(runtime.database);
  const follower = new Follower(runtime, productsFeed, usage, await usage.changedAt());
  const products = natsProducts(runtime, follower, settings.IMPACT_TIMEOUT_MS);
  retainHistory(runtime, (before) => forgetHistory(runtime.database.db, before));
  await listen(runtime, {
    api: optionsApi,
    handlers: createHandlers(openCatalogStore(runtime), products),
    // Writes wait in the outbox while NATS is away, so only the database counts.
    ready: () => runtime.database.reachable,
    pageSettings: { productsPage: settings.PRODUCTS_PAGE_URL },
    otherService: settings.PRODUCTS_PAGE_URL,
  });
  return runtime;
}
