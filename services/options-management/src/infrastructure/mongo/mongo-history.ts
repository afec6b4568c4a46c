import { pack, packed } from '@configurator/chassis';
import { type RevisionEntry, revisionEntrySchema } from '@configurator/contracts';
import type { ClientSession, Collection, Db } from 'mongodb';
import { z } from 'zod';
import type { History, NewRevision, Standing } from '../../domain/catalog/catalog.js';

const FIRST_CHANGES = 20;
const EMPTY: Standing = { stamp: 'empty', groups: 0, rules: 0 };

const { changes: changesSchema } = revisionEntrySchema.shape;
const packedChanges = packed(changesSchema);
const headingSchema = z.object({
  _id: z.int(),
  format: z.literal(1),
  at: z.date(),
  // Version 1.0.0 stored a JWT's subject whatever its type.
  actor: z.coerce.string(),
  summary: z.string(),
  changeCount: z.int(),
  firstChanges: changesSchema,
  standing: z.object({ stamp: z.string(), groups: z.int(), rules: z.int() }),
});

type Heading = z.output<typeof headingSchema>;

function entryOf({ _id, at, actor, summary, changeCount, firstChanges }: Heading): RevisionEntry {
  return { revision: _id, at: at.toISOString(), actor, summary, changeCount, changes: firstChanges };
}

export class MongoHistory implements History {
  readonly #revisions: Collection<Heading & { changes: z.input<typeof packedChanges> }>;
  readonly #session: ClientSession;

  constructor(db: Db, session: ClientSession) {
    this.#revisions = db.collection('revisions');
    this.#session = session;
  }

  async standingAt(revision: number): Promise<Standing> {
    const [newest] = await this.#headings(revision + 1, 1);
    return newest?.standing ?? EMPTY;
  }

  async find(revision: number): Promise<RevisionEntry | undefined> {
    const document = await this.#revisions.findOne({ _id: revision }, { session: this.#session });
    if (!document) return undefined;
    return { ...entryOf(headingSchema.parse(document)), changes: packedChanges.parse(document.changes) };
  }

  async before(revision: number, limit: number): Promise<RevisionEntry[]> {
    return (await this.#headings(revision, limit)).map(entryOf);
  }

  async record(revision: number, actor: string, { summary, changes, standing }: NewRevision): Promise<void> {
    await this.#revisions.insertOne(
      {
        _id: revision,
        format: 1,
        at: new Date(),
        actor,
        summary,
        changeCount: changes.length,
        firstChanges: changes.slice(0, FIRST_CHANGES),
        changes: pack(changes),
        standing,
      },
      { session: this.#session },
    );
  }

  async #headings(before: number, limit: number): Promise<Heading[]> {
    const documents = this.#revisions.find(
      { _id: { $lt: before } },
      { session: this.#session, sort: { _id: -1 }, limit, projection: { changes: 0 } },
    );
    return (await documents.toArray()).map((document) => headingSchema.parse(document));
  }
}
