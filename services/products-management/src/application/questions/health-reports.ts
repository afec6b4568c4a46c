import type { ProductHealth } from '@configurator/contracts';
import { type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import { Checkup } from '../../domain/analysis/checkup.js';
import { type Health, healthOf, UNKNOWN_HEALTH } from '../../domain/analysis/health.js';
import { Standings } from '../../domain/analysis/standing.js';
import { Configurator } from '../../domain/configurator/configurator.js';
import type { SalesPeriod } from '../../domain/configurator/sales-calendar.js';
import type { ProductCard } from '../../domain/products/product.js';
import { Language } from '../../domain/resolved-product/language.js';
import type { Compilations } from '../caches/compilations.js';

/** For one page: after this, what needs a compile is unknown, and no more reasons are sought. */
const PAGE_MS = 3_000;

/** A product's health is kept until it, its groups or its stock change, or one of its dates passes. */
export class HealthReports {
  readonly #compilations: Compilations;
  readonly #now: () => number;
  readonly #known = new WeakMap<SalesPeriod, Health>();

  constructor(compilations: Compilations, now: () => number) {
    this.#compilations = compilations;
    this.#now = now;
  }

  async of(cards: readonly ProductCard[], revision: number | undefined): Promise<ProductHealth[]> {
    const deadline = performance.now() + PAGE_MS;
    const standings = new Standings();
    const reports: ProductHealth[] = [];
    for (const { id, name, status = 'active' } of cards) {
      await new Promise(setImmediate);
      reports.push({
        product: id,
        name,
        status,
        ...(await this.#healthOf(id, revision, deadline, standings)),
      });
    }
    return reports;
  }

  async #healthOf(
    product: ProductIdentity,
    revision: number | undefined,
    deadline: number,
    standings: Standings,
  ): Promise<Health> {
    const timeLeft = (): number => Math.max(0, deadline - performance.now());
    const compiled = await this.#compilations.compiled(product, timeLeft(), 'request', revision);
    if (!compiled || compiled === 'compiling') return UNKNOWN_HEALTH;
    const configurator = new Configurator(compiled, compiled.engine, new Language(), this.#now());
    const known = this.#known.get(configurator.period);
    if (known) return known;
    // A search may take seconds for each question.
    if (compiled.engine.kind === 'search' && timeLeft() === 0) return UNKNOWN_HEALTH;
    try {
      const health = await healthOf(await Checkup.of(configurator, { standings }), () => timeLeft() > 0);
      if (health.dead.every(({ reasons }) => reasons.length > 0))
        this.#known.set(configurator.period, health);
      return health;
    } catch (error) {
      if (error instanceof Refusal) return UNKNOWN_HEALTH;
      throw error;
    }
  }
}
