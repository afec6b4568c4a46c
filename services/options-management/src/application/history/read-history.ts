import { Refusal } from '@configurator/shared-kernel';
import { type Contents, type Definitions, definitionsIn } from '../../domain/catalog/plan.js';
import type { Catalog, RevisionEntry } from '../../domain/catalog/catalog.js';
import type { Versioned } from '../ports.js';

function missing(catalog: Catalog, revision: number): Refusal {
  const message = `The history has no revision ${revision}; the catalog is at ${catalog.revision}.`;
  return new Refusal('MISSING_REVISION', message, { revision });
}

export async function readRevision(catalog: Catalog, revision: number): Promise<RevisionEntry> {
  const entry = await catalog.history.find(revision);
  if (!entry) throw missing(catalog, revision);
  return entry;
}

/** Numbers are skipped after a restore, and what the catalog held in such a gap is lost. */
async function isKnown({ revision: present, history }: Catalog, revision: number): Promise<boolean> {
  if (revision === 0 || revision >= present) return revision <= present;
  const [itOrNext] = await history.before(revision + 2, 1);
  return itOrNext !== undefined && itOrNext.revision >= revision;
}

export async function contentsAt(catalog: Catalog, revision: number): Promise<Contents> {
  if (!(await isKnown(catalog, revision))) throw missing(catalog, revision);
  return { groups: await catalog.groups.asOf(revision), rules: await catalog.rules.asOf(revision) };
}

export async function catalogEtag(catalog: Catalog, revision = catalog.revision): Promise<string> {
  return `catalog.${(await catalog.history.standingAt(revision)).stamp}`;
}

export async function exportCatalog(
  catalog: Catalog,
  revision = catalog.revision,
): Promise<Versioned<Definitions> & { revision: number }> {
  const body = definitionsIn(await contentsAt(catalog, revision));
  return { body, etag: await catalogEtag(catalog, revision), revision };
}
