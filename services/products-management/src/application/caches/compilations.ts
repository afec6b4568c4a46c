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
/** A compile that gave no circuit is tried again after this long, and then after ten times as long each time. */
const FIRST_RETRY_MS = 60_000;

interface Retry {
  readonly afterMs: number;
  readonly at: number;
}

interface Compilation {
  readonly abort: AbortController;
  readonly startedAt: number;
  engine?: EngineClient;
  /** Searches until `engine` is there. */
  standIn?: EngineClient;
  hasEnded: boolean;
  /** Requests that will be answered from it. */
  waiters: number;
  /** For one that ended in search. */
  retry?: Retry;
}

export interface Compiled extends ProductAtRevision {
  readonly engine: EngineClient;
}

function planRetry(compilation: Compilation, afterMs: number): void {
  if (compilation.engine?.kind === 'search') compilation.retry = { afterMs, at: performance.now() + afterMs };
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
  /** Each product as it last had an engine. */
  readonly #last = new Map<string, Compiled>();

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
      const maySearch = purpose === 'request' && this.#last.get(product)?.engine.kind === 'search';
      const patience = maySearch ? compilation.startedAt + SECOND_CHANCE_MS - performance.now() : Infinity;
      const engine =
        compilation.engine ??
        (await this.#outcome(compilation, Math.max(0, Math.min(timeLeft(), patience)), purpose));
      if (engine) {
        if (compilation.retry) this.#retryIfDue(compilation, compilation.retry, model, product);
        const compiled = { ...current, engine };
        if (this.#held.has(product)) this.#last.set(product, compiled);
        return compiled;
      }
      if (maySearch && !compilation.hasEnded)
        return { ...current, engine: (compilation.standIn ??= this.#compiler.search(model)) };
      if (purpose === 'background' && compilation.hasEnded) break;
      // A compiler that has been closed fails at once, and must not be asked again in a tight loop.
      await new Promise(setImmediate);
    } while (timeLeft() > 0);
    return 'compiling';
  }

  last(product: ProductIdentity): Compiled | undefined {
    return this.#last.get(product);
  }

  isReady(model: Model): boolean {
    return this.#known(model)?.engine !== undefined;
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
    this.#last.delete(product);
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
      planRetry(compilation, FIRST_RETRY_MS);
      onEnd?.();
      this.#ended.notify();
    };
    const earlier = this.#last.get(product)?.engine;
    this.#compiler.compile(model, product, compilation.abort.signal, earlier).then(end, () => end());
    return compilation;
  }

  /** The machine may have been busy, or another replica may have stored a circuit since. Search goes on meanwhile. */
  #retryIfDue(compilation: Compilation, retry: Retry, model: Model, product: ProductIdentity): void {
    if (performance.now() < retry.at) return;
    compilation.retry = undefined;
    const end = (engine?: EngineClient): void => {
      if (engine?.kind === 'circuit') compilation.engine = engine;
      planRetry(compilation, 10 * retry.afterMs);
    };
    this.#compiler.compile(model, product, compilation.abort.signal).then(end, () => end());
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
