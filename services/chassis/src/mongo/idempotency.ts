import { Refusal } from '@configurator/shared-kernel';
import type { Binary, ClientSession, Collection, Db } from 'mongodb';
import type { Retry } from '../caller.js';
import { pack, unpack } from './packing.js';

const SHOPPERS_KEEP_MS = 3_600_000;
/** What a record takes besides its reply, with its index entries. */
const RECORD_BYTES = 400;

interface RetryRecord {
  _id: string;
  format: 1;
  fingerprint: string;
  about?: string;
  outcome: Binary;
  expiresAt: Date;
}

/** The results of requests that carried an Idempotency-Key. Refusals change nothing, so they are not kept. */
export class RetryRecords {
  readonly #records: Collection<RetryRecord>;
  readonly #keepMs: number;

  constructor(db: Db, keepHours: number) {
    this.#records = db.collection('idempotency');
    this.#keepMs = keepHours * 3_600_000;
  }

  async recall(retry: Retry, session?: ClientSession): Promise<{ result: unknown } | undefined> {
    const record = await this.#records.findOne({ _id: retry.key }, { session });
    if (!record) return undefined;
    if (record.fingerprint !== retry.fingerprint)
      throw new Refusal('IDEMPOTENCY_KEY_REUSED', 'This Idempotency-Key was used for a different request.');
    return unpack(record.outcome) as { result: unknown };
  }

  async forget(session: ClientSession, about: string): Promise<void> {
    await this.#records.deleteMany({ about }, { session });
  }

  /** Two at once conflict on the insert, and the loser's transaction runs again and finds the record. */
  async once<Result>(
    session: ClientSession,
    retry: Retry,
    work: (session: ClientSession) => Promise<Result>,
  ): Promise<Result> {
    const earlier = await this.recall(retry, session);
    if (earlier) return earlier.result as Result;
    const result = await work(session);
    const outcome = pack({ result });
    retry.charge?.(outcome.length() + RECORD_BYTES);
    await this.#records.insertOne(
      {
        _id: retry.key,
        format: 1,
        fingerprint: retry.fingerprint,
        outcome,
        expiresAt: new Date(Date.now() + (retry.charge ? SHOPPERS_KEEP_MS : this.#keepMs)),
        about: retry.about,
      },
      { session },
    );
    return result;
  }
}
