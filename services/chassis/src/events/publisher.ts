import { randomUUID } from 'node:crypto';
import type { Announcement, RevisionEvent, Stream } from '@configurator/contracts';
import type { ClientSession } from 'mongodb';
import type { Loop } from '../background.js';
import type { Caller } from '../caller.js';
import type { Runtime } from '../runtime.js';
import { subjectOf, toEvent } from './announcements.js';
import { type Ordering, Outbox } from './outbox.js';
import { startRelay } from './relay.js';

/** Gets events into a stream by way of the outbox, so that they exist exactly if their transaction commits. */
export class Publisher {
  readonly #source: string;
  readonly #outbox: Outbox;
  readonly #relay: Loop;

  constructor(runtime: Runtime, stream: Stream, ordering: Ordering) {
    this.#source = `/${runtime.name}`;
    this.#outbox = new Outbox(runtime.database.db, stream, ordering, runtime.settings.EVENT_RETENTION_HOURS);
    this.#relay = startRelay(runtime, stream, this.#outbox);
  }

  /** With a `revision`, the events are marked as all the parts of it. */
  add(
    session: ClientSession,
    caller: Caller,
    announcements: readonly Announcement[],
    revision?: Pick<RevisionEvent, 'revision' | 'commit' | 'parent'>,
  ): Promise<void> {
    const events = announcements.map((announcement, index) => ({
      subject: subjectOf(announcement),
      event: {
        ...toEvent(announcement, randomUUID(), this.#source, caller),
        ...(revision && { ...revision, index, count: announcements.length }),
      },
    }));
    return this.#outbox.add(session, revision?.revision ?? Date.now(), events);
  }

  /** Nothing on this subject is sent, or sent again. */
  withdraw(session: ClientSession, subject: string): Promise<void> {
    return this.#outbox.remove(session, subject);
  }

  /** Call it after the commit; otherwise the events wait for the next poll. */
  flush(): void {
    this.#relay.wake();
  }
}
