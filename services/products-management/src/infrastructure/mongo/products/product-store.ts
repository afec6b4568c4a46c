import { type Caller, type Database, retainHistory, RevisionLog, type Runtime } from '@configurator/chassis';
import { productsFeed, type UsageSnapshot } from '@configurator/contracts';
import type { ClientSession } from 'mongodb';
import type { ProductStore, Reader, Writer } from '../../../application/products/ports.js';
import { rowsOf, usageRowSchema } from './documents.js';
import { forgetHistory } from './history-documents.js';
import { StoredReader, type TaxonomyMemo } from './stored-reader.js';
import { StoredWriter } from './stored-writer.js';

/** Every write raises the products feed's revision, so writes of all replicas happen one after another. */
export class MongoProductStore implements ProductStore {
  readonly #database: Database;
  readonly #log: RevisionLog;
  readonly #memo: TaxonomyMemo = {};

  constructor(runtime: Runtime) {
    this.#database = runtime.database;
    this.#log = new RevisionLog(runtime, productsFeed, (session) => this.#usage(session));
    retainHistory(runtime, (before) => forgetHistory(runtime.database.db, before));
  }

  /** Changes with every write. */
  async version(): Promise<string> {
    return (await this.#log.head()).commit;
  }

  read<Result>(work: (reader: Reader) => Promise<Result>): Promise<Result> {
    return this.#database.transact((session) =>
      work(
        new StoredReader(
          this.#database.db,
          session,
          this.#memo,
          async () => (await this.#log.head(session)).revision,
        ),
      ),
    );
  }

  async write<Result>(caller: Caller, work: (writer: Writer) => Promise<Result>): Promise<Result> {
    const committed = await this.#log.commit(caller, (writing) =>
      work(new StoredWriter(this.#database.db, writing, this.#memo, caller.actor)),
    );
    return committed.result;
  }

  async #usage(session: ClientSession): Promise<UsageSnapshot> {
    const projection = { format: 1, id: 1, usage: 1 };
    const rows = await rowsOf(this.#database.db, 'product').find({}, { session, projection }).toArray();
    return {
      format: 1,
      products: rows.map((row) => usageRowSchema.parse(row)).map(({ id, usage }) => ({ id, usage })),
    };
  }
}
