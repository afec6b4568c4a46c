import { answer, listen, openRuntime, Quota, type Runtime } from '@configurator/chassis';
import { IMPACT_SUBJECT, impactRequestSchema, productsApi } from '@configurator/contracts';
import { MessageCatalogs } from '../messages/service.js';
import { Compilations } from './application/caches/compilations.js';
import { ProductCache } from './application/caches/product-cache.js';
import { ResolvedProducts } from './application/caches/resolved-products.js';
import { BulkChanges } from './application/products/bulk-change.js';
import { ProductEditor } from './application/products/product-editor.js';
import { Configurators } from './application/questions/configurators.js';
import { HealthReports } from './application/questions/health-reports.js';
import { previewImpact } from './application/questions/preview-impact.js';
import { AnswerWriter } from './infrastructure/http/answer-writer.js';
import { cacheHandlers } from './infrastructure/http/cache-handlers.js';
import { configurationHandlers } from './infrastructure/http/configuration-handlers.js';
import { healthHandlers } from './infrastructure/http/health-handlers.js';
import { historyHandlers } from './infrastructure/http/history-handlers.js';
import { productHandlers } from './infrastructure/http/product-handlers.js';
import { questionHandlers } from './infrastructure/http/question-handlers.js';
import { MESSAGE_TEMPLATES, pageMessagesOf, readShopMessages } from './infrastructure/message-files.js';
import { MongoConfigurationRepository } from './infrastructure/mongo/configurations/configuration-repository.js';
import { configurationMigrations } from './infrastructure/mongo/configurations/migrations.js';
import { productMigrations } from './infrastructure/mongo/products/documents.js';
import { MongoProductSource } from './infrastructure/mongo/products/product-source.js';
import { MongoProductStore } from './infrastructure/mongo/products/product-store.js';
import { catalogCacheMigrations } from './infrastructure/mongo/stored-catalog.js';
import { circuitMigrations, StoredCircuits } from './infrastructure/mongo/stored-circuits.js';
import { FollowedCatalog } from './infrastructure/nats/followed-catalog.js';
import { ThreadedCompiler } from './infrastructure/threads/threaded-compiler.js';
import { decodeChange } from './infrastructure/wire/catalog-change.js';
import { HOUR_MS, pageScope, type ProductsSettings } from './settings.js';

/** How soon a replica sees a product that was changed through another. */
const PRODUCT_POLL_MS = 100;
/** Changes that come closer together than this are compiled as one, unless a shopper asks first. */
const PREPARE_PAUSE_MS = 200;

function prepareInBackground(runtime: Runtime, configurators: Configurators): void {
  const preparing = runtime.every('compile changed products', PREPARE_PAUSE_MS, async () => {
    if (!(await configurators.prepareNext())) return;
    // A product that needs no compile never leaves the event loop by itself.
    await new Promise(setImmediate);
    preparing.wake();
  });
}

export async function compose(settings: ProductsSettings): Promise<Runtime> {
  const shopMessages = readShopMessages(settings.MESSAGES_DIR);
  const migrations = [
    ...catalogCacheMigrations,
    ...productMigrations,
    ...configurationMigrations,
    ...circuitMigrations,
  ];
  const runtime = await openRuntime('products-management', settings, migrations);
  if (pageScope(settings) === 'checkout')
    runtime.logger.warn(
      'PAGE_TOKEN is a checkout token, so every visitor can read your price lists and rules. Set SHOPPER_TOKEN, and make PAGE_TOKEN the same.',
    );
  const cache = await FollowedCatalog.open(runtime, settings);
  const store = new MongoProductStore(runtime);
  const source = new MongoProductSource(runtime.database);
  const productCache = new ProductCache(source, settings.PRODUCTS_IN_MEMORY, () => store.version());
  const following = runtime.every('follow the products', PRODUCT_POLL_MS, async () => {
    if (await productCache.poll()) following.wake();
  });

  const compiler = new ThreadedCompiler(runtime, new StoredCircuits(runtime.database), {
    threads: settings.ENGINE_THREADS,
    compileMs: settings.COMPILE_BUDGET_MS,
    compileMegabytes: settings.COMPILE_MEMORY_MB,
    searchMs: settings.SEARCH_BUDGET_MS,
  });
  const resolvedProducts = new ResolvedProducts(cache, productCache);
  const compilations = new Compilations(resolvedProducts, compiler);
  const messages = new MessageCatalogs(shopMessages);
  const configurators = new Configurators(resolvedProducts, compilations, {
    compileWaitMs: settings.COMPILE_WAIT_MS,
    catalogLanguage: settings.CATALOG_LANGUAGE,
    messages,
    now: Date.now,
  });
  prepareInBackground(runtime, configurators);
  // This runs before the loop above is waited for, and so cuts short a compile that it is waiting on.
  runtime.onClose(() => compiler.close());

  const judging = { compilations, compiler, tables: resolvedProducts.tables, now: Date.now };
  const previewing = { ...judging, cache, productCache, source };
  answer(runtime.bus, IMPACT_SUBJECT, (question) => {
    const request = impactRequestSchema.parse(question);
    return previewImpact(previewing, decodeChange(request), request.catalogRevision);
  });

  const editor = new ProductEditor(store, cache, productCache);
  const bulkChanges = new BulkChanges(editor, judging);
  const writer = new AnswerWriter();
  await listen(runtime, {
    api: productsApi,
    handlers: {
      ...cacheHandlers(cache),
      ...productHandlers(store, editor, bulkChanges, settings.CATALOG_LANGUAGE),
      ...healthHandlers(store, new HealthReports(compilations, Date.now)),
      ...historyHandlers(store, bulkChanges),
      ...questionHandlers(configurators, writer),
      ...configurationHandlers({
        configurations: new MongoConfigurationRepository(runtime),
        configurators,
        writer,
        cache,
        productCache,
        messages,
        quotas: {
          drafts: new Quota(settings.DRAFTS_PER_HOUR, HOUR_MS, 'new drafts an hour'),
          confirmations: new Quota(settings.CONFIRMATIONS_PER_HOUR, HOUR_MS, 'confirmations an hour'),
        },
        now: () => new Date(),
        draftLifeMs: settings.DRAFT_TTL_SECONDS * 1000,
        priceHoldMs: settings.PRICE_HOLD_SECONDS * 1000,
      }),
    },
    // Questions are answered from memory, so a replica stays ready while MongoDB or NATS is away.
    ready: () => cache.known,
    pageSettings: { token: settings.PAGE_TOKEN, messages: pageMessagesOf(shopMessages) },
    documents: MESSAGE_TEMPLATES,
    pictures: settings.PICTURES_DIR,
  });
  return runtime;
}
