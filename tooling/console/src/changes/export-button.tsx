import type { VNode } from 'preact';
import { DownloadButton } from '../parts/download.js';
import { api } from '../state/session.js';

async function exported(revision: number): Promise<File> {
  const { body, catalogRevision } = await api().exportCatalog({ query: { revision } });
  return new File([`${JSON.stringify(body, null, 2)}\n`], `catalog-${catalogRevision ?? 0}.json`, {
    type: 'application/json',
  });
}

/** Saves the groups and rules of a revision as a JSON file. */
export function ExportButton({ revision }: { revision: number }): VNode {
  return <DownloadButton label="Export this revision" make={() => exported(revision)} />;
}
