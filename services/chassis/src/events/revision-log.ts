import { randomUUID } from 'node:crypto';
import {
  type Announcement,
  type Feed,
  type Head,
  headSchema,
  snapshotRequestSchema,
} from '@configurator/contracts';
import type { ClientSession } from 'mongodb';
import { Queue } from '../background.js';
import type { Caller } from '../caller.js';
import { inTurn, noteContention } from '../mongo/contention.js';
import type { Work } from '../mongo/database.js';
import { answer } from '../nats/exchange.js';
import type { Runtime } from '../runtime.js';
import { Publisher } from './publisher.js';
import { GENESIS, sameHead, StoredHead } from './stored-head.js';

/** A revision in the making. Nothing else in this history changes until it ends. */
export interface Writing extends Head {
  readonly session: ClientSession;
  announce(announcement: Announcement): void;
}

export interface Committed<Result> {
  readonly result: Result;
  /** The new revision, or the present one if nothing was announced. */
  readonly revision: number;
}

/** The writing side of a feed: numbered revisions, their events, the head's announcement, and snapshots. */
export class RevisionLog {
  readonly #runtime: Runtime;
  readonly #head: StoredHead;
  readonly #publisher: Publisher;
  /** Writes in one process take turns here, which is far cheaper than conflicting in the database. */
  readonly #queue = new Queue();

  /** `snapshot` reads all that a follower needs. */
  constructor(runtime: Runtime, feed: Feed, snapshot: Work<unknown>) {
    this.#runtime = runtime;
    this.#head = new StoredHead(runtime.database.db, feed.stream.name);
    this.#publisher = new Publisher(runtime, feed.stream, 'by revision');
    const revision = runtime.metrics.gauge('revision', 'The newest revision that this service has made.');

    const heartbeat = runtime.every('announce the head', runtime.settings.HEARTBEAT_MS, async () => {
      const head = await this.head();
      revision.set(head.revision);
      if (runtime.bus.connected) runtime.bus.broadcast(feed.headSubject, { format: 1, ...head });
    });
    runtime.bus.onConnected(() => heartbeat.wake());

    answer(runtime.bus, feed.latestSubject, async () => ({ format: 1, ...(await this.head()) }));
    answer(runtime.bus, feed.snapshotSubject, async (question) => {
      if (await this.#overtake(snapshotRequestSchema.parse(question).have)) heartbeat.wake();
      return this.read(async (session, head) => ({ head, snapshot: await snapshot(session) }));
    });
  }

  async head(session?: ClientSession): Promise<Head> {
    return headSchema.parse((await this.#head.read(session)) ?? GENESIS);
  }

  /** Reads that all see one revision. */
  read<Result>(work: (session: ClientSession, head: Head) => Promise<Result>): Promise<Result> {
    return this.#runtime.database.transact(async (session) => work(session, await this.head(session)));
  }

  /**
   * Runs `work` as one transaction that also raises the revision, and stores what it announces. If it
   * announces nothing there is no new revision. It may run more than once, and its result is plain JSON.
   */
  async commit<Result>(
    caller: Caller,
    work: (writing: Writing) => Promise<Result>,
  ): Promise<Committed<Result>> {
    const attempt: Work<Committed<Result>> = async (session) => {
      const commit = randomUUID();
      const parent = await this.#head.raise(session, commit).catch(noteContention);
      const revision = parent.revision + 1;
      const announcements: Announcement[] = [];
      const result = await work({
        session,
        revision,
        commit,
        announce: (each) => void announcements.push(each),
      });
      if (announcements.length === 0) {
        await this.#head.write(session, parent);
        return { result, revision: parent.revision };
      }
      await this.#publisher.add(session, caller, announcements, { revision, commit, parent: parent.commit });
      return { result, revision };
    };
    const committed = await this.#queue.run(() =>
      inTurn(() => this.#runtime.database.transact(attempt, caller.retry)),
    );
    this.#publisher.flush();
    return committed;
  }

  /**
   * After a restore, a follower holds revisions that this database never heard of. Skipping past its number
   * lets it take the snapshot as a step forward, so that no copy's revision ever goes back.
   */
  #overtake(follower: Head): Promise<boolean> {
    return this.#runtime.database.transact(async (session) => {
      const head = await this.head(session);
      if (follower.revision < head.revision || sameHead(follower, head)) return false;
      await this.#head.write(session, { revision: follower.revision + 1, commit: randomUUID() });
      this.#runtime.logger.warn(
        { from: head.revision, to: follower.revision + 1 },
        'skipped past a follower',
      );
      return true;
    });
  }
}
