import { Empty, Icon } from '@configurator/chassis/page/index.js';
import type { RevisionEntry } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Loaded } from '../parts/panel.js';
import { useLive } from '../state/requests.js';
import { api } from '../state/session.js';

const PAGE_SIZE = 25;

export function describeOrigin({ actor, at }: RevisionEntry): string {
  return `${actor} · ${new Date(at).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}`;
}

export function RevisionRow({ entry }: { entry: RevisionEntry }): VNode {
  return (
    <a href={`#/history/${entry.revision}`}>
      <span>
        <strong>{entry.summary}</strong> <span class="muted small note">{describeOrigin(entry)}</span>
      </span>
      <span class="badge">Revision {entry.revision}</span>
      <Icon name="forward" />
    </a>
  );
}

export function RevisionList(): VNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1);
  const page = useLive(
    (signal) => api().listRevisions({ query: { cursor, limit: PAGE_SIZE }, signal }),
    [cursor],
  );
  const older = page.value?.body.nextCursor;
  return (
    <div class="card stack">
      <Loaded from={page}>
        {({ body: { items } }) =>
          items.length === 0 ? (
            <Empty title="Nothing has changed yet" icon="undo" />
          ) : (
            <ul class="plain-list rows">
              {items.map((entry) => (
                <li key={entry.revision}>
                  <RevisionRow entry={entry} />
                </li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {(cursor ?? older) && (
        <div class="row spread">
          <button
            type="button"
            class="button small"
            aria-disabled={!cursor}
            onClick={() => setCursors(cursors.slice(0, -1))}
          >
            Newer
          </button>
          <button
            type="button"
            class="button small"
            aria-disabled={!older}
            onClick={() => older && setCursors([...cursors, older])}
          >
            Older
          </button>
        </div>
      )}
    </div>
  );
}
