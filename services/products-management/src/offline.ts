// The service's judgement of a catalog file, without servers or threads.
import type {
  Analysis,
  CatalogFile,
  PriceChange,
  Product,
  ProductImpact,
  Variant,
} from '@configurator/contracts';
import { type Fault, same } from '@configurator/shared-kernel';
import { analyse } from './domain/analysis/analysis.js';
import { Checkup } from './domain/analysis/checkup.js';
import { impactOf } from './domain/analysis/impact.js';
import { ALWAYS } from './domain/analysis/reasons.js';
import { compiledModelOf, DEFAULT_BUDGETS, MEGABYTE } from './domain/configurator/compiled-model.js';
import { Configurator } from './domain/configurator/configurator.js';
import { LocalEngine } from './domain/configurator/local-engine.js';
import { compile, type Model } from './domain/engine/index.js';
import { LocalCatalog } from './domain/options/local-catalog.js';
import { SalesCalendar } from './domain/configurator/sales-calendar.js';
import { fileFaults } from './domain/product-edits/file-faults.js';
import { priceChanges } from './domain/product-edits/price-changes.js';
import { atOnce } from './domain/product-edits/steps.js';
import { missingProduct } from './domain/products/missing-product.js';
import { Language } from './domain/resolved-product/language.js';
import { ResolvedProduct } from './domain/resolved-product/resolved-product.js';
import { TableEncoder } from './domain/resolved-product/tables.js';
import { decodeChange } from './infrastructure/wire/catalog-change.js';
import { decodeFile } from './infrastructure/wire/product-file.js';
import { decodeProduct, decodeVariant, restoreProduct } from './infrastructure/wire/products.js';

const now = (): number => performance.now();

function engineFor(model: Model): LocalEngine {
  const { compileMs, compileMegabytes, searchMs } = DEFAULT_BUDGETS;
  const compiled = compile(model, { milliseconds: compileMs, bytes: compileMegabytes * MEGABYTE, now });
  return new LocalEngine(compiledModelOf(model, compiled), { milliseconds: searchMs, now });
}

export class OfflineCatalog {
  readonly #file: CatalogFile;
  readonly #instant: number;
  readonly #catalog = new LocalCatalog();
  readonly #tables = new TableEncoder();
  readonly #products = new Map<string, { product: Product; variants: Variant[] }>();
  /** Neighbours in a file often have the same rules. */
  #last: { readonly model: Model; readonly engine: LocalEngine } | undefined;

  /** Stock and dates are judged as of `instant`. */
  constructor(file: CatalogFile, instant = Date.now()) {
    this.#file = file;
    this.#instant = instant;
    this.#catalog.apply(0, decodeChange(file));
    for (const product of file.products ?? []) this.#products.set(product.id, { product, variants: [] });
    for (const variant of file.variants ?? []) this.#products.get(variant.product)?.variants.push(variant);
  }

  /** What an import of the file's products, attributes, categories and variants would be refused for. */
  productFaults(): Fault[] {
    return fileFaults(atOnce(decodeFile(this.#file)), this.#catalog);
  }

  /** Compiles the product, on this thread. */
  configurator(product: string): Configurator {
    return this.#configurator(this.#resolved(product));
  }

  /** Like the service's analysis, but with a reason for every dead option. */
  analyse(product: string): Promise<Analysis> {
    return analyse(this.configurator(product), ALWAYS);
  }

  /** What a dry run would say of the product, for the change from `earlier` to this catalog. */
  async impactSince(earlier: OfflineCatalog, product: string): Promise<ProductImpact> {
    const before = earlier.#products.has(product)
      ? await Checkup.of(this.#configurator(earlier.#resolved(product)))
      : undefined;
    return impactOf(before, await Checkup.of(this.configurator(product)), ALWAYS);
  }

  /** The product as the engine gets it. */
  model(product: string): Model {
    return this.#resolved(product).model;
  }

  #configurator(resolved: ResolvedProduct): Configurator {
    const { model } = resolved;
    if (!this.#last || !same(this.#last.model, model)) this.#last = { model, engine: engineFor(model) };
    const current = { resolved, calendar: new SalesCalendar(resolved), revision: 0 };
    return new Configurator(current, this.#last.engine, new Language(), this.#instant);
  }

  #resolved(id: string): ResolvedProduct {
    const { product, variants } = this.#products.get(id) ?? missingProduct(id);
    return new ResolvedProduct(
      restoreProduct(product),
      variants.map(decodeVariant),
      this.#catalog,
      this.#tables,
    );
  }
}

/** Each amount that differs between two versions of a product. */
export function priceChangesOf(before: Product, after: Product): PriceChange[] {
  return priceChanges(decodeProduct(before).prices, decodeProduct(after).prices);
}
