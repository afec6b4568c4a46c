import { type Db, MongoServerError } from 'mongodb';
import type { Logger } from 'pino';
import type { Database } from './database.js';

/** A replica that still holds its connection may be computing, which to the server looks the same as frozen. */
const IDLE_MS = { disconnected: 2_000, connected: 30_000 };
/** Unauthorized, CommandNotFound, CommandNotSupported, and Atlas's own. */
const NOT_OFFERED = new Set<unknown>([13, 59, 115, 8000]);

interface IdleTransaction {
  /** The address of the connection that it last used. */
  client: string;
  lsid: { id: { toString(encoding: 'hex'): string } };
  transaction: { parameters: { txnNumber: unknown }; timeActiveMicros: unknown };
}

function operations<Found extends object>(admin: Db, kinds: object, filter: object): Promise<Found[]> {
  const pipeline = [{ $currentOp: kinds }, { $match: filter }];
  return admin.aggregate<Found>(pipeline, { readConcern: { level: 'local' } }).toArray();
}

async function isConnected(admin: Db, client: string): Promise<boolean> {
  return (await operations(admin, { idleConnections: true, idleSessions: false }, { client })).length > 0;
}

/**
 * A replica that is killed or frozen inside a transaction keeps its locks for a minute, and with them the
 * revision counter that every write needs. The returned task ends such transactions of this service. If
 * their replica was only slow, it runs them again.
 */
export function endingAbandonedTransactions(database: Database, logger: Logger): () => Promise<void> {
  const admin = database.db.client.db('admin');
  const own = { type: 'idleSession', appName: database.appName, transaction: { $exists: true } };
  let idleSince = new Map<string, number>();
  let offered = true;

  async function sweep(): Promise<void> {
    const stillIdle = new Map<string, number>();
    for (const { client, lsid, transaction } of await operations<IdleTransaction>(
      admin,
      { idleSessions: true },
      own,
    )) {
      const progress = [
        lsid.id.toString('hex'),
        transaction.parameters.txnNumber,
        transaction.timeActiveMicros,
      ].join();
      const since = idleSince.get(progress) ?? performance.now();
      stillIdle.set(progress, since);
      const idleMs = performance.now() - since;
      if (idleMs < IDLE_MS.disconnected) continue;
      if (idleMs < IDLE_MS.connected && (await isConnected(admin, client))) continue;
      await admin.command({ killSessions: [{ id: lsid.id }] });
      logger.warn('ended an abandoned transaction');
    }
    idleSince = stillIdle;
  }

  return async () => {
    try {
      if (offered) await sweep();
    } catch (error) {
      if (!(error instanceof MongoServerError && NOT_OFFERED.has(error.code))) throw error;
      offered = false;
      logger.warn(
        { err: error },
        'cannot end abandoned transactions here, so a killed replica may hold up writes for a minute',
      );
    }
  };
}
