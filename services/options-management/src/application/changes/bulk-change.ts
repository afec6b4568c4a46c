import type { Caller } from '@configurator/chassis';
import { forecastOf, type ImportReport } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import { changesOf } from '../../domain/catalog/changes.js';
import { type ChangeRequest, type Definitions, definitionsIn } from '../../domain/catalog/plan.js';
import { affectedClaims } from '../../domain/catalog/protection.js';
import type { Catalog } from '../../domain/catalog/catalog.js';
import { applyChange } from './apply-change.js';
import { examineChange } from './examine-change.js';
import type { CatalogStore, Products, Versioned } from '../ports.js';
import { catalogEtag, contentsAt } from '../history/read-history.js';

/** A change of many things at once, which can be rehearsed before it is carried out. */
export type BulkChange = (catalog: Catalog) => Promise<ChangeRequest & { occasion: string }>;

/** A file with groups is a whole catalog, in which rules may be left out. One of products alone prunes nothing. */
async function pruned(catalog: Catalog, request: ChangeRequest): Promise<ChangeRequest> {
  const lacking = <Id>(stored: Id[], proposed: readonly { id: Id }[] = []): Id[] => {
    const kept = new Set(proposed.map(({ id }) => id));
    return stored.filter((id) => !kept.has(id));
  };
  const { groups, rules } = request;
  return {
    ...request,
    deletedGroups: groups && lacking(await catalog.groups.ids(), groups),
    deletedRules: (groups ?? rules) && lacking(await catalog.rules.ids(), rules),
  };
}

export function importing({ groups, rules }: Partial<Definitions>, prune: boolean): BulkChange {
  const request = { groups, rules, body: [] };
  return async (catalog) => ({ ...(prune ? await pruned(catalog, request) : request), occasion: 'Import' });
}

export function reverting(revision: number): BulkChange {
  return async (catalog) => {
    const { groups, rules } = await contentsAt(catalog, revision);
    const request = await pruned(catalog, definitionsIn({ groups, rules }));
    const positions = {
      groups: groups.map(({ position }) => position),
      rules: rules.map(({ position }) => position),
    };
    return { ...request, positions, exact: true, occasion: `Revert to revision ${revision}` };
  };
}

export function productsAreAhead(): Refusal {
  return new Refusal(
    'CATALOG_STALE',
    'Products have changed, and word of what they name has not arrived here yet. Nothing can be taken away until it has: try again shortly.',
  );
}

/** For when it is not known what products name: the change may add and reword, but take nothing away. */
export function takingNothingAway(change: BulkChange): BulkChange {
  return async (catalog) => {
    const request = await change(catalog);
    const { plan } = await examineChange(catalog, request);
    if (affectedClaims(plan).length > 0) throw productsAreAhead();
    return request;
  };
}

export async function carryOut(
  store: CatalogStore,
  caller: Caller,
  change: BulkChange,
): Promise<Versioned<ImportReport>> {
  const { result, revision } = await store.write(caller, async (catalog) => {
    caller.checkVersion(await catalogEtag(catalog));
    const request = await change(catalog);
    const changes = await applyChange(catalog, request, request.occasion);
    return { changes, etag: await catalogEtag(catalog, catalog.revision + 1) };
  });
  return { body: { catalogRevision: revision, dryRun: false, changes: result.changes }, etag: result.etag };
}

export async function rehearse(
  store: CatalogStore,
  products: Products,
  caller: Caller,
  change: BulkChange,
): Promise<Versioned<ImportReport>> {
  const { plan, catalogRevision, etag } = await store.read(async (catalog) => {
    const present = await catalogEtag(catalog);
    caller.checkVersion(present);
    const examined = await examineChange(catalog, await change(catalog));
    return { plan: examined.plan, catalogRevision: catalog.revision, etag: present };
  });
  const impact = await products.preview(plan, catalogRevision, caller);
  return { body: { catalogRevision, dryRun: true, changes: changesOf(plan), ...forecastOf(impact) }, etag };
}
