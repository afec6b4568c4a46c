import type { ProductRevision } from '@configurator/contracts';
import { type ProductIdentity, Refusal } from '@configurator/shared-kernel';
import type { History } from './ports.js';

async function missingRevision(
  history: History,
  revision: number,
  product?: ProductIdentity,
): Promise<Refusal> {
  const subject = product === undefined ? 'The history' : `The history of "${product}"`;
  const message = `${subject} has no revision ${revision}; the products are at ${(await history.present()).revision}.`;
  return new Refusal('MISSING_REVISION', message, { revision });
}

export async function readRevision(
  history: History,
  revision: number,
  product?: ProductIdentity,
): Promise<ProductRevision> {
  const entry = await history.find(revision, product);
  if (!entry) throw await missingRevision(history, revision, product);
  return entry;
}

/** Refuses a revision that there is no way back to. */
export async function checkReachable(history: History, revision: number): Promise<void> {
  if (await history.reaches(revision)) return;
  if (revision > (await history.present()).revision) throw await missingRevision(history, revision);
  throw new Refusal('MISSING_REVISION', `The history does not reach back to revision ${revision}.`, {
    revision,
  });
}
