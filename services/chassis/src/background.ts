import type { Logger } from 'pino';

/** A task that runs again and again, never twice at once. */
export interface Loop {
  /** Runs it as soon as it is free. */
  wake(): void;
  stop(): Promise<void>;
}

/** A failure is logged when it begins and when it ends, so that an outage does not flood the log. */
export function startLoop(logger: Logger, name: string, pauseMs: number, task: () => Promise<void>): Loop {
  const state = { stopped: false, woken: false, failure: '' };
  let interrupt = (): void => undefined;

  async function runOnce(): Promise<void> {
    state.woken = false;
    try {
      await task();
      if (state.failure) logger.info({ task: name }, 'background task works again');
      state.failure = '';
    } catch (error) {
      if (String(error) !== state.failure && !state.stopped)
        logger.warn({ task: name, err: error }, 'background task failed');
      state.failure = String(error);
    }
  }

  function pause(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, pauseMs);
      interrupt = (): void => {
        clearTimeout(timer);
        resolve();
      };
      if (state.woken) interrupt();
    });
  }

  const finished = (async (): Promise<void> => {
    await Promise.resolve();
    while (!state.stopped) await runOnce().then(pause);
  })();

  const wake = (): void => {
    state.woken = true;
    interrupt();
  };
  return {
    wake,
    stop(): Promise<void> {
      state.stopped = true;
      wake();
      return finished;
    },
  };
}

/** Runs jobs one at a time, in the order they came. */
export class Queue {
  #last: Promise<unknown> = Promise.resolve();

  run<Result>(job: () => Promise<Result>): Promise<Result> {
    const result = this.#last.then(job);
    this.#last = result.catch(() => undefined);
    return result;
  }
}

/** Lets code wait, for a bounded time, until something that others change is true. */
export class Signal {
  readonly #waiting = new Set<() => void>();

  notify(): void {
    for (const look of this.#waiting) look();
  }

  until(condition: () => boolean, timeoutMs: number): Promise<boolean> {
    if (condition()) return Promise.resolve(true);
    return new Promise((resolve) => {
      const finish = (): void => {
        clearTimeout(timer);
        this.#waiting.delete(look);
        resolve(condition());
      };
      const look = (): void => {
        if (condition()) finish();
      };
      const timer = setTimeout(finish, timeoutMs).unref();
      this.#waiting.add(look);
    });
  }
}
