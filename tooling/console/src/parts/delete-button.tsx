import { Dialog } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { address, go } from '../state/address.js';
import { refreshCatalog } from '../state/catalog.js';
import { dropUnsaved } from '../state/unsaved.js';
import { problemOf, useAction } from '../state/requests.js';
import { Refusal } from './refusal.js';

interface DeleteProps {
  readonly noun: 'group' | 'option' | 'rule' | 'product' | 'variant' | 'attribute' | 'category';
  readonly name: string;
  readonly remove: () => Promise<unknown>;
  /** Where to go once it is gone. */
  readonly then: string;
}

function DeleteDialog({ noun, name, remove, then, onClose }: DeleteProps & { onClose: () => void }): VNode {
  const action = useAction();
  const problem = problemOf(action.error);
  const confirm = async (): Promise<void> => {
    const here = address.value;
    try {
      await remove();
      dropUnsaved((unsaved) => `${unsaved.address}/`.startsWith(`${here}/`));
      go(then);
    } finally {
      await refreshCatalog();
    }
  };
  const actions = (
    <>
      <button type="button" class="button" onClick={onClose}>
        {problem ? 'Back' : 'Cancel'}
      </button>
      {!problem && (
        <button
          type="button"
          class="button primary danger"
          aria-disabled={action.busy}
          onClick={() => action.run(confirm)}
        >
          Delete {noun}
        </button>
      )}
    </>
  );
  return (
    <Dialog
      title={problem ? `${name} was not deleted` : `Delete ${name}?`}
      onClose={onClose}
      actions={actions}
    >
      {!problem && (
        <p>
          The {noun} leaves the catalog{noun === 'group' && ' with all its options'}
          {noun === 'product' && ' with its prices and variants'}. You can bring it back from the history.
        </p>
      )}
      <Refusal error={action.error} />
      {problem?.usedBy && (
        <p class="muted">
          Change these first.
          {['group', 'option'].includes(noun) &&
            ' To take an option off sale and keep what names it, retire it.'}
        </p>
      )}
    </Dialog>
  );
}

export function DeleteButton(props: DeleteProps): VNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <button type="button" class="button danger" onClick={() => setOpen(true)}>
        Delete
      </button>
      {open && <DeleteDialog {...props} onClose={() => setOpen(false)} />}
    </>
  );
}
