import type { Announcement, Stream } from '@configurator/contracts';
import type { ClientSession, Collection } from 'mongodb';
import type { Runtime } from '../runtime.js';
import { subjectOf } from './announcements.js';
import type { Publisher } from './publisher.js';

const POLL_MS = 2_000;
const BATCH = 200;
/** A relay may have read the event from the outbox just before it went, and deliver it afterwards. */
const SECOND_LOOK_MS = 60_000;

type Address = Pick<Announcement, 'topic' | 'id' | 'action'>;

interface Erasure {
  /** The subject. */
  _id: string;
  format: 1;
  stream: string;
  dueAt: Date;
  lookedOnce: boolean;
}

/**
 * Takes a published event back, with all its parts: out of the outbox at once, and out of the stream as soon as NATS
 * can be reached. It runs beside the relay, so that a stream which forbids deleting holds up no event.
 */
export class Eraser {
  readonly #runtime: Runtime;
  readonly #stream: Stream;
  readonly #publisher: Publisher;
  readonly #erasures: Collection<Erasure>;

  constructor(runtime: Runtime, stream: Stream, publisher: Publisher) {
    this.#runtime = runtime;
    this.#stream = stream;
    this.#publisher = publisher;
    this.#erasures = runtime.database.db.collection('erasures');
    runtime.every(`erase from ${stream.name}`, POLL_MS, () => this.#eraseDue());
  }

  async add(session: ClientSession, event: Address): Promise<void> {
    const _id = subjectOf(event);
    await this.#publisher.withdraw(session, _id);
    const erasure = { format: 1, stream: this.#stream.name, dueAt: new Date(), lookedOnce: false } as const;
    await this.#erasures.replaceOne({ _id }, erasure, { session, upsert: true });
  }

  /** Call it after the commit. If it fails, the next poll tries again and logs why. */
  async flush(event: Address): Promise<void> {
    const { bus, streams } = this.#runtime;
    if (bus.connected) await streams.erase(this.#stream, subjectOf(event)).catch(() => undefined);
  }

  async #eraseDue(): Promise<void> {
    const due = this.#erasures.find(
      { stream: this.#stream.name, dueAt: { $lte: new Date() } },
      { limit: BATCH },
    );
    for (const { _id, dueAt, lookedOnce } of await due.toArray()) {
      await this.#runtime.streams.erase(this.#stream, _id);
      const next = { dueAt: new Date(Date.now() + SECOND_LOOK_MS), lookedOnce: true };
      if (lookedOnce) await this.#erasures.deleteOne({ _id });
      else await this.#erasures.updateOne({ _id, dueAt }, { $set: next });
    }
  }
}
