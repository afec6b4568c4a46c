import { Icon } from '@configurator/chassis/page/index.js';
import type { RevisionEntry } from '@configurator/contracts';
import type { VNode } from 'preact';
import { Heading } from '../parts/heading.js';
import { Missing } from '../parts/missing.js';
import { Loaded, Panel } from '../parts/panel.js';
import { useCatalog } from '../state/catalog.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';
import { ChangeList } from './change-list.js';
import { ExportButton } from './export-button.js';
import { ProductHistory } from './product-history.js';
import { Rehearsal } from './rehearsal.js';
import { describeOrigin, RevisionList } from './revision-list.js';

const TRAIL = [['#/history', 'History']] as const;

function RevisionDetails({ entry }: { entry: RevisionEntry }): VNode {
  const { revision } = entry;
  const isLatest = revision >= useCatalog().revision;
  const actions = (
    <>
      <ExportButton revision={revision} />
      <a class="button" href={`#/history/${isLatest ? revision - 1 : revision}/revert`}>
        <Icon name="undo" /> {isLatest ? 'Undo this change' : 'Revert to this revision'}
      </a>
    </>
  );
  return (
    <>
      <Heading title={`Revision ${revision}`} trail={TRAIL} actions={actions}>
        {describeOrigin(entry)}
      </Heading>
      <Panel title={entry.summary}>
        <ChangeList changes={entry.changes} />
      </Panel>
    </>
  );
}

function RevisionPage({ revision }: { revision: string }): VNode {
  const entry = useLive((signal) => api().getRevision({ revision, signal }), [revision]);
  return <Loaded from={entry}>{({ body }) => <RevisionDetails entry={body} />}</Loaded>;
}

function RevertPage({ revision }: { revision: string }): VNode {
  return (
    <>
      <Heading title={`Revert to revision ${revision}`} trail={TRAIL}>
        The groups and rules become what they were then. This makes a new revision, so it can be undone too.
      </Heading>
      <Rehearsal
        verb="Revert"
        send={(dryRun, options) => api().revertCatalog({ revision, query: { dryRun }, ...options })}
      />
    </>
  );
}

function Lists({ ofProducts }: { ofProducts: boolean }): VNode {
  return (
    <>
      <Heading title="History">Who changed what, and the way back.</Heading>
      <nav class="tabs" aria-label="Histories">
        <a href="#/history" aria-current={ofProducts ? undefined : 'page'}>
          Options, rules and stock
        </a>
        <a href="#/history/products" aria-current={ofProducts ? 'page' : undefined}>
          Products and prices
        </a>
      </nav>
      {ofProducts ? <ProductHistory /> : <RevisionList />}
    </>
  );
}

function Page({ path: [revision, step] }: { path: string[] }): VNode {
  if (!revision || revision === 'products') return <Lists ofProducts={revision === 'products'} />;
  if (!/^\d+$/.test(revision)) return <Missing noun="revision" id={revision} />;
  return step === 'revert' ? <RevertPage revision={revision} /> : <RevisionPage revision={revision} />;
}

export function HistoryView({ path }: { path: string[] }): VNode {
  return (
    <div class="stack narrow">
      <Page key={path.join('/')} path={path} />
    </div>
  );
}
