import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { isInUse } from '@configurator/chassis';
import type { Db, Document, IndexDescription, MongoClient } from 'mongodb';
import { type Entry, readEntries, writeEntries } from './backup-file.js';
import { findBinary } from './binaries.js';
import { StackError } from './errors.js';
import { startMongo, withMongo } from './mongo.js';
import { ProcessRecords } from './process-records.js';
import { dataFolder, readStackState } from './stack-state.js';
import { Supervisor } from './supervisor.js';

const BATCH_SIZE = 200;
/** A service refuses a database with a migration that it does not know, and so one that is half restored. */
const UNFINISHED = { _id: 'an unfinished restore' };

export interface BackupSummary {
  readonly database: string;
  readonly takenAt: string;
  readonly documents: number;
}

/** Without a URL it is the local stack's MongoDB, which is started for the occasion if it is not running. */
async function withServer<Result>(
  url: string | undefined,
  use: (client: MongoClient) => Promise<Result>,
): Promise<Result> {
  if (url) return withMongo(url, use);
  const folder = dataFolder();
  if (!existsSync(join(folder, 'mongo')))
    throw new StackError(`${folder} holds no local stack. Set MONGODB_URL, or DATA_DIR.`);
  const running = new ProcessRecords(folder).otherLauncher() !== undefined && readStackState()?.mongodbUrl;
  if (running) return withMongo(running, use);
  const supervisor = new Supervisor(folder);
  try {
    await supervisor.claim();
    const plan = {
      binary: await findBinary('mongod'),
      folder: join(folder, 'mongo'),
      size: 1,
      observe: supervisor.observe,
    };
    return await withMongo((await startMongo(plan)).url, use);
  } finally {
    await supervisor.stop();
  }
}

async function* entriesOf(database: Db): AsyncGenerator<Entry> {
  const collections = await database.listCollections({ type: 'collection' }, { nameOnly: false }).toArray();
  if (collections.length === 0)
    throw new StackError(`There is no database "${database.databaseName}" to back up.`);
  yield { format: 1, database: database.databaseName, takenAt: new Date().toISOString() };
  // Every read in a snapshot session sees the moment of the first, whatever is written meanwhile.
  const session = database.client.startSession({ snapshot: true });
  try {
    for (const { name, options = {} } of collections) {
      const collection = database.collection(name);
      yield { collection: name, options, indexes: await collection.indexes() };
      for await (const document of collection.find({}, { session, promoteValues: false })) yield { document };
    }
  } finally {
    await session.endSession();
  }
}

async function verify(file: string): Promise<BackupSummary> {
  let summary: BackupSummary | undefined;
  for await (const entry of readEntries(file)) {
    if ('format' in entry) summary = { database: entry.database, takenAt: entry.takenAt, documents: 0 };
    if ('document' in entry && summary) summary = { ...summary, documents: summary.documents + 1 };
  }
  if (summary === undefined) throw new StackError(`${file} cannot be read as a backup: it has no header.`);
  return summary;
}

/** Writes one service's database to a file, as of one moment, while the service goes on running. */
export async function backup(plan: { url?: string; database: string; file: string }): Promise<BackupSummary> {
  await withServer(plan.url, (client) => writeEntries(plan.file, entriesOf(client.db(plan.database))));
  return verify(plan.file);
}

async function refuseIfInUse(database: Db): Promise<void> {
  const inUse = await database.client
    .db('admin')
    .aggregate([
      { $currentOp: { allUsers: true, idleConnections: true } },
      { $match: { appName: `configurator/${database.databaseName}` } },
    ])
    .toArray()
    .then((connections) => connections.length > 0)
    // That takes the privilege `inprog`. Without it, the answer takes a few seconds.
    .catch(() => isInUse(database));
  if (inUse)
    throw new StackError(
      `A service is using the database "${database.databaseName}". Stop all its replicas first.`,
    );
}

async function fill(database: Db, file: string): Promise<void> {
  let name = '';
  const batch: Document[] = [];
  const flush = async (): Promise<unknown> =>
    batch.length > 0 && database.collection(name).insertMany(batch.splice(0));
  for await (const entry of readEntries(file)) {
    if ('document' in entry && batch.push(entry.document) >= BATCH_SIZE) await flush();
    if (!('collection' in entry)) continue;
    await flush();
    name = entry.collection;
    if (name !== 'migrations') await database.createCollection(name, entry.options);
    const indexes = entry.indexes.filter((index) => index.name !== '_id_') as IndexDescription[];
    if (indexes.length > 0) await database.command({ createIndexes: name, indexes });
  }
  await flush();
}

/** Reads the whole file before it touches the database, which is by default the one that was backed up. */
export async function restore(plan: {
  url?: string;
  database?: string;
  file: string;
  replace?: boolean;
}): Promise<BackupSummary> {
  const summary = await verify(plan.file);
  const name = plan.database ?? summary.database;
  await withServer(plan.url, async (client) => {
    const database = client.db(name, { writeConcern: { w: 'majority' } });
    await refuseIfInUse(database);
    const present = await database.collections();
    if (present.length > 0 && !plan.replace)
      throw new StackError(`The database "${name}" is not empty. Use --replace to discard what it holds.`);
    const migrations = database.collection<typeof UNFINISHED>('migrations');
    await migrations.replaceOne(UNFINISHED, {}, { upsert: true });
    await migrations.deleteMany({ _id: { $ne: UNFINISHED._id } });
    for (const collection of present) if (collection.collectionName !== 'migrations') await collection.drop();
    await fill(database, plan.file);
    await migrations.deleteOne(UNFINISHED);
  });
  return { ...summary, database: name };
}
