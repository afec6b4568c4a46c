import type { Impact } from '@configurator/contracts';
import { listed, type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import { LRUCache } from 'lru-cache';
import { Checkup } from '../../domain/analysis/checkup.js';
import { impactOf, type ProductImpact } from '../../domain/analysis/impact.js';
import { Standings } from '../../domain/analysis/standing.js';
import { Configurator } from '../../domain/configurator/configurator.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';
import { SalesCalendar } from '../../domain/configurator/sales-calendar.js';
import type { OptionProvider } from '../../domain/options/option-provider.js';
import type { ProductWithVariants } from '../../domain/products/product-with-variants.js';
import { Language } from '../../domain/resolved-product/language.js';
import { ResolvedProduct } from '../../domain/resolved-product/resolved-product.js';
import type { TableEncoder } from '../../domain/resolved-product/tables.js';
import type { Compilations } from '../caches/compilations.js';
import type { Compiler } from '../caches/compiler.js';

/** Less than the options service waits by default, so that a partial answer still arrives. */
const DRY_RUN_MS = 90_000;
/** Reasons are sought only at first, so that they never keep a product from being judged. */
const EXPLAINING_MS = 5_000;
const MOST_ENGINES = 200;

export interface Judging {
  readonly compilations: Pick<Compilations, 'trial'>;
  readonly compiler: Pick<Compiler, 'fingerprint'>;
  readonly tables: TableEncoder;
  readonly now: () => number;
}

/** A product and a catalog as they are, or as they would be. */
export interface Version extends Pick<ProductWithVariants, 'product' | 'variants'> {
  readonly catalog: OptionProvider;
}

/** Judges one change, product by product, while there is time. Those with the same rules are compiled and counted once. */
export class DryRun {
  readonly #judging: Judging;
  readonly #instant: number;
  readonly #began = performance.now();
  readonly #engines = new LRUCache<string, EngineClient>({ max: MOST_ENGINES });
  readonly #standings = new Standings();
  readonly #impacts: ProductImpact[] = [];
  readonly #tooHard: ProductIdentity[] = [];

  constructor(judging: Judging) {
    this.#judging = judging;
    this.#instant = judging.now();
  }

  get hasTime(): boolean {
    return this.#spentMs < DRY_RUN_MS;
  }

  /** Without `before`, the product is new. */
  async judge(before: Version | undefined, after: Version): Promise<void> {
    // Most products need no compile, and shoppers get their turn between them.
    await new Promise(setImmediate);
    try {
      const was = before && (await this.#checkup(before));
      const willBe = await this.#checkup(after);
      this.#impacts.push(await impactOf(was, willBe, () => this.#spentMs < EXPLAINING_MS));
      if (was?.today.undecided ?? willBe.today.undecided) this.#tooHard.push(after.product.id);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#tooHard.push(after.product.id);
    }
  }

  /** `unseen` is the number of products that there was no time to look at. */
  outcome(unseen: number): Impact {
    const tooHard = this.#tooHard.map((id) => `"${id}"`);
    const sentences = [
      ...(tooHard.length > 0
        ? [`The effect on ${listed(tooHard)} could not be fully worked out in time.`]
        : []),
      ...(unseen > 0 ? [`There was no time to look at ${unseen} of the products.`] : []),
    ];
    const unjudged = tooHard.length + unseen;
    return {
      answered: true,
      complete: unjudged === 0,
      ...(unjudged > 0 && { unjudged, message: sentences.join(' ') }),
      products: this.#impacts.toSorted((one, other) => (one.product < other.product ? -1 : 1)),
    };
  }

  get #spentMs(): number {
    return performance.now() - this.#began;
  }

  async #checkup({ product, variants, catalog }: Version): Promise<Checkup> {
    const { compilations, compiler, tables } = this.#judging;
    const resolved = new ResolvedProduct(product, variants, catalog, tables);
    const fingerprint = compiler.fingerprint(resolved.model);
    const engine =
      this.#engines.get(fingerprint) ??
      (await compilations.trial(resolved.model, product.id, Math.max(0, DRY_RUN_MS - this.#spentMs)));
    if (!engine)
      throw new Refusal('PRODUCT_COMPILING', `The product "${product.id}" is still being compiled.`);
    this.#engines.set(fingerprint, engine);
    const current = { resolved, calendar: new SalesCalendar(resolved), revision: catalog.revision };
    const configurator = new Configurator(current, engine, new Language(), this.#instant);
    return Checkup.of(configurator, { standings: this.#standings });
  }
}
