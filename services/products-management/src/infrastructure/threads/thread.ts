import { type ResourceLimits, Worker } from 'node:worker_threads';
import { LRUCache } from 'lru-cache';
import { MODELS_PER_THREAD } from './messages.js';
import { processorClock } from './processor-clock.js';

/** On top of a budget, for starting a thread. */
const SPARE_MS = 10_000;
const WATCH_MS = 1_000;

/** The thread was ended because it passed its time or memory limit. */
export class Overrun extends Error {}

/** A worker that takes one message at a time and replies to each. An error, or being stopped, ends it for good. */
export class Thread {
  /** The keys of the models that the worker holds. */
  readonly models = new LRUCache<string, true>({ max: MODELS_PER_THREAD });
  readonly #worker: Worker;
  #pending: { resolve(reply: unknown): void; reject(error: unknown): void } | undefined;
  #isAlive = true;

  constructor(script: URL, resourceLimits: ResourceLimits) {
    this.#worker = new Worker(script, { resourceLimits })
      .on('message', (reply) => this.#pending?.resolve(reply))
      .on('error', (error: NodeJS.ErrnoException) =>
        this.stop(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? new Overrun(error.message) : error),
      )
      .on('exit', () => this.stop(new Error('The thread ended.')));
  }

  get isAlive(): boolean {
    return this.#isAlive;
  }

  /** The engine watches its own budgets. `budgetMs`, of processor time, is for when that fails. */
  async call(message: unknown, budgetMs: number, signal?: AbortSignal): Promise<unknown> {
    const limitMs = budgetMs + SPARE_MS;
    const abort = (): void => this.stop(new Error('The work is no longer wanted.'));
    const spentMs = processorClock();
    const timer = setInterval(() => {
      if (spentMs() > limitMs) this.stop(new Overrun(`The thread gave no reply in ${limitMs} ms.`));
    }, WATCH_MS);
    signal?.addEventListener('abort', abort);
    try {
      return await new Promise((resolve, reject) => {
        this.#pending = { resolve, reject };
        this.#worker.postMessage(message);
      });
    } finally {
      this.#pending = undefined;
      clearInterval(timer);
      signal?.removeEventListener('abort', abort);
    }
  }

  stop(reason: unknown = new Error('The thread was stopped.')): void {
    this.#isAlive = false;
    this.#pending?.reject(reason);
    void this.#worker.terminate();
  }
}
