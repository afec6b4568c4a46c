import { Signal } from '@configurator/chassis';
import type { ProductIdentity } from '@configurator/shared-kernel';
import type { ProductAtRevision } from '../../domain/configurator/configurator.js';
import type { Model } from '../../domain/engine/index.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';
import type { ResolvedProducts } from './resolved-products.js';
import type { Compiler } from './compiler.js';

/** How long a product's newer model waits for the compile of an older one, before trying to stop that. */
const GRACE_MS = 500;
/** How long a product that was over budget waits for a newer model's compile, before search goes on for it. */
const SECOND_CHANCE_MS = 2_000;

interface Compilation {
  readonly abort: AbortController;
  readonly startedAt: number;
  engine?: EngineClient;
  /** Searches until `engine` is there. */
  standIn?: EngineClient;
  hasEnded: boolean;
  /** Requests that will be answered from it. */
  waiters: number;
}

interface Compiled extends ProductAtRevision {
  readonly engine: EngineClient;
}

/**
 * Compiles a model once, whichever products and revisions have it, so a rename or a new price costs nothing.
 * A product has one compile running at most: of the edits that come meanwhile, only the last is compiled.
 */
export class Compilations {
  readonly #products: ResolvedProducts;
  readonly #compiler: Compiler;
  readonly #ended = new Signal();
  readonly #byFingerprint = new Map<string, WeakRef<Compilation>>();
  readonly #collected = new FinalizationRegistry<string>((fingerprint) => {
    if (!this.#byFingerprint.get(fingerprint)?.deref()) this.#byFingerprint.delete(fingerprint);
  });
  /** Each product's newest, which keeps it from being collected. */
  readonly #held = new Map<string, Compilation>();
  readonly #running = new Map<string, Compilation>();
  /** The products whose last compile went over budget. */
  readonly #searched = new Set<string>();

  constructor(products: ResolvedProducts, compiler: Compiler) {
    this.#products = products;
    this.#compiler = compiler;
  }

  /**
   * The product as it is now or later, with its engine; 'compiling' if `waitMs` is not enough.
   * Work in the background neither loads a product nor keeps an outdated compile going.
   */
  async compiled(
    product: ProductIdentity,
    waitMs: number,
    purpose: 'request' | 'background',
    atLeast?: number,
  ): Promise<Compiled | 'compiling' | undefined> {
    const deadline = performance.now() + waitMs;
    const timeLeft = (): number => Math.max(0, deadline - performance.now());
    do {
      const current =
        purpose === 'request' ? await this.#products.current(product, atLeast) : this.#products.held(product);
      if (!current) return undefined;
      const { model } = current.resolved;
      const compilation = this.#known(model) ?? this.#startUnlessBusy(product, model);
      if (!compilation) {
        await this.#makeWay(product, Math.min(GRACE_MS, timeLeft()));
        continue;
      }
      this.#held.set(product, compilation);
      const maySearch = purpose === 'request' && this.#searched.has(product);
      const patience = maySearch ? compilation.startedAt + SECOND_CHANCE_MS - performance.now() : Infinity;
      const engine =
        compilation.engine ??
        (await this.#outcome(compilation, Math.max(0, Math.min(timeLeft(), patience)), purpose));
      if (engine) {
        if (engine.kind === 'search') this.#searched.add(product);
        else this.#searched.delete(product);
        return { ...current, engine };
      }
      if (maySearch && !compilation.hasEnded)
        return { ...current, engine: (compilation.standIn ??= this.#compiler.search(model)) };
      if (purpose === 'background' && compilation.hasEnded) break;
      // A compiler that has been closed fails at once, and must not be asked again in a tight loop.
      await new Promise(setImmediate);
    } while (timeLeft() > 0);
    return 'compiling';
  }

  /** For a model that may never be a product's. Undefined if `waitMs` is not enough. */
  async trial(model: Model, product: ProductIdentity, waitMs: number): Promise<EngineClient | undefined> {
    const compilation = this.#known(model) ?? this.#start(product, model);
    return compilation.engine ?? this.#outcome(compilation, waitMs, 'request');
  }

  /** An engine that is there at once, as it needs no compile. */
  search(model: Model): EngineClient {
    return this.#compiler.search(model);
  }

  forget(product: ProductIdentity): void {
    this.#held.delete(product);
    this.#searched.delete(product);
    this.#stopIfUnwanted(product);
  }

  #known(model: Model): Compilation | undefined {
    const compilation = this.#byFingerprint.get(this.#compiler.fingerprint(model))?.deref();
    return compilation?.abort.signal.aborted ? undefined : compilation;
  }

  #startUnlessBusy(product: ProductIdentity, model: Model): Compilation | undefined {
    if (this.#running.has(product)) return undefined;
    const compilation = this.#start(product, model, () => this.#running.delete(product));
    this.#running.set(product, compilation);
    return compilation;
  }

  #start(product: ProductIdentity, model: Model, onEnd?: () => void): Compilation {
    const compilation: Compilation = {
      abort: new AbortController(),
      startedAt: performance.now(),
      hasEnded: false,
      waiters: 0,
    };
    const fingerprint = this.#compiler.fingerprint(model);
    this.#byFingerprint.set(fingerprint, new WeakRef(compilation));
    this.#collected.register(compilation, fingerprint);
    const end = (engine?: EngineClient): void => {
      Object.assign(compilation, { engine, standIn: undefined, hasEnded: true });
      if (!engine) compilation.abort.abort();
      onEnd?.();
      this.#ended.notify();
    };
    this.#compiler.compile(model, product, compilation.abort.signal).then(end, () => end());
    return compilation;
  }

  async #outcome(
    compilation: Compilation,
    waitMs: number,
    purpose: 'request' | 'background',
  ): Promise<EngineClient | undefined> {
    const weight = purpose === 'request' ? 1 : 0;
    compilation.waiters += weight;
    await this.#ended.until(() => compilation.hasEnded, waitMs);
    compilation.waiters -= weight;
    return compilation.engine;
  }

  async #makeWay(product: ProductIdentity, waitMs: number): Promise<void> {
    const outdated = this.#running.get(product);
    const hasEnded = await this.#ended.until(() => outdated?.hasEnded ?? true, waitMs);
    if (!hasEnded) this.#stopIfUnwanted(product);
  }

  #stopIfUnwanted(product: ProductIdentity): void {
    const running = this.#running.get(product);
    if (running?.waiters === 0) running.abort.abort();
  }
}
