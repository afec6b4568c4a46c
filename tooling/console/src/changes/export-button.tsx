import { messageOf } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useAction } from '../state/requests.js';
import { api } from '../state/session.js';

async function download(revision?: number): Promise<void> {
  const { body, catalogRevision } = await api().exportCatalog({ query: { revision } });
  const link = document.createElement('a');
  link.href = URL.createObjectURL(
    new Blob([`${JSON.stringify(body, null, 2)}\n`], { type: 'application/json' }),
  );
  link.download = `catalog-${catalogRevision ?? 0}.json`;
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves the groups and rules as a JSON file: today's, or those of a `revision`. */
export function ExportButton({ label, revision }: { label: string; revision?: number }): VNode {
  const action = useAction();
  return (
    <>
      {action.error !== undefined && (
        <span class="field-error" role="alert">
          {messageOf(action.error)}
        </span>
      )}
      <button
        type="button"
        class="button"
        aria-disabled={action.busy}
        onClick={() => action.run(() => download(revision))}
      >
        {action.busy ? 'Exporting…' : label}
      </button>
    </>
  );
}
