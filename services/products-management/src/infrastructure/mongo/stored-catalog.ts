import {
  type Database,
  type DatedHead,
  type Migration,
  pack,
  packed,
  sameHead,
  StoredHead,
} from '@configurator/chassis';
import { groupSchema, type Head, ruleSchema } from '@configurator/contracts';
import { encodeRule } from '@configurator/contracts/convert';
import type { Binary, ClientSession, Collection } from 'mongodb';
import { z } from 'zod';
import type { CatalogChange } from '../../domain/options/option-provider.js';
import { decodeChange } from '../wire/catalog-change.js';

const entrySchema = z.discriminatedUnion('kind', [
  z.object({ format: z.literal(1), kind: z.literal('group'), value: packed(groupSchema) }),
  z.object({ format: z.literal(1), kind: z.literal('rule'), value: packed(ruleSchema) }),
]);

interface Entry {
  _id: string;
  format: 1;
  kind: 'group' | 'rule';
  value: Binary;
}

/** The number of entries at the stored head, which shows up a copy that was wiped in part. */
interface Tally {
  _id: 'tally';
  format: 1;
  kind: 'tally';
  entries: number;
}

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
  save({ head, entries, changeSince, whole }: Saving): Promise<boolean> {
    return this.#database.transact(async (session) => {
      const stored = await (whole ? this.#headIfWhole(session) : this.#head.read(session));
      if (stored && stored.revision > head.revision) return true;
      if (stored && sameHead(stored, head)) {
        if (stored.at < head.at) await this.#head.write(session, head, head.at);
        return true;
      }
      const change = (stored && changeSince(stored)) ?? whole;
      if (!change) return false;
      await this.#head.write(session, head, head.at);
      if (change === whole) await this.#documents.deleteMany({}, { session });
      await this.#write(session, change, entries);
      return true;
    });
  }

  /** Makes the next check find the copy incomplete. */
  async discard(): Promise<void> {
    await this.#documents.deleteMany({});
  }

  async #headIfWhole(session: ClientSession): Promise<DatedHead | undefined> {
    const tally = await this.#documents.findOne<Tally>({ _id: 'tally' }, { session });
    const entries = await this.#documents.countDocuments({ kind: { $in: ['group', 'rule'] } }, { session });
    return tally?.entries === entries ? this.#head.read(session) : undefined;
  }

  async #write(session: ClientSession, change: CatalogChange, entries: number): Promise<void> {
    const entry = (kind: Entry['kind'], value: { id: string }): Entry => ({
      _id: `${kind}:${value.id}`,
      format: 1,
      kind,
      value: pack(value),
    });
    const fresh: (Entry | Tally)[] = [
      ...change.groups.map((group) => entry('group', group)),
      ...change.rules.map((rule) => entry('rule', encodeRule(rule))),
      { _id: 'tally', format: 1, kind: 'tally', entries },
    ];
    const outdated = [
      ...fresh.map(({ _id }) => _id),
      ...change.deletedGroups.map((id) => `group:${id}`),
      ...change.deletedRules.map((id) => `rule:${id}`),
    ];
    await this.#documents.deleteMany({ _id: { $in: outdated } }, { session });
    await this.#documents.insertMany(fresh, { session });
  }
}
