import type { CompiledModel } from '../../domain/configurator/compiled-model.js';
import {
  type Asking,
  type EngineClient,
  type EngineQuestions,
  settled,
} from '../../domain/configurator/engine-client.js';
import { LocalEngine } from '../../domain/configurator/local-engine.js';
import { edgeCount, type Workspace } from '../../domain/engine/index.js';
import type { QuestionJob } from './messages.js';
import { NoTurn, type ThreadPool } from './thread-pool.js';
import { Overrun } from './thread.js';

/** In edges. A sweep of a larger circuit would keep the event loop from other products for too long. */
const LARGEST_LOCAL_CIRCUIT = 1_200_000;
/** A repair breaks ties with one sweep for every few selections. */
const LARGEST_QUICK_REPAIR = 512;
/** The share of its budget that a repair may take before it has to queue with the slow ones. */
const QUICK_SHARE = 1 / 20;
/** For all products together, so that slow repairs never take more than one thread. */
const SLOW_LANE = 'slow repairs';
/** How many search budgets a question may spend waiting for a thread. */
const PATIENCE = 3;

type Answer<Method extends keyof EngineQuestions> = ReturnType<EngineQuestions[Method]>;

const now = (): number => performance.now();

/** Answers in a worker thread. Only the sweeps of a small circuit run on the event loop. */
export class ThreadedEngine implements EngineClient {
  readonly kind: EngineClient['kind'];
  readonly explained: EngineClient['explained'] = new Map();
  readonly compiled: CompiledModel;
  readonly #key: string;
  readonly #pool: ThreadPool;
  readonly #searchMs: number;
  readonly #local: LocalEngine | undefined;

  constructor(
    compiled: CompiledModel,
    fingerprint: string,
    pool: ThreadPool,
    searchMs: number,
    workspace?: Workspace,
  ) {
    this.kind = compiled.kind;
    this.compiled = compiled;
    // A model may be searched first, and get its circuit later.
    this.#key = `${compiled.kind} ${fingerprint}`;
    this.#pool = pool;
    this.#searchMs = searchMs;
    const isSmall = compiled.kind === 'circuit' && edgeCount(compiled.circuit) <= LARGEST_LOCAL_CIRCUIT;
    this.#local = isSmall ? new LocalEngine(compiled, { milliseconds: searchMs, now }, workspace) : undefined;
  }

  states(...question: Asking<'states'>): Answer<'states'> {
    return this.#local ? this.#local.states(...question) : this.#send('states', ...question);
  }

  suggest(...question: Asking<'suggest'>): Answer<'suggest'> {
    return this.#local ? this.#local.suggest(...question) : this.#send('suggest', ...question);
  }

  count(...question: Asking<'count'>): Answer<'count'> {
    if (this.kind === 'search') return 'needs-circuit';
    return this.#local ? this.#local.count(...question) : this.#send('count', ...question);
  }

  cheapest(...question: Asking<'cheapest'>): Answer<'cheapest'> {
    if (this.kind === 'search') return 'needs-circuit';
    return this.#local ? this.#local.cheapest(...question) : this.#send('cheapest', ...question);
  }

  complete(...question: Asking<'complete'>): Answer<'complete'> {
    return this.#local ? this.#local.complete(...question) : this.#send('complete', ...question);
  }

  repair(...question: Asking<'repair'>): Answer<'repair'> {
    const [selections, , , ruledOut] = question;
    if (selections.length + (ruledOut?.declined?.length ?? 0) > LARGEST_QUICK_REPAIR)
      return this.#repairSlowly(...question);
    return this.#local ? this.#local.repair(...question) : this.#repairQuickly(...question);
  }

  explain(...question: Asking<'explain'>): Answer<'explain'> {
    return this.#send('explain', ...question);
  }

  async #repairQuickly(...question: Asking<'repair'>): Promise<Awaited<Answer<'repair'>>> {
    const answer = await this.#sendIn(this.#key, QUICK_SHARE * this.#searchMs, 'repair', question);
    return answer === 'unknown' ? this.#repairSlowly(...question) : answer;
  }

  #repairSlowly(...question: Asking<'repair'>): Promise<Awaited<Answer<'repair'>>> {
    return this.#sendIn(SLOW_LANE, this.#searchMs, 'repair', question);
  }

  #send<Method extends keyof EngineQuestions>(
    method: Method,
    ...question: Asking<Method>
  ): Promise<Awaited<Answer<Method>>> {
    return this.#sendIn(this.#key, this.#searchMs, method, question);
  }

  async #sendIn<Method extends keyof EngineQuestions>(
    lane: string,
    milliseconds: number,
    method: Method,
    parameters: Asking<Method>,
  ): Promise<Awaited<Answer<Method>>> {
    const key = this.#key;
    const patience = new AbortController();
    const timer = setTimeout(() => patience.abort(), PATIENCE * this.#searchMs);
    let answer: unknown;
    try {
      answer = await this.#pool.run(lane, patience.signal, (thread) => {
        const compiled = thread.models.has(key) ? undefined : this.compiled;
        thread.models.set(key, true);
        const job: QuestionJob<Method> = { key, method, parameters, milliseconds, compiled };
        return thread.call(job, 2 * milliseconds);
      });
    } catch (error) {
      if (!(error instanceof NoTurn || error instanceof Overrun)) throw error;
      // A count or a price has no way to say "unknown", so the refusal is thrown here.
      answer = method === 'explain' ? 'unknown' : settled('unknown' as const);
    } finally {
      clearTimeout(timer);
    }
    return answer as Awaited<Answer<Method>>;
  }
}
