import type { Caller } from '@configurator/chassis';
import type { ProductIdentity } from '@configurator/shared-kernel';
import { requestToRestore } from '../../domain/product-edits/change-request.js';
import type { BulkChange } from './bulk-change.js';
import { demand } from './lookup.js';
import { checkReachable } from './read-history.js';

/** Brings back everything, or one product with its variants, as it was at a revision. */
export function reverting(caller: Caller, revision: number, product?: ProductIdentity): BulkChange {
  return {
    occasion: `Revert to revision ${revision}`,
    async request(reader) {
      const { history } = reader;
      caller.checkVersion((await history.present()).stamp);
      await checkReachable(history, revision);
      const past = await history.asOf(revision, product);
      // A mistyped id must not pass for a product that has not changed.
      if (product !== undefined && past.product.size === 0) await demand(reader, 'product', product);
      return requestToRestore(past);
    },
  };
}
