import type { VNode } from 'preact';
import { DownloadButton } from '../parts/download.js';
import { api } from '../state/session.js';

async function exported(revision?: number): Promise<File> {
  const { body, catalogRevision } = await api().exportCatalog({ query: { revision } });
  return new File([`${JSON.stringify(body, null, 2)}\n`], `catalog-${catalogRevision ?? 0}.json`, {
    type: 'application/json',
  });
}

/** Saves the groups and rules as a JSON file: today's, or those of a `revision`. */
export function ExportButton({ label, revision }: { label: string; revision?: number }): VNode {
  return <DownloadButton label={label} make={() => exported(revision)} />;
}
