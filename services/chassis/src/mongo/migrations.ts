import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Db, MongoServerError } from 'mongodb';
import type { Logger } from 'pino';
import { startLoop } from '../background.js';
import { StartupError } from '../settings.js';

/** One step in a database's history. A crash can cut it short, so it must be safe to run again. */
export interface Migration {
  /** As `area-number`, such as `groups-1`. It is stored, so it never changes. */
  readonly id: string;
  up(db: Db): Promise<void>;
}

const LEASE_MS = 10_000;
const DUPLICATE_KEY = 11000;

/** Takes or renews the lock, by the server's clock. */
async function lease(db: Db, owner: string): Promise<boolean> {
  const locks = db.collection<{ _id: string; owner: string; until: Date }>('locks');
  await locks.deleteOne({ _id: 'migrations', $expr: { $lt: ['$until', '$$NOW'] } });
  try {
    await locks.updateOne(
      { _id: 'migrations', owner },
      [{ $set: { until: { $add: ['$$NOW', LEASE_MS] } } }],
      { upsert: true },
    );
    return true;
  } catch (error) {
    if (error instanceof MongoServerError && error.code === DUPLICATE_KEY) return false;
    throw error;
  }
}

/** Runs, in order, the migrations that this database has not had. Replicas that start together take turns. */
export async function migrate(db: Db, migrations: readonly Migration[], logger: Logger): Promise<void> {
  const applied = db.collection<{ _id: string; format: 1; at: Date }>('migrations');
  const pending = async (): Promise<Migration[]> => {
    const done = await applied.distinct('_id');
    const unknown = done.filter((id) => !migrations.some((migration) => migration.id === id));
    if (unknown.length > 0)
      throw new StartupError(
        `The database ${db.databaseName} belongs to a newer version or to another service: it has had ${unknown.join(', ')}.`,
      );
    return migrations.filter(({ id }) => !done.includes(id));
  };
  if ((await pending()).length === 0) return;

  const owner = randomUUID();
  while (!(await lease(db, owner))) await sleep(100);
  const renewal = startLoop(logger, 'migration lock', LEASE_MS / 5, async () => {
    await lease(db, owner);
  });
  try {
    for (const migration of await pending()) {
      await migration.up(db);
      await applied.updateOne(
        { _id: migration.id },
        { $set: { format: 1, at: new Date() } },
        { upsert: true },
      );
      logger.info({ migration: migration.id }, 'migrated');
    }
  } finally {
    await renewal.stop();
    await db.collection('locks').deleteOne({ owner });
  }
}

export const chassisMigrations: readonly Migration[] = [
  {
    id: 'chassis-1',
    async up(db): Promise<void> {
      const expiry = { key: { expiresAt: 1 }, expireAfterSeconds: 0 };
      await db.collection('idempotency').createIndexes([expiry]);
      await db
        .collection('outbox')
        .createIndexes([
          expiry,
          { key: { stream: 1, sentTo: 1, order: 1, position: 1 } },
          { key: { sentTo: 1, sequence: 1 } },
        ]);
      await db.createCollection('heads').catch((error: unknown) => {
        if (!(error instanceof MongoServerError && error.codeName === 'NamespaceExists')) throw error;
      });
    },
  },
];
