import { cursorOf, type Handlers, revisionIn } from '@configurator/chassis';
import { type productHistoryEndpoints, type productHistoryRoutes, toPage } from '@configurator/contracts';
import { identified, type ProductIdentity } from '@configurator/shared-kernel';
import type { BulkChanges } from '../../application/products/bulk-change.js';
import type { ProductStore } from '../../application/products/ports.js';
import { readRevision } from '../../application/products/read-history.js';
import { reverting } from '../../application/products/revert-products.js';
import { undoing } from '../../application/products/undo-revision.js';

type HistoryHandlers = Handlers<typeof productHistoryEndpoints, typeof productHistoryRoutes>;

function productIn({ product }: { product?: string }): ProductIdentity | undefined {
  return identified<ProductIdentity | undefined>(product);
}

export function historyHandlers(store: ProductStore, bulkChanges: BulkChanges): HistoryHandlers {
  const goingBack =
    (way: typeof reverting): HistoryHandlers['revertProducts'] =>
    async ({ params, query, ...asking }) => {
      const change = way(asking.caller, revisionIn(params), productIn(query));
      const { value, stamp } = await bulkChanges.run(asking, change, query);
      return { body: value, etag: stamp };
    };

  return {
    async listProductRevisions({ query }) {
      const below = cursorOf(query) ?? Number.MAX_SAFE_INTEGER;
      const revisions = await store.read(({ history }) =>
        history.before(below, query.limit + 1, productIn(query)),
      );
      return { body: toPage(revisions, query.limit, ({ revision }) => String(revision)) };
    },
    getProductRevision: async ({ params, query }) => ({
      body: await store.read(({ history }) => readRevision(history, revisionIn(params), productIn(query))),
    }),
    revertProducts: goingBack(reverting),
    undoProductRevision: goingBack(undoing),
  };
}
