// The service's judgement of a catalog file, without servers or threads.
import type { Analysis, CatalogFile, Fault } from '@configurator/contracts';
import { assortmentFaults } from './domain/assortment/file-faults.js';
import { compile, type Costs, type Model } from './domain/engine/index.js';
import { Guide } from './domain/guidance/guide.js';
import { DEFAULT_BUDGETS, knowledgeOf, localSolver, MEGABYTE } from './domain/guidance/reasoning.js';
import type { Solver } from './domain/guidance/solver.js';
import { Wording } from './domain/guidance/wording.js';
import { Language } from './domain/offering/language.js';
import { Offering } from './domain/offering/offering.js';
import { LocalCatalog } from './domain/option/local-catalog.js';
import { tariffOf } from './domain/pricing/tariff.js';
import { missingProduct } from './domain/product/missing-product.js';

const now = (): number => performance.now();

function solverFor(model: Model): Solver {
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
  guide(product: string): Guide {
    const offering = this.#offering(product);
    return new Guide(new Wording(offering, new Language()), solverFor(offering.model), 0);
  }

  /** Like the service's analysis, but with a reason for every dead option. */
  async analyse(product: string): Promise<Analysis> {
    return this.guide(product).analyse(() => true);
  }

  /** The product as the engine gets it, with its options' references by number and its first price list. */
  encode(product: string): { model: Model; references: string[]; costs: Costs | undefined } {
    const offering = this.#offering(product);
    return {
      model: offering.model,
      references: offering.layout.options.map(({ reference }) => reference),
      costs: tariffOf(offering, undefined)?.objective({}).costs,
    };
  }

  #offering(id: string): Offering {
    const { products = [], variants = [] } = this.#file;
    const product = products.find((each) => each.id === id);
    if (!product) missingProduct(id);
    return new Offering(
      product,
      variants.filter((variant) => variant.product === id),
      this.#catalog,
    );
  }
}
