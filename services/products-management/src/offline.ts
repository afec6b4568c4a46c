// The service's judgement of a catalog file, without servers or threads.
import type { Analysis, CatalogFile } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { compiledModelOf, DEFAULT_BUDGETS, MEGABYTE } from './domain/configurator/compiled-model.js';
import { Configurator } from './domain/configurator/configurator.js';
import { LocalEngine } from './domain/configurator/local-engine.js';
import { compile, type Model } from './domain/engine/index.js';
import { LocalCatalog } from './domain/options/local-catalog.js';
import { SalesCalendar } from './domain/configurator/sales-calendar.js';
import { fileFaults } from './domain/product-edits/file-faults.js';
import { missingProduct } from './domain/products/missing-product.js';
import { Language } from './domain/resolved-product/language.js';
import { ResolvedProduct } from './domain/resolved-product/resolved-product.js';
import { TableEncoder } from './domain/resolved-product/tables.js';
import { decodeChange } from './infrastructure/wire/catalog-change.js';
import { decodeFile } from './infrastructure/wire/product-file.js';
import { decodeVariant, restoreProduct } from './infrastructure/wire/products.js';

const now = (): number => performance.now();

function engineFor(model: Model): LocalEngine {
  const { compileMs, compileMegabytes, searchMs } = DEFAULT_BUDGETS;
  const compiled = compile(model, { milliseconds: compileMs, bytes: compileMegabytes * MEGABYTE, now });
  return new LocalEngine(compiledModelOf(model, compiled), { milliseconds: searchMs, now });
}

export class OfflineCatalog {
  readonly #file: CatalogFile;
  readonly #catalog = new LocalCatalog();
  readonly #tables = new TableEncoder();

  constructor(file: CatalogFile) {
    this.#file = file;
    this.#catalog.apply(0, decodeChange(file));
  }

  /** What an import of the file's products, attributes, categories and variants would be refused for. */
  productFaults(): Fault[] {
    return fileFaults(decodeFile(this.#file), this.#catalog);
  }

  /** Compiles the product, on this thread. */
  configurator(product: string): Configurator {
    const resolved = this.#resolved(product);
    const calendar = new SalesCalendar(resolved);
    return new Configurator(
      { resolved, calendar, revision: 0 },
      engineFor(resolved.model),
      new Language(),
      Date.now(),
    );
  }

  /** Like the service's analysis, but with a reason for every dead option. */
  async analyse(product: string): Promise<Analysis> {
    return this.configurator(product).analyse(() => true);
  }

  /** The product as the engine gets it. */
  model(product: string): Model {
    return this.#resolved(product).model;
  }

  #resolved(id: string): ResolvedProduct {
    const { products = [], variants = [] } = this.#file;
    const product = products.find((each) => each.id === id);
    if (!product) missingProduct(id);
    return new ResolvedProduct(
      restoreProduct(product),
      variants.filter((variant) => variant.product === id).map(decodeVariant),
      this.#catalog,
      this.#tables,
    );
  }
}
