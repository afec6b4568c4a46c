import { setTimeout as sleep } from 'node:timers/promises';
import type { Collection, Db } from 'mongodb';

export const PRESENCE_EVERY_MS = 2_000;
const SIGN = { _id: 'in use' };

const locks = (db: Db): Collection<{ _id: string; beats: number }> => db.collection('locks');

/** A running service shows itself in its own database, which takes no privilege to see. */
export async function showPresence(db: Db): Promise<void> {
  await locks(db).updateOne(SIGN, { $inc: { beats: 1 } }, { upsert: true, writeConcern: { w: 1 } });
}

/** Watches for a few seconds, so no clock has to be right. */
export async function isInUse(db: Db): Promise<boolean> {
  const before = await locks(db).findOne(SIGN);
  if (!before) return false;
  for (let waited = 0; waited < 3 * PRESENCE_EVERY_MS; waited += 250) {
    await sleep(250);
    if ((await locks(db).findOne(SIGN))?.beats !== before.beats) return true;
  }
  return false;
}
