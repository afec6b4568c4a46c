import { failureOf } from '@configurator/catalog-files/importing/failure.js';
import type { Outcome } from '@configurator/catalog-files/importing/import-catalog.js';
import { counted, Loading, Notice, useLatest } from '@configurator/chassis/page/index.js';
import type { CallOptions } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Panel } from '../parts/panel.js';
import { Refusal } from '../parts/refusal.js';
import { refreshCatalog } from '../state/catalog.js';
import { noteProductWrite } from '../state/products.js';
import { useAction } from '../state/requests.js';
import { ChangeList } from './change-list.js';
import { ImpactReport } from './impact.js';

/** Only the options service's reports have a `catalogRevision`. */
type Report = Pick<Outcome, 'changes' | 'impact'> & { catalogRevision?: number };

export type Send = (dryRun: boolean, options: CallOptions) => Promise<{ body: Report; etag?: string }>;

interface RehearsalProps {
  readonly verb: 'Import' | 'Revert' | 'Undo';
  readonly send: Send;
  readonly onDone?: () => void;
}

function Done({ report: { changes, catalogRevision } }: { report: Report }): VNode {
  const ofOptions = changes.some(({ kind }) => ['group', 'option', 'rule'].includes(kind));
  return (
    <Notice tone="success">
      <p>
        Done: {counted(changes.length, 'change')}
        {ofOptions ? (
          <>
            , as <a href={`#/history/${catalogRevision}`}>revision {catalogRevision}</a>
          </>
        ) : (
          <>
            , now in the <a href="#/history/products">history</a>
          </>
        )}
        .
      </p>
    </Notice>
  );
}

function Preview({ report: { changes, impact } }: { report: Report }): VNode {
  return (
    <>
      <Panel title="What would change" hint="This is a preview. Nothing has changed yet.">
        <ChangeList changes={changes} />
      </Panel>
      {impact && (
        <Panel title="Effect on products">
          <ImpactReport impact={impact} />
        </Panel>
      )}
    </>
  );
}

/** Shows a dry run, then applies it with that run's ETag, so that what was previewed is what happens. */
export function Rehearsal({ verb, send, onDone }: RehearsalProps): VNode {
  const [attempt, setAttempt] = useState(0);
  const [outdated, setOutdated] = useState(false);
  const [outcome, setOutcome] = useState<Report>();
  const { value: preview, error } = useLatest((signal) => send(true, { signal }), [attempt]);
  const action = useAction();
  const again = (): void => setAttempt(attempt + 1);

  const apply = async (): Promise<void> => {
    try {
      setOutcome((await send(false, { ifMatch: preview?.etag })).body);
      onDone?.();
    } catch (refusal) {
      if (failureOf(refusal).code !== 'VERSION_CONFLICT') throw refusal;
      setOutdated(true);
      again();
    } finally {
      noteProductWrite();
      await refreshCatalog();
    }
  };

  if (outcome) return <Done report={outcome} />;
  if (error !== undefined)
    return (
      <Panel title={`This ${verb.toLowerCase()} cannot go ahead`} hint="Nothing has changed.">
        <Refusal error={error} withPlaces />
        <div>
          <button type="button" class="button" onClick={again}>
            Check again
          </button>
        </div>
      </Panel>
    );
  if (!preview) return <Loading label="Working out the changes and their effect on products…" />;
  if (preview.body.changes.length === 0)
    return <Notice tone="accent">There is nothing to change: the catalog is like that already.</Notice>;
  return (
    <>
      <Preview report={preview.body} />
      {outdated && (
        <Notice tone="warning">
          Someone changed the catalog after your preview, so nothing was applied. This is a new preview: check
          it again.
        </Notice>
      )}
      <Refusal error={action.error} withPlaces />
      <div>
        <button
          type="button"
          class="button primary"
          aria-disabled={action.busy}
          onClick={() => action.run(apply)}
        >
          {action.busy ? 'Applying…' : `${verb} ${counted(preview.body.changes.length, 'change')}`}
        </button>
      </div>
    </>
  );
}
