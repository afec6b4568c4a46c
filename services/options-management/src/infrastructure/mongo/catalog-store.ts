import { RevisionLog, type Runtime } from '@configurator/chassis';
import { catalogFeed } from '@configurator/contracts';
import type { CatalogStore } from '../../application/ports.js';
import { exportCatalog } from '../../application/history/read-history.js';
import { encodeCatalog } from '../wire.js';
import { MongoCatalog, OpenMongoCatalog } from './mongo-catalog.js';

export function openCatalogStore(runtime: Runtime): CatalogStore {
  const { db } = runtime.database;
  const log: RevisionLog = new RevisionLog(runtime, catalogFeed, async (session) => {
    const { revision } = await log.head(session);
    return encodeCatalog((await exportCatalog(new MongoCatalog(db, session, revision))).body);
  });
  return {
    read: (work) => log.read((session, { revision }) => work(new MongoCatalog(db, session, revision))),
    write: (caller, work) =>
      log.commit(caller, (writing) => work(new OpenMongoCatalog(db, writing, caller.actor))),
  };
}
