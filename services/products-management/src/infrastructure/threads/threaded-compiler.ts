import type { Runtime } from '@configurator/chassis';
import type { Compiler } from '../../application/caches/compiler.js';
import type { Circuit, Model, OverBudget } from '../../domain/engine/index.js';
import {
  engineOf,
  type CompiledModel,
  knowledgeOf,
  localSolver,
  MEGABYTE,
} from '../../domain/configurator/reasoning.js';
import {
  type Question,
  settled,
  type EngineClient,
  solverOf,
} from '../../domain/configurator/engine-client.js';
import { fingerprintOf } from './fingerprint.js';
import type { CompileJob, QuestionJob } from './messages.js';
import { NoTurn, ThreadPool } from './thread-pool.js';
import { Overrun, Thread } from './thread.js';

/** A sweep of a larger circuit would keep the event loop from other products for too long. */
const LARGEST_LOCAL_CIRCUIT = 8 * MEGABYTE;
/** A repair breaks ties with one sweep for every few selections. */
const LARGEST_LOCAL_REPAIR = 512;
const MODELS_PER_THREAD = 16;
/** On top of a budget: for starting a thread, and for its code and its copy of the model. */
const SPARE_MS = 10_000;
const SPARE_MEGABYTES = 256;
/** How many search budgets a question may spend waiting for a thread. */
const PATIENCE = 3;

export interface Budgets {
  readonly threads: number;
  readonly compileMs: number;
  readonly compileMegabytes: number;
  readonly searchMs: number;
}

const now = (): number => performance.now();

function bytesOf(part: unknown): number {
  if (ArrayBuffer.isView(part)) return part.byteLength;
  if (typeof part !== 'object' || part === null) return 0;
  return Object.values(part).reduce((sum: number, each) => sum + bytesOf(each), 0);
}

function isBrief(question: Question): boolean {
  return question[0] === 'repair' ? question[1].length <= LARGEST_LOCAL_REPAIR : question[0] !== 'explain';
}

/** Compiles and searches in worker threads. Only the sweeps of a small circuit run on the event loop. */
export class ThreadedCompiler implements Compiler {
  readonly fingerprint = fingerprintOf;
  readonly #runtime: Pick<Runtime, 'logger' | 'metrics'>;
  readonly #budgets: Budgets;
  readonly #compiling: ThreadPool;
  readonly #answering: ThreadPool;
  /** The keys of what each thread holds, the one used last at the end. */
  readonly #loaded = new WeakMap<Thread, Set<string>>();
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

  async compile(model: Model, product: string, signal: AbortSignal): Promise<EngineClient> {
    const fingerprint = fingerprintOf(model);
    const compiled = await this.#compiling.run(fingerprint, signal, (thread) =>
      this.#compileIn(thread, model, product, signal),
    );
    return this.#engine(fingerprint, knowledgeOf(model, compiled));
  }

  search(model: Model): EngineClient {
    return this.#engine(fingerprintOf(model), { model });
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
      const result = (await thread.call(job, compileMs + SPARE_MS, signal)) as Circuit | OverBudget;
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

  #engine(fingerprint: string, knowledge: CompiledModel): EngineClient {
    const engine = engineOf(knowledge);
    // A model may be searched first, and get its circuit later.
    const key = `${engine} ${fingerprint}`;
    const isSmall = engine === 'circuit' && bytesOf(knowledge) <= LARGEST_LOCAL_CIRCUIT;
    const local = isSmall ? localSolver(knowledge, { milliseconds: this.#budgets.searchMs, now }) : undefined;
    return solverOf(engine, (question) => {
      if (engine === 'search' && (question[0] === 'count' || question[0] === 'cheapest'))
        return 'needs-circuit';
      return local && isBrief(question) ? local.ask(...question) : this.#ask(key, knowledge, question);
    });
  }

  async #ask(key: string, knowledge: CompiledModel, question: Question): Promise<unknown> {
    const milliseconds = this.#budgets.searchMs;
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), PATIENCE * milliseconds);
    try {
      return await this.#answering.run(key, patience.signal, (thread) => {
        const job: QuestionJob = {
          key,
          question,
          milliseconds,
          ...this.#stock(thread, key, knowledge),
        };
        return thread.call(job, 2 * milliseconds + SPARE_MS);
      });
    } catch (error) {
      if (!(error instanceof NoTurn || error instanceof Overrun)) throw error;
      // A count or a price has no way to say "unknown", so the refusal is thrown here.
      return question[0] === 'explain' ? 'unknown' : settled('unknown' as const);
    } finally {
      clearTimeout(timer);
    }
  }

  #stock(thread: Thread, key: string, knowledge: CompiledModel): Pick<QuestionJob, 'knowledge' | 'forget'> {
    const loaded = this.#loaded.get(thread) ?? new Set<string>();
    const hasIt = loaded.delete(key);
    this.#loaded.set(thread, loaded.add(key));
    if (hasIt) return {};
    const [forget] = loaded.size > MODELS_PER_THREAD ? loaded : [];
    if (forget !== undefined) loaded.delete(forget);
    return { knowledge, forget };
  }
}
