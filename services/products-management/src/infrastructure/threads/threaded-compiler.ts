import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import type { Runtime } from '@configurator/chassis';
import type { CircuitStore, Compiler } from '../../application/caches/compiler.js';
import {
  asEarlier,
  type Circuit,
  type EarlierCircuit,
  type Model,
  Workspace,
} from '../../domain/engine/index.js';
import { compiledModelOf, MEGABYTE } from '../../domain/configurator/compiled-model.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';
import { unpackCircuit } from './circuit-format.js';
import { Fingerprints } from './fingerprints.js';
import type { CompileJob, CompileReply } from './messages.js';
import { ThreadPool } from './thread-pool.js';
import { Thread } from './thread.js';
import { ThreadedEngine } from './threaded-engine.js';

/** On top of the budget, for a thread's code and its copy of the model. */
const SPARE_MEGABYTES = 256;

interface Budgets {
  readonly threads: number;
  readonly compileMs: number;
  readonly compileMegabytes: number;
  readonly searchMs: number;
}

/** Loads stored circuits, compiles the rest in worker threads, and gives engines that answer in others. */
export class ThreadedCompiler implements Compiler {
  readonly #fingerprints = new Fingerprints();
  readonly #workspace = new Workspace();
  readonly #runtime: Pick<Runtime, 'logger' | 'metrics'>;
  readonly #store: CircuitStore;
  /** A digest of the engine's code, so that no build reads another's circuits. */
  readonly #version: string;
  readonly #budgets: Budgets;
  readonly #durations: ReturnType<Runtime['metrics']['histogram']>;
  readonly #compiling: ThreadPool;
  readonly #answering: ThreadPool;
  #isClosed = false;

  constructor(runtime: Pick<Runtime, 'logger' | 'metrics'>, store: CircuitStore, budgets: Budgets) {
    const limits = {
      maxOldGenerationSizeMb: budgets.compileMegabytes + SPARE_MEGABYTES,
      maxYoungGenerationSizeMb: 16,
      stackSizeMb: 64,
    };
    const script = new URL('engine.worker.js', import.meta.url);
    const start = (): Thread => new Thread(script, limits);
    this.#version = createHash('sha256').update(readFileSync(script)).digest('base64').slice(0, 16);
    this.#store = store;
    this.#runtime = runtime;
    this.#budgets = budgets;
    this.#durations = runtime.metrics.histogram('compile_duration_seconds', 'Time to compile a product.', [
      'outcome',
    ]);
    // From 0, so that an alert sees the first.
    for (const outcome of ['over-time', 'over-memory', 'failed']) this.#durations.zero({ outcome });
    this.#compiling = new ThreadPool(budgets.threads, start);
    this.#answering = new ThreadPool(budgets.threads, start);
  }

  fingerprint(model: Model): string {
    return this.#fingerprints.of(model);
  }

  async compile(
    model: Model,
    product: string,
    signal: AbortSignal,
    earlier?: EngineClient,
  ): Promise<EngineClient> {
    const key = `${this.#version} ${this.fingerprint(model)}`;
    const circuit =
      (await this.#load(key, product)) ??
      (await this.#compiling.run(key, signal, (thread) =>
        this.#compileIn(thread, { model, key, earlier: circuitOf(earlier) }, product, signal),
      ));
    return this.#engineFor(model, circuit);
  }

  search(model: Model): EngineClient {
    return this.#engineFor(model, undefined);
  }

  close(): void {
    this.#isClosed = true;
    this.#compiling.close();
    this.#answering.close();
  }

  #engineFor(model: Model, circuit: Circuit | undefined): EngineClient {
    const compiled = compiledModelOf(model, circuit);
    return new ThreadedEngine(
      compiled,
      this.fingerprint(model),
      this.#answering,
      this.#budgets.searchMs,
      this.#workspace,
    );
  }

  async #load(key: string, product: string): Promise<Circuit | undefined> {
    try {
      const packed = await this.#store.load(key);
      if (!packed) return undefined;
      const circuit = await unpackCircuit(key, packed);
      this.#inBackground(this.#store.keep(key), product);
      return circuit;
    } catch (error) {
      if (!this.#isClosed)
        this.#runtime.logger.warn({ product, err: error }, 'stored circuit unreadable, so compiling');
      return undefined;
    }
  }

  #inBackground(writing: Promise<void>, product: string): void {
    writing.catch((error: unknown) => {
      if (!this.#isClosed) this.#runtime.logger.warn({ product, err: error }, 'circuit not stored');
    });
  }

  async #compileIn(
    thread: Thread,
    task: Pick<CompileJob, 'model' | 'key' | 'earlier'>,
    product: string,
    signal: AbortSignal,
  ): Promise<Circuit | undefined> {
    const { logger } = this.#runtime;
    const { compileMs, compileMegabytes } = this.#budgets;
    const job: CompileJob = { ...task, milliseconds: compileMs, bytes: compileMegabytes * MEGABYTE };
    const record = this.#durations.startTimer();
    try {
      const result = (await thread.call(job, compileMs, signal)) as CompileReply;
      const seconds = record({ outcome: 'overBudget' in result ? `over-${result.overBudget}` : 'compiled' });
      if ('circuit' in result) {
        this.#inBackground(this.#store.save(job.key, result.packed), product);
        return result.circuit;
      }
      logger.warn(
        { product, budget: result.overBudget, seconds },
        'compile over budget, so guiding by search',
      );
      // Ending the thread is what gives its memory back.
      thread.stop();
    } catch (error) {
      if (signal.aborted || this.#isClosed) throw error;
      record({ outcome: 'failed' });
      logger.error({ product, err: error }, 'compile failed, so guiding by search');
    }
    return undefined;
  }
}

function circuitOf(engine: EngineClient | undefined): EarlierCircuit | undefined {
  const compiled = engine instanceof ThreadedEngine ? engine.compiled : undefined;
  return compiled?.kind === 'circuit' ? asEarlier(compiled.circuit) : undefined;
}
