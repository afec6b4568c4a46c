import type { Caller } from '@configurator/chassis';
import type { ProductIdentity } from '@configurator/shared-kernel';
import { requestToRestore } from '../../domain/product-edits/change-request.js';
import type { BulkChange } from './bulk-change.js';
import { checkReachable, readRevision } from './read-history.js';

/** Takes back what one revision changed, or changed in one product, and keeps what came later. */
export function undoing(caller: Caller, revision: number, product?: ProductIdentity): BulkChange {
  return {
    occasion: `Undo of revision ${revision}`,
    async request({ history }) {
      caller.checkVersion((await history.present()).stamp);
      await readRevision(history, revision, product);
      await checkReachable(history, revision - 1);
      return requestToRestore(await history.without(revision, product));
    },
  };
}
