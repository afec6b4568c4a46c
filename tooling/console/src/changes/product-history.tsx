import { Dialog, Empty, Icon } from '@configurator/chassis/page/index.js';
import type { ProductRevision } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Paged } from '../parts/paged.js';
import { Loaded } from '../parts/panel.js';
import { productsApi } from '../state/products.js';
import { useLive } from '../state/requests.js';
import { ChangeList } from './change-list.js';
import { Rehearsal } from './rehearsal.js';
import { describeOrigin } from './revision-list.js';

/** A list of revisions cuts each one's changes and prices at this. */
const LISTED = 20;

interface Step {
  readonly verb: 'Undo' | 'Revert' | 'Show';
  readonly entry: ProductRevision;
}

function AllChanges({ revision, product }: { revision: string; product?: string }): VNode {
  const entry = useLive(
    (signal) => productsApi().getProductRevision({ revision, query: { product }, signal }),
    [],
  );
  return <Loaded from={entry}>{({ body }) => <ChangeList changes={body.changes} />}</Loaded>;
}

function StepDialog({
  verb,
  entry,
  product,
  onClose,
}: Step & { product?: string; onClose: () => void }): VNode {
  const revision = String(entry.revision);
  const route = verb === 'Undo' ? 'undoProductRevision' : 'revertProducts';
  const title = {
    Undo: 'Undo this change, and keep later ones',
    Revert: 'Go back to how it was after this change',
    Show: entry.summary,
  };
  return (
    <Dialog wide title={title[verb]} onClose={onClose}>
      {verb === 'Show' ? (
        <AllChanges revision={revision} product={product} />
      ) : (
        <Rehearsal
          verb={verb}
          onDone={onClose}
          send={(dryRun, options) =>
            productsApi()[route]({ revision, query: { dryRun, product }, ...options })
          }
        />
      )}
    </Dialog>
  );
}

function Revision({ entry, onStep }: { entry: ProductRevision; onStep: (step: Step) => void }): VNode {
  const { revision, changes, changeCount } = entry;
  const isCut = changeCount > changes.length || changes.some(({ prices = [] }) => prices.length >= LISTED);
  return (
    <div class="revision" role="group" aria-label={`Revision ${revision}`}>
      <div class="row">
        <span>
          <strong>{entry.summary}</strong> <span class="muted small note">{describeOrigin(entry)}</span>
        </span>
        <button type="button" class="button quiet small" onClick={() => onStep({ verb: 'Revert', entry })}>
          Go back to here
        </button>
        <button type="button" class="button small" onClick={() => onStep({ verb: 'Undo', entry })}>
          <Icon name="undo" /> Undo
        </button>
      </div>
      <ChangeList changes={changes} untallied />
      {isCut && (
        <button type="button" class="button quiet small more" onClick={() => onStep({ verb: 'Show', entry })}>
          Show all changes
        </button>
      )}
    </div>
  );
}

/** Of one product, or of all. */
export function ProductHistory({ product }: { product?: string }): VNode {
  const [step, setStep] = useState<Step>();
  return (
    <>
      <Paged
        load={(cursor, signal) =>
          productsApi().listProductRevisions({ query: { cursor, limit: 15, product }, signal })
        }
        empty={<Empty title="Nothing has changed yet" icon="undo" />}
      >
        {(entry) => <Revision key={entry.revision} entry={entry} onStep={setStep} />}
      </Paged>
      {step && <StepDialog {...step} product={product} onClose={() => setStep(undefined)} />}
    </>
  );
}
