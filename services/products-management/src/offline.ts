// The service's judgement of a catalog file, without servers or threads.
import type { Analysis, CatalogFile } from '@configurator/contracts';
import type { Fault } from '@configurator/shared-kernel';
import { assortmentFaults } from './domain/product-edits/file-faults.js';
import { compile, type Costs, type Model } from './domain/engine/index.js';
import { Configurator } from './domain/configurator/configurator.js';
import { DEFAULT_BUDGETS, knowledgeOf, localSolver, MEGABYTE } from './domain/configurator/reasoning.js';
import type { EngineClient } from './domain/configurator/engine-client.js';
import { Wording } from './domain/configurator/wording.js';
import { Language } from './domain/resolved-product/language.js';
import { ResolvedProduct } from './domain/resolved-product/resolved-product.js';
import { LocalCatalog } from './domain/options/local-catalog.js';
import { tariffOf } from './domain/pricing/price-calculator.js';
import { missingProduct } from './domain/products/missing-product.js';

const now = (): number => performance.now();

function solverFor(model: Model): EngineClient {
  const { compileMs, compileMegabytes, searchMs } = DEFAULT_BUDGETS;
  const compiled = compile(model, { milliseconds: compileMs, bytes: compileMegabytes * MEGABYTE, now });
  return localSolver(knowledgeOf(model, compiled), { milliseconds: searchMs, now });
}

export class OfflineCatalog {
  readonly #file: CatalogFile;
  readonly #catalog = new LocalCatalog();

  constructor(file: CatalogFile) {
    this.#file = file;
    const { groups = [], rules = [] } = file;
    this.#catalog.apply(0, { groups, rules, deletedGroups: [], deletedRules: [] });
  }

  /** What an import of the file's products, attributes, categories and variants would be refused for. */
  productFaults(): Fault[] {
    return assortmentFaults(this.#file, this.#catalog);
  }

  /** Compiles the product, on this thread. */
  configurator(product: string): Configurator {
    const resolved = this.#resolved(product);
    return new Configurator(new Wording(resolved, new Language()), solverFor(resolved.model), 0);
  }

  /** Like the service's analysis, but with a reason for every dead option. */
  async analyse(product: string): Promise<Analysis> {
    return this.configurator(product).analyse(() => true);
  }

  /** The product as the engine gets it, with its options' references by number and its first price list. */
  encode(product: string): { model: Model; references: string[]; costs: Costs | undefined } {
    const resolved = this.#resolved(product);
    return {
      model: resolved.model,
      references: resolved.optionIndex.options.map(({ reference }) => reference),
      costs: tariffOf(resolved, undefined)?.objective({}).costs,
    };
  }

  #resolved(id: string): ResolvedProduct {
    const { products = [], variants = [] } = this.#file;
    const product = products.find((each) => each.id === id);
    if (!product) missingProduct(id);
    return new ResolvedProduct(
      product,
      variants.filter((variant) => variant.product === id),
      this.#catalog,
    );
  }
}
