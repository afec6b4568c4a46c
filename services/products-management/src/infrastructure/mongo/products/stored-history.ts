import type { ProductRevision } from '@configurator/contracts';
import type { ProductIdentity } from '@configurator/shared-kernel';
import type { ClientSession, Db } from 'mongodb';
import type { History } from '../../../application/products/ports.js';
import type { PastEntries } from '../../../domain/product-edits/change-request.js';
import { type Change, summaryOf } from '../../../domain/product-edits/changes.js';
import {
  type Heading,
  headingSchema,
  headingsOf,
  type Step,
  stepSchema,
  stepsOf,
} from './history-documents.js';
import { BATCH } from './batches.js';
import { firstOf } from './history-recorder.js';
import { entriesAsOf, entriesWithout, rewind } from './rewind.js';

function changeOf(step: Step): Change {
  const { kind, id, action } = step;
  if (step.action !== 'updated') return { kind, id, action };
  return { kind, id, action, fields: step.details.fields, prices: step.details.prices };
}

function revisionOf({ _id, at, actor, summary, changeCount, firstChanges }: Heading): ProductRevision {
  return { revision: _id, at: at.toISOString(), actor, summary, changeCount, changes: firstChanges };
}

export class StoredHistory implements History {
  readonly #db: Db;
  readonly #session: ClientSession;
  readonly #revision: () => Promise<number>;

  /** `revision` gives the newest that is committed. */
  constructor(db: Db, session: ClientSession, revision: () => Promise<number>) {
    this.#db = db;
    this.#session = session;
    this.#revision = revision;
  }

  async present(): Promise<{ revision: number; stamp: string }> {
    const revision = await this.#revision();
    const [newest] = await this.#headings(revision + 1, 1);
    return { revision, stamp: newest?.stamp ?? 'empty' };
  }

  async before(revision: number, limit: number, product?: ProductIdentity): Promise<ProductRevision[]> {
    if (product === undefined) return (await this.#headings(revision, limit)).map(revisionOf);
    const options = { session: this.#session, sort: { revision: -1 }, projection: { revision: 1 } } as const;
    const found: ProductRevision[] = [];
    let below = revision;
    while (found.length < limit) {
      const step = await stepsOf(this.#db).findOne({ product, revision: { $lt: below } }, options);
      const entry = step && (await this.find(step.revision, product));
      if (!entry) break;
      found.push({ ...entry, changes: firstOf(entry.changes) });
      below = entry.revision;
    }
    return found;
  }

  async find(revision: number, product?: ProductIdentity): Promise<ProductRevision | undefined> {
    const [heading] = await this.#headings(revision + 1, 1);
    if (heading?._id !== revision) return undefined;
    const filter = { revision, ...(product !== undefined && { product }) };
    const changes: Change[] = [];
    for await (const step of stepsOf(this.#db).find(filter, {
      session: this.#session,
      sort: { position: 1 },
      batchSize: BATCH,
    }))
      changes.push(changeOf(stepSchema.parse(step)));
    if (changes.length === 0) return undefined;
    const summary = summaryOf(changes, heading.occasion);
    return { ...revisionOf(heading), summary, changeCount: changes.length, changes };
  }

  /** A delta fits only the version that it was taken from, so one unrecorded write bars the way. */
  async reaches(revision: number): Promise<boolean> {
    const recorded = await headingsOf(this.#db).countDocuments(
      { _id: { $gt: revision } },
      { session: this.#session },
    );
    return revision + recorded === (await this.#revision());
  }

  async asOf(revision: number, product?: ProductIdentity): Promise<PastEntries> {
    return entriesAsOf(await rewind(this.#db, this.#session, revision, product));
  }

  async without(revision: number, product?: ProductIdentity): Promise<PastEntries> {
    return entriesWithout(await rewind(this.#db, this.#session, revision - 1, product), revision);
  }

  async #headings(below: number, limit: number): Promise<Heading[]> {
    const options = { session: this.#session, sort: { _id: -1 }, limit } as const;
    const documents = await headingsOf(this.#db)
      .find({ _id: { $lt: below } }, options)
      .toArray();
    return documents.map((document) => headingSchema.parse(document));
  }
}
