import { randomUUID } from 'node:crypto';
import { type Database, type DatedHead, type Migration, sameHead, StoredHead } from '@configurator/chassis';
import type { Head } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { ClientSession, Collection } from 'mongodb';
import type { CatalogChange } from '../../domain/options/option-provider.js';
import { decodeChange } from '../wire/catalog-change.js';
import { entriesOf, type Entry, entrySchema, type Tally, tallyOf } from './catalog-entries.js';

const BATCH = 1_000;
/** A replica that has not got on with writing the copy for so long is taken to be dead. */
const WRITER_SILENCE_MS = 15_000;

export const catalogCacheMigrations: readonly Migration[] = [
  {
    id: 'catalog-cache-1',
    async up(db): Promise<void> {
      await db.collection('catalogCache').createIndexes([{ key: { kind: 1 } }]);
    },
  },
];

export interface CatalogState {
  readonly head: DatedHead;
  /** The whole catalog, as the change that makes it from nothing. */
  readonly whole: CatalogChange;
}

interface Saving {
  readonly head: DatedHead;
  /** How many groups and rules the catalog has. */
  readonly entries: number;
  /** The difference from a head that this replica has been at. */
  readonly changeSince: (stored: Head) => CatalogChange | undefined;
  readonly whole: CatalogChange | undefined;
}

/** The copy of the catalog in this service's database, which all replicas share and start from. */
export class StoredCatalog {
  readonly #database: Database;
  readonly #head: StoredHead;
  readonly #documents: Collection<Entry | Tally>;

  constructor(database: Database) {
    this.#database = database;
    this.#head = new StoredHead(database.db, 'catalogCache');
    this.#documents = database.db.collection('catalogCache');
  }

  /** Undefined unless a whole copy is there. */
  load(): Promise<CatalogState | undefined> {
    return this.#database.transact(async (session) => {
      const head = await this.#headIfWhole(session);
      if (!head) return undefined;
      const documents = await this.#documents.find({ kind: { $ne: 'tally' } }, { session }).toArray();
      const entries = documents.map((document) => entrySchema.parse(document));
      const groups = entries.flatMap((entry) => (entry.kind === 'group' ? [entry.value] : []));
      const rules = entries.flatMap((entry) => (entry.kind === 'rule' ? [entry.value] : []));
      return { head, whole: decodeChange({ groups, rules }) };
    });
  }

  /**
   * Brings the copy up to `saving.head`, unless another replica has taken it further. False if that takes
   * the whole catalog and `saving` lacks it. Only with the whole catalog is the copy checked for lost parts.
   */
  async save(saving: Saving): Promise<boolean> {
    const saved = await this.#saveAtOnce(saving).catch((error: unknown) => {
      if (error instanceof Refusal && error.code === 'LIMIT_EXCEEDED') return false;
      throw error;
    });
    if (saved || !saving.whole) return saved;
    await this.#writeAnew(saving.head, saving.whole, saving.entries);
    return true;
  }

  /** Makes the next check find the copy incomplete. */
  async discard(): Promise<void> {
    await this.#documents.deleteMany({});
  }

  #saveAtOnce({ head, entries, changeSince, whole }: Saving): Promise<boolean> {
    return this.#database.transact(async (session) => {
      const stored = await (whole ? this.#headIfWhole(session) : this.#head.read(session));
      if (stored && stored.revision > head.revision) return true;
      if (stored && sameHead(stored, head)) {
        if (stored.at < head.at) await this.#head.write(session, head, head.at);
        return true;
      }
      const change = (stored && changeSince(stored)) ?? (entries <= BATCH ? whole : undefined);
      if (!change) return false;
      await this.#head.write(session, head, head.at);
      if (change === whole) await this.#documents.deleteMany({}, { session });
      await this.#write(session, change, entries);
      return true;
    });
  }

  /**
   * A large catalog fits no transaction. Until the last step the copy has no head and a wrong tally, so nobody
   * reads it or builds on it. Each step holds the tally, which keeps two replicas from writing at once.
   */
  async #writeAnew(head: DatedHead, whole: CatalogChange, entries: number): Promise<void> {
    const writer = randomUUID();
    const step = <Result>(
      work: (session: ClientSession) => Promise<Result>,
      isFirst = false,
    ): Promise<Result> =>
      this.#database.transact(async (session) => {
        const tally = await this.#documents.findOne<Tally>({ _id: 'tally' }, { session });
        const isFree = isFirst && Date.now() - (tally?.at?.getTime() ?? 0) > WRITER_SILENCE_MS;
        if (!isFree && tally?.writer !== writer)
          throw new Error('Another replica is writing the stored catalog.');
        const held = { ...tallyOf(-1), writer, at: new Date() };
        await this.#documents.replaceOne({ _id: 'tally' }, held, { session, upsert: true });
        return work(session);
      });
    const deleteSome = async (session: ClientSession): Promise<number> => {
      const some = this.#documents.find(
        { _id: { $ne: 'tally' } },
        { session, limit: BATCH, projection: { _id: 1 } },
      );
      const ids = (await some.toArray()).map(({ _id }) => _id);
      return (await this.#documents.deleteMany({ _id: { $in: ids } }, { session })).deletedCount;
    };
    await step((session) => this.#head.clear(session), true);
    for (let deleted = BATCH; deleted === BATCH;) deleted = await step(deleteSome);
    for (const batch of entriesOf(whole, BATCH))
      await step((session) => this.#documents.insertMany(batch, { session }));
    await step(async (session) => {
      await this.#head.write(session, head, head.at);
      await this.#documents.replaceOne({ _id: 'tally' }, tallyOf(entries), { session });
    });
  }

  async #headIfWhole(session: ClientSession): Promise<DatedHead | undefined> {
    const tally = await this.#documents.findOne<Tally>({ _id: 'tally' }, { session });
    const entries = await this.#documents.countDocuments({ kind: { $in: ['group', 'rule'] } }, { session });
    return tally?.entries === entries ? this.#head.read(session) : undefined;
  }

  async #write(session: ClientSession, change: CatalogChange, entries: number): Promise<void> {
    const deleted = [
      ...change.deletedGroups.map((id) => `group:${id}`),
      ...change.deletedRules.map((id) => `rule:${id}`),
    ];
    await this.#documents.deleteMany({ _id: { $in: [...deleted, 'tally'] } }, { session });
    for (const batch of entriesOf(change, BATCH)) {
      await this.#documents.deleteMany({ _id: { $in: batch.map(({ _id }) => _id) } }, { session });
      await this.#documents.insertMany(batch, { session });
    }
    await this.#documents.insertOne(tallyOf(entries), { session });
  }
}
