import type { Migration } from '@configurator/chassis';

export const migrations: readonly Migration[] = [
  {
    id: 'options-1',
    async up(db): Promise<void> {
      await db.collection('groups').createIndex({ position: 1 });
      await db.collection('rules').createIndex({ position: 1 });
      await db.collection('pastVersions').createIndex({ kind: 1, until: 1, since: 1 });
      await db.collection('claims').createIndexes([{ key: { claims: 1 } }, { key: { kind: 1, id: 1 } }]);
      // Made now, since two replicas' first transactions would race to make it.
      if (!(await db.listCollections({ name: 'revisions' }).hasNext()))
        await db.createCollection('revisions');
    },
  },
  {
    // From here on a database may hold numbers, availability and deltas, which the first release cannot read.
    id: 'options-2',
    async up(db): Promise<void> {
      await db.collection('revisions').createIndex({ at: 1, _id: 1 });
    },
  },
];
