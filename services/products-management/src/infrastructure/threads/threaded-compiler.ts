import type { Runtime } from '@configurator/chassis';
import type { Compiler } from '../../application/caches/compiler.js';
import type { Circuit, Model, OverBudget } from '../../domain/engine/index.js';
import { compiledModelOf, MEGABYTE } from '../../domain/configurator/compiled-model.js';
import type { EngineClient } from '../../domain/configurator/engine-client.js';
import { Fingerprints } from './fingerprints.js';
import type { CompileJob } from './messages.js';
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

/** Compiles in worker threads, and gives engines that answer in others. */
export class ThreadedCompiler implements Compiler {
  readonly #fingerprints = new Fingerprints();
  readonly #runtime: Pick<Runtime, 'logger' | 'metrics'>;
  readonly #budgets: Budgets;
  readonly #compiling: ThreadPool;
  readonly #answering: ThreadPool;
  #isClosed = false;

  constructor(runtime: Pick<Runtime, 'logger' | 'metrics'>, budgets: Budgets) {
    const limits = {
      maxOldGenerationSizeMb: budgets.compileMegabytes + SPARE_MEGABYTES,
      maxYoungGenerationSizeMb: 16,
      stackSizeMb: 64,
    };
    const start = (): Thread => new Thread(new URL('engine.worker.js', import.meta.url), limits);
    this.#runtime = runtime;
    this.#budgets = budgets;
    this.#compiling = new ThreadPool(budgets.threads, start);
    this.#answering = new ThreadPool(budgets.threads, start);
  }

  fingerprint(model: Model): string {
    return this.#fingerprints.of(model);
  }

  async compile(model: Model, product: string, signal: AbortSignal): Promise<EngineClient> {
    const fingerprint = this.fingerprint(model);
    const compiled = await this.#compiling.run(fingerprint, signal, (thread) =>
      this.#compileIn(thread, model, product, signal),
    );
    return new ThreadedEngine(
      compiledModelOf(model, compiled),
      fingerprint,
      this.#answering,
      this.#budgets.searchMs,
    );
  }

  search(model: Model): EngineClient {
    return new ThreadedEngine(
      { kind: 'search', model },
      this.fingerprint(model),
      this.#answering,
      this.#budgets.searchMs,
    );
  }

  close(): void {
    this.#isClosed = true;
    this.#compiling.close();
    this.#answering.close();
  }

  async #compileIn(
    thread: Thread,
    model: Model,
    product: string,
    signal: AbortSignal,
  ): Promise<Circuit | undefined> {
    const { logger, metrics } = this.#runtime;
    const { compileMs, compileMegabytes } = this.#budgets;
    const job: CompileJob = { model, milliseconds: compileMs, bytes: compileMegabytes * MEGABYTE };
    const record = metrics
      .histogram('compile_duration_seconds', 'Time to compile a product.', ['outcome'])
      .startTimer();
    try {
      const result = (await thread.call(job, compileMs, signal)) as Circuit | OverBudget;
      const seconds = record({ outcome: 'overBudget' in result ? `over-${result.overBudget}` : 'compiled' });
      if (!('overBudget' in result)) return result;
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
