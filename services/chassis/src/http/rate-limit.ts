import { Refusal } from '@configurator/shared-kernel';

/** Counts each client's requests in the current second. Forgetting them all each second bounds its memory. */
export class RateLimit {
  readonly #perSecond: number;
  readonly #counts = new Map<string, number>();
  #second = 0;

  constructor(perSecond: number) {
    this.#perSecond = perSecond;
  }

  admit(client: string, nowMs: number): void {
    const second = Math.floor(nowMs / 1000);
    if (second !== this.#second) this.#counts.clear();
    this.#second = second;
    const count = (this.#counts.get(client) ?? 0) + 1;
    this.#counts.set(client, count);
    if (count > this.#perSecond)
      throw new Refusal('RATE_LIMITED', `At most ${this.#perSecond} requests a second are allowed.`);
  }
}
