import type { Db } from 'mongodb';

/**
 * Forgets what happened before the last revision that is older than `before`. That one stays, as it is what
 * the catalog held at that time.
 */
export async function forgetHistory(db: Db, before: Date): Promise<void> {
  const revisions = db.collection<{ _id: number; at: Date }>('revisions');
  const oldest = await revisions.findOne(
    { at: { $lt: before } },
    { sort: { at: -1, _id: -1 }, projection: { _id: 1 } },
  );
  if (!oldest) return;
  // Revisions go first, so that none is ever listed whose versions are gone.
  await revisions.deleteMany({ _id: { $lt: oldest._id } });
  await db
    .collection('pastVersions')
    .deleteMany({ kind: { $in: ['group', 'rule'] }, until: { $lt: oldest._id } });
}
