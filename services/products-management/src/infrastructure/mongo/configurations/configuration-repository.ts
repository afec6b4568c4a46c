import { type Caller, type Database, Eraser, Publisher, type Runtime } from '@configurator/chassis';
import { configurationsStream, type Page, toPage } from '@configurator/contracts';
import type { ClientSession, Collection } from 'mongodb';
import type {
  ConfigurationQuery,
  ConfigurationRepository,
  Listed,
  Receipt,
} from '../../../application/configurations/ports.js';
import type { ConfigurationIdentity } from '../../../domain/configuration/confirmation.js';
import type { ProductConfiguration } from '../../../domain/configuration/product-configuration.js';
import { fromDocument, fromStoredReceipt, type Stored, toDocument, toStoredReceipt } from './documents.js';
import { listedFields } from './migrations.js';
import { cursorOf, filterOf, NEWEST_FIRST } from './search.js';

const topic = 'products.configuration';

/** Ends a transaction without recording its Idempotency-Key. */
class NoMatch extends Error {}

export class MongoConfigurationRepository implements ConfigurationRepository {
  readonly #database: Database;
  readonly #publisher: Publisher;
  readonly #eraser: Eraser;
  readonly #documents: Collection<Stored>;

  constructor(runtime: Runtime) {
    this.#database = runtime.database;
    this.#publisher = new Publisher(runtime, configurationsStream, 'by time');
    this.#eraser = new Eraser(runtime, configurationsStream, this.#publisher);
    this.#documents = runtime.database.db.collection('configurations');
  }

  async find(id: ConfigurationIdentity): Promise<ProductConfiguration | undefined> {
    const document = await this.#documents.findOne({ _id: id });
    return document ? fromDocument(document) : undefined;
  }

  async list(query: ConfigurationQuery, now: Date): Promise<Page<Listed>> {
    const documents = await this.#documents
      .find(filterOf(query, now), { sort: NEWEST_FIRST, limit: query.limit + 1 })
      .toArray();
    const rows = documents.map((document) => ({
      configuration: fromDocument(document),
      listedAt: (document.listedAt as Date | undefined) ?? listedFields(document).listedAt,
    }));
    return toPage(rows, query.limit, cursorOf);
  }

  async recall({ retry }: Caller): Promise<Receipt | undefined> {
    const record = retry && (await this.#database.retries.recall(retry));
    return record && fromStoredReceipt(record.result);
  }

  async save(configuration: ProductConfiguration, receipt: Receipt, caller: Caller): Promise<boolean> {
    const { id } = configuration;
    const data = configuration.isConfirmed() ? configuration.state : undefined;
    if (!caller.retry && !data) return this.#write(configuration);
    const stored = toStoredReceipt(receipt);
    const result = await this.#database
      .transact(
        async (session) => {
          if (!(await this.#write(configuration, session))) throw new NoMatch();
          if (data) await this.#publisher.add(session, caller, [{ topic, id, action: 'confirmed', data }]);
          return stored;
        },
        caller.retry && { ...caller.retry, about: id },
      )
      .catch(unlessNoMatch);
    if (data) this.#publisher.flush();
    // Any other result is that of a repeat which came first.
    return result === stored;
  }

  async erase(id: ConfigurationIdentity, caller: Caller): Promise<boolean> {
    const erased = await this.#database
      .transact(async (session) => {
        const document = await this.#documents.findOneAndDelete(
          { _id: id },
          { session, projection: { status: 1 } },
        );
        if (!document) throw new NoMatch();
        await this.#database.retries.forget(session, id);
        if (document.status === 'confirmed')
          await this.#eraser.add(session, { topic, id, action: 'confirmed' });
        await this.#publisher.add(session, caller, [{ topic, id, action: 'erased' }]);
        return true;
      }, caller.retry)
      .catch(unlessNoMatch);
    if (!erased) return false;
    await this.#eraser.flush({ topic, id, action: 'confirmed' });
    this.#publisher.flush();
    return true;
  }

  async #write(configuration: ProductConfiguration, session?: ClientSession): Promise<boolean> {
    const { id: _id, version } = configuration;
    const document = toDocument(configuration);
    if (version === 1)
      return (await this.#documents.insertOne({ _id, ...document, listedAt: new Date() }, { session }))
        .acknowledged;
    const last = { _id, version: version - 1 };
    // A draft keeps its place in the list.
    const { matchedCount } = await (configuration.isConfirmed()
      ? this.#documents.replaceOne(last, document, { session })
      : this.#documents.updateOne(last, { $set: document }, { session }));
    return matchedCount === 1;
  }
}

function unlessNoMatch(error: unknown): undefined {
  if (error instanceof NoMatch) return undefined;
  throw error;
}
