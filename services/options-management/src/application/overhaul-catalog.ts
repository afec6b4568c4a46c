import type { Caller } from '@configurator/chassis';
import type { CatalogFile, ImpactRequest, ImportReport } from '@configurator/contracts';
import { changesOf } from '../domain/catalog/changes.js';
import { definitionsIn, deletedIds, type Plan, type Proposal } from '../domain/catalog/plan.js';
import type { Catalog } from '../domain/catalog/repository.js';
import { applyProposal } from './apply-proposal.js';
import { examineProposal } from './examine-proposal.js';
import type { CatalogStore, Products, Versioned } from './ports.js';
import { catalogEtag, contentsAt } from './read-history.js';

/** A change of many things at once, which can be rehearsed before it is carried out. */
export type Overhaul = (catalog: Catalog) => Promise<Proposal & { occasion: string }>;

const PRODUCT_SECTIONS = ['attributes', 'categories', 'products', 'variants'] as const;

/** A file with groups is a whole catalog, in which rules may be left out. One of products alone prunes nothing. */
async function pruned(catalog: Catalog, proposal: Proposal): Promise<Proposal> {
  const lacking = (stored: string[], proposed: readonly { id: string }[] = []): string[] => {
    const kept = new Set(proposed.map(({ id }) => id));
    return stored.filter((id) => !kept.has(id));
  };
  const { groups, rules } = proposal;
  return {
    ...proposal,
    deletedGroups: groups && lacking(await catalog.groups.ids(), groups),
    deletedRules: (groups ?? rules) && lacking(await catalog.rules.ids(), rules),
  };
}

export function importing({ groups, rules }: CatalogFile, prune: boolean): Overhaul {
  const proposal = { groups, rules, body: [] };
  return async (catalog) => ({ ...(prune ? await pruned(catalog, proposal) : proposal), occasion: 'Import' });
}

export function ignoredIn(file: CatalogFile): ImportReport['ignored'] {
  const sections = PRODUCT_SECTIONS.filter((section) => file[section]?.length);
  if (sections.length === 0) return undefined;
  const message = `Not imported here: ${sections.join(', ')}. Send the same file to the products service for those.`;
  return { sections, message };
}

export function reverting(revision: number): Overhaul {
  return async (catalog) => {
    const { groups, rules } = await contentsAt(catalog, revision);
    const proposal = await pruned(catalog, definitionsIn({ groups, rules }));
    const positions = {
      groups: groups.map(({ position }) => position),
      rules: rules.map(({ position }) => position),
    };
    return { ...proposal, positions, occasion: `Revert to revision ${revision}` };
  };
}

export async function carryOut(
  store: CatalogStore,
  caller: Caller,
  overhaul: Overhaul,
): Promise<Versioned<ImportReport>> {
  const { result, revision } = await store.write(caller, async (catalog) => {
    caller.checkVersion(await catalogEtag(catalog));
    const proposal = await overhaul(catalog);
    const changes = await applyProposal(catalog, proposal, proposal.occasion);
    return { changes, etag: await catalogEtag(catalog, catalog.revision + 1) };
  });
  return { body: { catalogRevision: revision, dryRun: false, changes: result.changes }, etag: result.etag };
}

function impactRequest({ groups, rules }: Plan, catalogRevision: number): ImpactRequest {
  return {
    format: 1,
    catalogRevision,
    groups: groups.edits.map(({ after }) => after),
    rules: rules.edits.map(({ after }) => after),
    deletedGroups: deletedIds(groups),
    deletedRules: deletedIds(rules),
  };
}

export async function rehearse(
  store: CatalogStore,
  products: Products,
  caller: Caller,
  overhaul: Overhaul,
): Promise<Versioned<ImportReport>> {
  const { plan, catalogRevision, etag } = await store.read(async (catalog) => {
    const present = await catalogEtag(catalog);
    caller.checkVersion(present);
    const examined = await examineProposal(catalog, await overhaul(catalog));
    return { plan: examined.plan, catalogRevision: catalog.revision, etag: present };
  });
  const impact = await products.preview(impactRequest(plan, catalogRevision), caller);
  return { body: { catalogRevision, dryRun: true, changes: changesOf(plan), impact }, etag };
}
