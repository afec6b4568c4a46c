import type { Thread } from './thread.js';

const IDLE_MS = 10_000;

type Pooled = Pick<Thread, 'isAlive' | 'stop'>;

interface Ticket<Member> {
  grant(thread: Member): void;
  refuse(): void;
}

/** The job never got a thread. */
export class NoTurn extends Error {}

/**
 * Threads that start when needed and end when idle, but for one. A lane has one thread at most and lanes
 * take turns, so one lane's work, however much or slow, never holds up another's.
 */
export class ThreadPool<Member extends Pooled = Thread> {
  readonly #size: number;
  readonly #start: () => Member;
  readonly #busy = new Map<string, Member>();
  readonly #idle = new Map<Member, NodeJS.Timeout>();
  readonly #waiting = new Map<string, Set<Ticket<Member>>>();
  #isClosed = false;

  constructor(size: number, start: () => Member) {
    this.#size = size;
    this.#start = start;
  }

  /** Fails with NoTurn if `signal` aborts while the job waits. */
  async run<Result>(
    lane: string,
    signal: AbortSignal,
    job: (thread: Member) => Promise<Result>,
  ): Promise<Result> {
    const thread = await this.#turn(lane, signal);
    try {
      return await job(thread);
    } finally {
      this.#release(lane, thread);
    }
  }

  close(): void {
    this.#isClosed = true;
    for (const tickets of this.#waiting.values()) for (const ticket of tickets) ticket.refuse();
    for (const thread of [...this.#busy.values(), ...this.#idle.keys()]) thread.stop();
  }

  #turn(lane: string, signal: AbortSignal): Promise<Member> {
    if (this.#isClosed || signal.aborted) return Promise.reject(new NoTurn());
    return new Promise((resolve, reject) => {
      const tickets = this.#waiting.get(lane) ?? new Set();
      const leave = (): void => {
        signal.removeEventListener('abort', refuse);
        tickets.delete(ticket);
        if (tickets.size === 0) this.#waiting.delete(lane);
      };
      const refuse = (): void => {
        leave();
        reject(new NoTurn());
      };
      const grant = (thread: Member): void => {
        leave();
        resolve(thread);
      };
      const ticket = { grant, refuse };
      signal.addEventListener('abort', refuse);
      this.#waiting.set(lane, tickets.add(ticket));
      this.#dispatch();
    });
  }

  #dispatch(): void {
    for (const [lane, [ticket]] of this.#waiting) {
      if (this.#busy.size >= this.#size) return;
      if (!ticket || this.#busy.has(lane)) continue;
      const thread = this.#take();
      this.#busy.set(lane, thread);
      ticket.grant(thread);
    }
  }

  /** The thread that worked last, as it is the likeliest to hold what the job needs. */
  #take(): Member {
    for (const [thread, timer] of [...this.#idle].reverse()) {
      clearTimeout(timer);
      this.#idle.delete(thread);
      if (thread.isAlive) return thread;
    }
    return this.#start();
  }

  #release(lane: string, thread: Member): void {
    this.#busy.delete(lane);
    const retire = (): void => {
      if (this.#idle.size + this.#busy.size === 1) return;
      this.#idle.delete(thread);
      thread.stop();
    };
    if (thread.isAlive) this.#idle.set(thread, setTimeout(retire, IDLE_MS).unref());
    // The lane goes to the back of the line.
    const tickets = this.#waiting.get(lane);
    if (tickets && this.#waiting.delete(lane)) this.#waiting.set(lane, tickets);
    this.#dispatch();
  }
}
