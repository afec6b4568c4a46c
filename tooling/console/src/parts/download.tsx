import { messageOf } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useAction } from '../state/requests.js';

function download(file: File): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  // Some browsers read the address only after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function DownloadButton({ label, make }: { label: string; make: () => Promise<File> }): VNode {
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
        onClick={() => action.run(() => make().then(download))}
      >
        {action.busy ? 'Exporting…' : label}
      </button>
    </>
  );
}
