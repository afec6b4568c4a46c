import { Empty, Icon } from '@configurator/chassis/page/index.js';
import type { RevisionEntry } from '@configurator/contracts';
import type { VNode } from 'preact';
import { formatInstant } from '../model/words.js';
import { Paged } from '../parts/paged.js';
import { api } from '../state/session.js';

const PAGE_SIZE = 25;

export function describeOrigin({ actor, at }: Pick<RevisionEntry, 'actor' | 'at'>): string {
  return `${actor} · ${formatInstant(at)}`;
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
  return (
    <Paged
      load={(cursor, signal) => api().listRevisions({ query: { cursor, limit: PAGE_SIZE }, signal })}
      empty={<Empty title="Nothing has changed yet" icon="undo" />}
    >
      {(entry) => <RevisionRow entry={entry} />}
    </Paged>
  );
}
