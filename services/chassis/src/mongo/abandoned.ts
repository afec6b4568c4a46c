import type { Logger } from 'pino';
import type { Database } from './database.js';

const IDLE_MS = 5_000;

interface IdleTransaction {
  lsid: { id: { toString(encoding: 'hex'): string } };
  transaction: { parameters: { txnNumber: unknown }; timeActiveMicros: unknown };
}

/**
 * A replica that is killed or frozen inside a transaction keeps its locks for a minute, and with them the
 * revision counter that every write needs. The returned task ends this service's transactions that have
 * done nothing for five seconds. If their replica was only slow, it runs them again.
 */
export function endingAbandonedTransactions(database: Database, logger: Logger): () => Promise<void> {
  const admin = database.db.client.db('admin');
  let idleSince = new Map<string, number>();
  return async () => {
    const idle = await admin
      .aggregate<IdleTransaction>(
        [
          { $currentOp: { idleSessions: true } },
          { $match: { type: 'idleSession', appName: database.appName, transaction: { $exists: true } } },
        ],
        { readConcern: { level: 'local' } },
      )
      .toArray();
    const stillIdle = new Map<string, number>();
    for (const { lsid, transaction } of idle) {
      const progress = [
        lsid.id.toString('hex'),
        transaction.parameters.txnNumber,
        transaction.timeActiveMicros,
      ].join();
      const since = idleSince.get(progress) ?? performance.now();
      stillIdle.set(progress, since);
      if (performance.now() - since < IDLE_MS) continue;
      await admin.command({ killSessions: [{ id: lsid.id }] });
      logger.warn('ended an abandoned transaction');
    }
    idleSince = stillIdle;
  };
}
