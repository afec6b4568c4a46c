import { setTimeout as sleep } from 'node:timers/promises';
import { Refusal } from '@configurator/shared-kernel';
import { Queue } from '../background.js';

/** A body up to this size takes no room and waits for no turn, so large ones never keep a shopper out. */
export const SMALL_BYTES = 64 * 1024;

/** The room that one request's body takes. */
export interface Room {
  /** Refuses with RATE_LIMITED if the lane is full. */
  growTo(bytes: number): void;
  release(): void;
}

/** Where the large bodies of one kind of caller share a bounded memory, and are parsed one at a time. */
export class BodyLane {
  readonly #queue = new Queue();
  readonly #restFactor: number;
  #freeBytes: number;

  /** After each body the lane rests `restFactor` times as long as that took. */
  constructor(bytes: number, restFactor: number) {
    this.#freeBytes = bytes;
    this.#restFactor = restFactor;
  }

  room(): Room {
    let held = 0;
    return {
      growTo: (bytes): void => {
        if (bytes <= Math.max(SMALL_BYTES, held)) return;
        if (bytes - held > this.#freeBytes)
          throw new Refusal(
            'RATE_LIMITED',
            'Too many large bodies are on their way. Send this one again shortly.',
          );
        this.#freeBytes -= bytes - held;
        held = bytes;
      },
      release: (): void => {
        this.#freeBytes += held;
        held = 0;
      },
    };
  }

  inTurn<Result>(job: () => Promise<Result>): Promise<Result> {
    let tookMs = 0;
    const result = this.#queue.run(() => {
      const began = performance.now();
      return job().finally(() => (tookMs = performance.now() - began));
    });
    void this.#queue.run(() => sleep(Math.min(tookMs * this.#restFactor, 1_000)));
    return result;
  }
}
