import { type Migration, unpack } from '@configurator/chassis';
import { configurationsStream } from '@configurator/contracts';
import type { Binary, Collection, Db, Document } from 'mongodb';
import { fromDocument, listingOf, type Stored } from './documents.js';
import { NEWEST_FIRST } from './search.js';

const BATCH = 500;
/** How long a draft lasted by default in version 1.0.0, which did not store when one was started. */
const DRAFT_LIFE_MS = 30 * 24 * 3_600_000;

/** Sets a field, with any others that `fieldsFor` gives, in the documents that lack it. */
async function fillIn(
  collection: Collection<Stored>,
  field: string,
  fieldsFor: (document: Stored) => Document | undefined,
): Promise<void> {
  const lacking = { [field]: { $exists: false } };
  const cursor = collection.find(lacking, { batchSize: BATCH });
  while (await cursor.hasNext()) {
    const updates = cursor.readBufferedDocuments().flatMap((document) => {
      const $set = fieldsFor(document);
      return $set ? [{ updateOne: { filter: { _id: document._id, ...lacking }, update: { $set } } }] : [];
    });
    if (updates.length > 0) await collection.bulkWrite(updates, { ordered: false });
  }
}

export function listedFields(document: Stored): { listedAt: Date } {
  const { state } = fromDocument(document);
  if (state.status === 'confirmed') return listingOf(state);
  return { listedAt: new Date(Math.min(state.expiresAt.getTime() - DRAFT_LIFE_MS, Date.now())) };
}

function aboutWhich({ outcome }: Stored): Document | undefined {
  const { result } = unpack(outcome as Binary) as { result?: { id?: unknown; json?: unknown } | null };
  return typeof result?.json === 'string' ? { about: result.id } : undefined;
}

async function prepareListsAndErasing(db: Db): Promise<void> {
  const configurations = db.collection<Stored>('configurations');
  await fillIn(configurations, 'listedAt', listedFields);
  await configurations.createIndexes([
    { key: { status: 1, ...NEWEST_FIRST } },
    { key: { product: 1, status: 1, ...NEWEST_FIRST } },
  ]);
  const receipts = db.collection<Stored>('idempotency');
  await fillIn(receipts, 'about', aboutWhich);
  await receipts.createIndexes([{ key: { about: 1 }, sparse: true }]);
  await db
    .collection('outbox')
    .createIndexes([{ key: { subject: 1 }, partialFilterExpression: { stream: configurationsStream.name } }]);
  await db.collection('erasures').createIndex({ stream: 1 });
}

export const configurationMigrations: readonly Migration[] = [
  {
    id: 'configurations-1',
    async up(db): Promise<void> {
      await db.collection('configurations').createIndexes([{ key: { expiresAt: 1 }, expireAfterSeconds: 0 }]);
    },
  },
  { id: 'configurations-2', up: prepareListsAndErasing },
];
