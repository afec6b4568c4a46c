import type { RevisionEntry } from '@configurator/contracts';
import { allItems } from '@configurator/contracts/client';
import { LIMITS } from '@configurator/shared-kernel';
import { CatalogIndex } from '../model/catalog-index.js';
import { api, session } from './session.js';
import { Store, useStore } from './store.js';

/** All groups and a summary of each rule, held here so that searching and naming need no request. */
export const catalog = new Store<{ index?: CatalogIndex; error?: unknown }>({});

const limit = LIMITS.pageSize;

function touchedSince(
  revision: number | undefined,
  newest?: RevisionEntry,
): Record<'groups' | 'rules', boolean> {
  if (!newest || revision !== newest.revision - 1 || newest.changes.length < newest.changeCount)
    return { groups: true, rules: true };
  return {
    groups: newest.changes.some(({ kind }) => kind !== 'rule'),
    rules: newest.changes.some(({ kind }) => kind === 'rule'),
  };
}

async function read(known?: CatalogIndex): Promise<CatalogIndex> {
  const client = api();
  // The revision is read first, so a write that lands meanwhile is noticed the next time.
  const [newest] = (await client.listRevisions({ query: { limit: 1 } })).body.items;
  if (known?.revision === (newest?.revision ?? 0)) return known;
  const touched = touchedSince(known?.revision, newest);
  const [groups, rules] = await Promise.all([
    known && !touched.groups
      ? known.groups
      : allItems((cursor) => client.listGroups({ query: { cursor, limit } })),
    known && !touched.rules
      ? known.rules
      : allItems((cursor) => client.listRuleSummaries({ query: { cursor, limit } })),
  ]);
  return new CatalogIndex(newest?.revision ?? 0, groups, rules);
}

let latest = Promise.resolve();

/** Catches up with the service. Calls take turns, so a slow one never overwrites a newer one. */
export function refreshCatalog(): Promise<void> {
  latest = latest.then(async () => {
    const { index: known, error: before } = catalog.value;
    if (!known) catalog.set({});
    try {
      const index = await read(known);
      if (index !== known || before) catalog.set({ index });
    } catch (error) {
      if (session.value.token !== undefined) catalog.set({ index: known, error });
    }
  });
  return latest;
}

const EMPTY = new CatalogIndex(0, [], []);

export function useCatalog(): CatalogIndex {
  return useStore(catalog).index ?? EMPTY;
}
