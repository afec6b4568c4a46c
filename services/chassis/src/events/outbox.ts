import type { CloudEvent, Stream } from '@configurator/contracts';
import type { ClientSession, Collection, Db, Filter } from 'mongodb';
import type { Message, StreamState } from '../nats/streams.js';
import { toMessages } from '../nats/parts.js';

const UNSENT = '';
const LOST = 'lost';
const BATCH = 500;

interface Row {
  _id: string;
  format: 1;
  stream: string;
  order: number;
  position: number;
  subject: string;
  payload: string;
  traceparent?: string;
  tracestate?: string;
  createdAt: Date;
  /** The incarnation of the stream that took it, and where. `UNSENT` or `LOST` while it waits. */
  sentTo: string;
  sequence?: number;
  expiresAt?: Date;
}

/** Revisions commit in their order. Of two times, the earlier may commit later. */
export type Ordering = 'by revision' | 'by time';

/** One stream's messages in the database: those to send, and for a time those sent, in case NATS loses them. */
export class Outbox {
  readonly #rows: Collection<Row>;
  readonly #stream: string;
  readonly #ordering: Ordering;
  readonly #keepMs: number;
  /**
   * Every earlier revision has been sent once. Reading starts here because, for minutes after a row is sent,
   * MongoDB still steps over its old index entry.
   */
  #from = 0;

  constructor(db: Db, stream: Stream, ordering: Ordering, keepHours: number) {
    this.#rows = db.collection('outbox');
    this.#stream = stream.name;
    this.#ordering = ordering;
    this.#keepMs = keepHours * 3_600_000;
  }

  /** Messages go out by rising `order`, and within one call as given. */
  async add(
    session: ClientSession,
    order: number,
    events: readonly { subject: string; event: CloudEvent }[],
  ): Promise<void> {
    const common = { format: 1 as const, stream: this.#stream, order, createdAt: new Date(), sentTo: UNSENT };
    let position = 0;
    // In batches, between which other requests are served.
    for (let from = 0; from < events.length; from += BATCH) {
      const rows = events.slice(from, from + BATCH).flatMap(({ subject, event }) => {
        const { traceparent, tracestate } = event;
        const row = { subject, traceparent, tracestate, ...common };
        return toMessages(event).map(({ id, payload }) => ({
          _id: id,
          payload,
          position: position++,
          ...row,
        }));
      });
      await this.#rows.insertMany(rows, { session });
    }
  }

  async remove(session: ClientSession, subject: string): Promise<void> {
    await this.#rows.deleteMany({ stream: this.#stream, subject }, { session });
  }

  async unsent(): Promise<(Message & Pick<Row, 'order' | 'createdAt'>)[]> {
    const stream = this.#stream;
    const rows = await this.#rows
      .find({
        $or: [
          { stream, sentTo: LOST },
          { stream, sentTo: UNSENT, order: { $gte: this.#from } },
        ],
      })
      .sort({ order: 1, position: 1 })
      .limit(BATCH)
      .toArray();
    if (rows[0] && this.#ordering === 'by revision') this.#from = rows[0].order;
    return rows.map((row) => ({ ...row, id: row._id }));
  }

  /** `sequences` has each message's place in the stream, by its id. */
  async markSent(incarnation: string, sequences: ReadonlyMap<string, number>): Promise<void> {
    if (sequences.size === 0) return;
    // A place that is given out again was lost with the stream's tail.
    await this.#resend({
      sentTo: incarnation,
      sequence: { $in: [...sequences.values()] },
      _id: { $nin: [...sequences.keys()] },
    });
    const expiresAt = new Date(Date.now() + this.#keepMs);
    await this.#rows.bulkWrite(
      [...sequences].map(([_id, sequence]) => ({
        updateOne: { filter: { _id }, update: { $set: { sentTo: incarnation, sequence, expiresAt } } },
      })),
    );
  }

  /**
   * An edit can give a stream another incarnation. It is still the same stream if it has the last message that
   * was sent to the former one, in the same place; then nothing needs to be sent again.
   */
  async recognise(
    incarnation: string,
    idAt: (sequence: number) => Promise<string | undefined>,
  ): Promise<void> {
    const stream = this.#stream;
    const other = await this.#rows.findOne({ stream, sentTo: { $nin: [UNSENT, LOST, incarnation] } });
    if (!other) return;
    const last = await this.#rows.findOne({ sentTo: other.sentTo }, { sort: { sequence: -1 } });
    if (last?.sequence !== undefined && (await idAt(last.sequence))?.startsWith(last._id))
      await this.#rows.updateMany({ sentTo: other.sentTo }, { $set: { sentTo: incarnation } });
  }

  /** Queues again what went to an earlier incarnation of the stream, or past its present end, and what a read passed over. */
  async resendLost({ incarnation, lastSequence }: StreamState): Promise<number> {
    return (
      (await this.#resend({ stream: this.#stream, sentTo: { $nin: [UNSENT, LOST, incarnation] } })) +
      (await this.#resend({ stream: this.#stream, sentTo: UNSENT, order: { $lt: this.#from } })) +
      (await this.#resend({ sentTo: incarnation, sequence: { $gt: lastSequence } }))
    );
  }

  async #resend(filter: Filter<Row>): Promise<number> {
    const update = { $set: { sentTo: LOST }, $unset: { sequence: true, expiresAt: true } } as const;
    return (await this.#rows.updateMany(filter, update)).modifiedCount;
  }
}
