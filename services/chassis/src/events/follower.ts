import { type Feed, type Head, headSchema, revisionEventSchema } from '@configurator/contracts';
import { z } from 'zod';
import { type Loop, Queue, Signal } from '../background.js';
import { ask } from '../nats/exchange.js';
import { StreamReader } from '../nats/stream-reader.js';
import type { Runtime } from '../runtime.js';
import { EventJoiner } from '../nats/parts.js';
import { type Revision, RevisionAssembler } from './revision-assembler.js';
import { sameHead } from './stored-head.js';

/** A copy of the other service's state. Its methods are called one at a time. */
export interface Replica {
  head(): Promise<Head>;
  /** A copy that replicas share must check, in its transaction, that it is still at `revision.parent`. */
  apply(revision: Revision): Promise<void>;
  /** Parses and takes a snapshot. A shared copy skips it if it has meanwhile passed `head.revision`. */
  replace(head: Head, snapshot: unknown): Promise<void>;
}

const CHECK_MS = 1_000;
/** How long the stream may be quiet while the copy is behind, before a snapshot is asked for. */
const GRACE_MS = 1_000;
/** Allows for clocks that differ, and for a revision that was on its way. */
const OVERLAP_MS = 60_000;

const snapshotReplySchema = z.object({ head: headSchema, snapshot: z.unknown() });

/** The reading side of a feed: applies whole revisions in order and at most once, and heals by snapshot. */
export class Follower {
  readonly #runtime: Runtime;
  readonly #feed: Feed;
  readonly #replica: Replica;
  readonly #queue = new Queue();
  readonly #joiner = new EventJoiner();
  readonly #assembler = new RevisionAssembler();
  readonly #progress = new Signal();
  readonly #checking: Loop;
  readonly #count: (what: 'unreadable' | 'snapshot') => void;
  #held = 0;
  #announced = 0;
  #steps = 0;
  #inDoubt = true;
  #streamBroken = false;
  #inTouchAt: Date | undefined;

  /** `inTouchAt` is when a stored copy was last known to be current. */
  constructor(runtime: Runtime, feed: Feed, replica: Replica, inTouchAt?: Date) {
    this.#runtime = runtime;
    this.#feed = feed;
    this.#replica = replica;
    this.#inTouchAt = inTouchAt;
    const { metrics, bus } = runtime;
    const counters = {
      unreadable: metrics.counter('unreadable_messages_total', 'Messages that could not be understood.'),
      snapshot: metrics.counter('snapshots_total', 'Times that the cache was healed by a snapshot.'),
    };
    this.#count = (what): void => counters[what].inc();
    metrics.observe(
      'cache_revision',
      "The other service's revision that this replica holds.",
      () => this.#held,
    );
    metrics.observe('cache_lag_revisions', 'Revisions announced and not applied.', () =>
      Math.max(0, this.#announced - this.#held),
    );
    metrics.observe('cache_age_seconds', 'Time since the cache was last known to be current.', () =>
      this.#inTouchAt ? (Date.now() - this.#inTouchAt.getTime()) / 1000 : process.uptime(),
    );

    const reader = new StreamReader(runtime.streams, feed.stream, (subject, payload) =>
      this.#take(subject, payload),
    );
    runtime.onClose(() => reader.stop());
    const reading = runtime.every(`read ${feed.stream.name}`, CHECK_MS, () =>
      reader.supervise(new Date((this.#inTouchAt?.getTime() ?? Date.now()) - OVERLAP_MS), () =>
        this.#isCurrent(),
      ),
    );
    this.#checking = runtime.every(`follow ${feed.stream.name}`, CHECK_MS, () => this.#check());
    bus.subscribe(feed.headSubject, (message) => {
      this.#hear(() => message.json()).catch((error: unknown) =>
        this.#noteUnreadable(error, message.subject),
      );
    });
    bus.onConnected(() => {
      reader.stop();
      reading.wake();
      this.#doubt();
    });
  }

  /** When the copy was last known to be current; undefined if it never was. */
  get inTouchAt(): Date | undefined {
    return this.#inTouchAt;
  }

  /** Whether the other service has been heard of at a revision that the copy lacks. */
  get isBehind(): boolean {
    return this.#announced > this.#held;
  }

  /** Waits a bounded time for a copy that has been in touch and is at `revision` or later. */
  reach(revision: number, timeoutMs: number): Promise<boolean> {
    return this.#progress.until(() => this.#inTouchAt !== undefined && this.#held >= revision, timeoutMs);
  }

  /** Asks the other service for its newest revision, and waits a bounded time for the copy to have it. */
  async catchUp(timeoutMs: number): Promise<'current' | 'behind' | 'unanswered'> {
    const before = await this.#head();
    const latest = await this.#askLatest().catch(() => undefined);
    if (!latest) return 'unanswered';
    if (sameHead(latest, before)) {
      this.#noteInTouch();
      return 'current';
    }
    this.#doubt();
    // A copy that has diverged is healed to a revision past its own.
    return (await this.reach(Math.max(latest.revision, before.revision + 1), timeoutMs))
      ? 'current'
      : 'behind';
  }

  async #head(): Promise<Head> {
    const head = await this.#replica.head();
    this.#held = head.revision;
    this.#progress.notify();
    return head;
  }

  async #askLatest(): Promise<Head> {
    const latest = headSchema.parse(
      await ask(this.#runtime.bus, this.#feed.latestSubject, {}, { silenceMs: 1_000, timeoutMs: 2_000 }),
    );
    this.#announced = latest.revision;
    return latest;
  }

  async #isCurrent(): Promise<boolean> {
    const held = await this.#head();
    return this.#askLatest().then(
      (latest) => sameHead(latest, held),
      () => false,
    );
  }

  #doubt(): void {
    this.#inDoubt = true;
    this.#checking.wake();
  }

  #noteInTouch(): void {
    this.#inTouchAt = new Date();
    this.#progress.notify();
  }

  #noteUnreadable(error: unknown, subject: string): void {
    this.#count('unreadable');
    this.#runtime.logger.error({ err: error, subject }, 'cannot understand a message');
    this.#doubt();
  }

  async #hear(read: () => unknown): Promise<void> {
    const announced = headSchema.parse(read());
    this.#announced = announced.revision;
    const held = await this.#head().catch(() => undefined);
    if (held && sameHead(announced, held)) this.#noteInTouch();
    else this.#doubt();
  }

  #take(subject: string, payload: Uint8Array): Promise<void> {
    const take = async (): Promise<void> => {
      const next = await this.#assemble(await this.#head(), subject, payload);
      if (next === 'seen') return;
      if (next === 'gap') {
        this.#streamBroken = true;
        this.#doubt();
        return;
      }
      this.#steps++;
      if (next === 'waiting') return;
      await this.#replica.apply(next);
      await this.#head();
      this.#runtime.logger.info(
        { revision: next.head.revision, traceparent: next.traceparent },
        'applied a revision',
      );
    };
    return this.#queue.run(take).catch((error: unknown) => {
      this.#runtime.logger.warn({ err: error, subject }, 'could not apply a revision');
      this.#doubt();
    });
  }

  async #assemble(held: Head, subject: string, payload: Uint8Array): ReturnType<RevisionAssembler['add']> {
    try {
      const joined = this.#joiner.add(payload);
      if (!joined) return 'waiting';
      const event = revisionEventSchema.parse(joined);
      const next = await this.#assembler.add(held, event);
      if (next !== 'gap') this.#announced = Math.max(this.#announced, event.revision);
      return next;
    } catch (error) {
      this.#noteUnreadable(error, subject);
      return 'gap';
    }
  }

  async #check(): Promise<void> {
    if (!this.#inDoubt || !this.#runtime.bus.connected) return;
    this.#inDoubt = false;
    try {
      const before = await this.#head();
      const latest = await this.#askLatest();
      const current =
        sameHead(latest, before) || (latest.revision > before.revision && (await this.#streamBrings(latest)));
      if (!current) await this.#queue.run(() => this.#heal());
      this.#streamBroken = false;
      this.#noteInTouch();
    } catch (error) {
      this.#inDoubt = true;
      throw error;
    }
  }

  /** Waits for as long as the stream is getting somewhere. */
  async #streamBrings({ revision }: Head): Promise<boolean> {
    for (let steps = -1; steps !== this.#steps && !this.#streamBroken;) {
      steps = this.#steps;
      await this.#progress.until(() => this.#held >= revision || this.#streamBroken, GRACE_MS);
      if ((await this.#queue.run(() => this.#head())).revision >= revision) return true;
    }
    return (await this.#head()).revision >= revision;
  }

  /** Runs in the queue, so that events newer than the snapshot wait for it. */
  async #heal(): Promise<void> {
    const have = await this.#head();
    const { head, snapshot } = snapshotReplySchema.parse(
      await ask(this.#runtime.bus, this.#feed.snapshotSubject, { format: 1, have }),
    );
    if (sameHead(head, have)) return;
    await this.#replica.replace(head, snapshot);
    await this.#head();
    this.#count('snapshot');
    this.#runtime.logger.info({ from: have.revision, revision: head.revision }, 'took a snapshot');
  }
}
