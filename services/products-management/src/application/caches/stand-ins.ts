import type { ProductIdentity } from '@configurator/shared-kernel';
import { isTable, type Model } from '../../domain/engine/index.js';
import type { Compilations, Compiled } from './compilations.js';
import type { ResolvedProducts } from './resolved-products.js';

/** A model of so few options, rules and cells mostly compiles in a few milliseconds, which is worth the wait. */
const SMALL_MODEL = 1_000;
const SMALL_WAIT_MS = 1_000;
/** Edits that keep outrunning the compiler must not keep an old catalog on sale. */
const LONGEST_STAND_IN_MS = 60_000;

interface Outdated {
  readonly since: number;
  isCatchingUp: boolean;
}

function isSmall({ groups, constraints }: Model): boolean {
  const options = groups.reduce((sum, { size }) => sum + size, 0);
  return (
    constraints.reduce<number>((sum, each) => sum + (isTable(each) ? each.cells.length : 1), options) <=
    SMALL_MODEL
  );
}

/** Lets a product's last circuit answer while a change to the catalog is being compiled. */
export class StandIns {
  readonly #products: ResolvedProducts;
  readonly #compilations: Compilations;
  readonly #compileWaitMs: number;
  readonly #outdated = new WeakMap<Compiled, Outdated>();

  constructor(products: ResolvedProducts, compilations: Compilations, compileWaitMs: number) {
    this.#products = products;
    this.#compilations = compilations;
    this.#compileWaitMs = compileWaitMs;
  }

  /** Undefined if the product as it is now has its engine, or has to be waited for. */
  async for(product: ProductIdentity, atLeast = 0): Promise<Compiled | undefined> {
    const last = this.#compilations.last(product);
    if (last?.engine.kind !== 'circuit' || last.revision < atLeast) return undefined;
    const current = await this.#products.current(product);
    // An edit of the product itself has no revision that its author could ask for.
    if (current?.resolved.product !== last.resolved.product) return undefined;
    const { model } = current.resolved;
    if (this.#compilations.isReady(model)) return undefined;

    const outdated = this.#outdated.get(last) ?? { since: performance.now(), isCatchingUp: false };
    this.#outdated.set(last, outdated);
    const age = performance.now() - outdated.since;
    if (age > LONGEST_STAND_IN_MS) return undefined;
    if (age < SMALL_WAIT_MS && isSmall(model)) {
      const waitMs = Math.min(SMALL_WAIT_MS - age, this.#compileWaitMs);
      if ((await this.#compilations.compiled(product, waitMs, 'request')) !== 'compiling') return undefined;
    }
    this.#catchUp(product, outdated);
    return last;
  }

  /** Waits in the shoppers' place, so that a newer edit does not stop the compile. */
  #catchUp(product: ProductIdentity, outdated: Outdated): void {
    if (outdated.isCatchingUp) return;
    outdated.isCatchingUp = true;
    // Whatever went wrong will meet the next question that has to wait.
    const end = (): void => void (outdated.isCatchingUp = false);
    this.#compilations.compiled(product, this.#compileWaitMs, 'request').then(end, end);
  }
}
