import type { Document, Timestamp } from 'mongodb';

interface Hello {
  isWritablePrimary?: boolean;
  /** The driver's first form of the greeting is answered with this name. */
  ismaster?: boolean;
  localTime: Date;
  lastWrite?: Partial<Record<'opTime' | 'majorityOpTime', { ts: Timestamp }>>;
}

/**
 * A primary stays one while its voters answer, even if they store nothing: an arbiter, or a member with a
 * full disk. Its heartbeats then show writes that no majority takes up.
 */
export class MajorityWatch {
  readonly #patienceMs: number;
  #waiting: { after: bigint; since: number } | undefined;
  #lost = false;

  constructor(patienceMs: number) {
    this.#patienceMs = patienceMs;
  }

  get lost(): boolean {
    return this.#lost;
  }

  hear(heartbeat: Document): void {
    const { isWritablePrimary, ismaster, localTime, lastWrite } = heartbeat as Hello;
    if (!(isWritablePrimary ?? ismaster)) return;
    const stored = lastWrite?.majorityOpTime?.ts.toBigInt();
    if (stored === undefined || stored === lastWrite?.opTime?.ts.toBigInt()) this.#waiting = undefined;
    else if (this.#waiting?.after !== stored) this.#waiting = { after: stored, since: localTime.getTime() };
    this.#lost = this.#waiting !== undefined && localTime.getTime() - this.#waiting.since >= this.#patienceMs;
  }
}
