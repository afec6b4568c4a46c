import { pack, unpack, type Writing } from '@configurator/chassis';
import { same, uniquenessKey } from '@configurator/shared-kernel';
import { type AnyBulkWriteOperation, type ClientSession, type Collection, type Db } from 'mongodb';
import type { Repository, Saving } from '../../domain/catalog/catalog.js';
import { inBatches } from './batches.js';
import { ClaimIndex, type Claims } from './claim-index.js';
import type { Format, Placed } from './formats.js';
import { PastVersions, type Version, versionSchema } from './past-versions.js';

/** Its key is the id in lower case, so the database too refuses a second spelling. */
type Present = Version & { _id: string };

const keyOf = ({ definition }: Placed): string => uniquenessKey(definition.id);

function inOrder<Stored extends Placed>(all: Stored[]): Stored[] {
  return all.sort((one, other) => one.position - other.position);
}

/** Groups or rules within one transaction. */
export class MongoRepository<Stored extends Placed> implements Repository<Stored> {
  readonly #present: Collection<Present>;
  readonly #past: PastVersions;
  readonly #claims: ClaimIndex;
  readonly #format: Format<Stored>;
  readonly #options: { session: ClientSession };
  /** What was asked for by name, so that no transaction reads or parses a thing twice. */
  readonly #seen = new Map<string, { version: Version; stored: Stored } | undefined>();

  constructor(db: Db, session: ClientSession, format: Format<Stored>) {
    this.#present = db.collection(`${format.kind}s`);
    this.#past = new PastVersions(db, session, format.kind);
    this.#claims = new ClaimIndex(db, session);
    this.#format = format;
    this.#options = { session };
  }

  async named(ids: readonly string[]): Promise<Stored[]> {
    const keys = [...new Set(ids.map(uniquenessKey))];
    for (const batch of inBatches(keys.filter((key) => !this.#seen.has(key)))) {
      const documents = await this.#present.find({ _id: { $in: batch } }, this.#options).toArray();
      for (const key of batch) this.#seen.set(key, undefined);
      for (const document of documents)
        this.#seen.set(document._id, {
          version: versionSchema.parse(document),
          stored: this.#read(document),
        });
    }
    return keys.flatMap((key) => this.#seen.get(key)?.stored ?? []);
  }

  async all(): Promise<Stored[]> {
    return this.#readAll(await this.#present.find({}, this.#options).toArray());
  }

  async ids(): Promise<Stored['definition']['id'][]> {
    const documents = this.#present.find({}, this.#options).sort({ position: 1 }).project({ id: 1 });
    return (await documents.toArray()).map(({ id }) => versionSchema.shape.id.parse(id));
  }

  async after(position: number, limit: number): Promise<Stored[]> {
    const documents = this.#present.find({ position: { $gt: position } }, this.#options);
    return this.#readAll(await documents.sort({ position: 1 }).limit(limit).toArray());
  }

  async asOf(revision: number): Promise<Stored[]> {
    const present = await this.#present.find({}, this.#options).toArray();
    const versions = await this.#past.rewind(
      present.map((document) => versionSchema.parse(document)),
      revision,
    );
    return inOrder(versions.map(({ content, position }) => this.#format.read(content, position)));
  }

  /** What it replaces or deletes must have come from `named`. */
  async save(saving: Saving<Stored>, writing: Writing): Promise<void> {
    const { kind } = this.#format;
    const contentOf = (stored: Stored): unknown => this.#format.write(stored).content;
    const outgoing = [
      ...saving.deleted.map((stored) => ({ version: this.#versionOf(stored) })),
      ...saving.kept.flatMap(({ before, after }) =>
        before
          ? [
              {
                version: this.#versionOf(before),
                replaced: { before: contentOf(before), after: contentOf(after) },
              },
            ]
          : [],
      ),
    ];
    await this.#past.keep(outgoing, writing.revision);
    await this.#write(saving, writing.revision);
    await this.#index(saving);
    for (const { definition } of saving.deleted)
      writing.announce({ topic: `options.${kind}`, id: definition.id, action: 'deleted' });
    for (const { before, after } of saving.kept)
      writing.announce(this.#format.announcement(after, before ? 'updated' : 'created'));
  }

  async #write({ kept, deleted }: Saving<Stored>, since: number): Promise<void> {
    for (const stored of deleted) this.#seen.set(keyOf(stored), undefined);
    const documentOf = (stored: Stored): Present => {
      const { definition, position } = stored;
      const { content, ...summary } = this.#format.write(stored);
      const version = {
        format: 1 as const,
        id: definition.id,
        position,
        since,
        content: pack(content),
        ...summary,
      };
      this.#seen.set(keyOf(stored), { version, stored });
      return { _id: keyOf(stored), ...version };
    };
    // The driver sends each run of one kind of operation as one command.
    const operations: AnyBulkWriteOperation<Present>[] = [
      ...inBatches(deleted.map(keyOf)).map((keys) => ({ deleteMany: { filter: { _id: { $in: keys } } } })),
      ...kept
        .filter(({ before }) => before)
        .map(({ after }) => ({
          replaceOne: { filter: { _id: keyOf(after) }, replacement: documentOf(after) },
        })),
      ...kept
        .filter(({ before }) => !before)
        .map(({ after }) => ({ insertOne: { document: documentOf(after) } })),
    ];
    if (operations.length > 0) await this.#present.bulkWrite(operations, this.#options);
  }

  async #index({ kept, deleted }: Saving<Stored>): Promise<void> {
    const outdated = deleted.map(({ definition }) => definition.id);
    const fresh: Claims = new Map();
    for (const { before, after } of kept) {
      const claims = this.#format.claims(after);
      if (before && same(this.#format.claims(before), claims)) continue;
      if (before) outdated.push(after.definition.id);
      fresh.set(after.definition.id, claims);
    }
    await this.#claims.update(this.#format.kind, outdated, fresh);
  }

  #versionOf(stored: Stored): Version {
    const seen = this.#seen.get(keyOf(stored));
    if (!seen) throw new Error(`The ${this.#format.kind} ${stored.definition.id} was never loaded.`);
    return seen.version;
  }

  #read(document: unknown): Stored {
    const { content, position } = versionSchema.parse(document);
    return this.#format.read(unpack(content), position);
  }

  #readAll(documents: readonly unknown[]): Stored[] {
    return inOrder(documents.map((document) => this.#read(document)));
  }
}
