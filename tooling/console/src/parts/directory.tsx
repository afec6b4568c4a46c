import { counted, Icon, SearchField } from '@configurator/chassis/page/index.js';
import type { ComponentChildren, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Entry, search } from '../model/search.js';
import { Capped } from './capped.js';

interface DirectoryProps {
  readonly noun: string;
  readonly plural?: string;
  readonly searchLabel: string;
  readonly entries: readonly Entry[];
  /** Listed only when a search finds them. */
  readonly further?: readonly Entry[];
  readonly current?: string;
  readonly addressOf: (id: string) => string;
  readonly newAddress: string;
  readonly children: ComponentChildren;
}

/** A searchable list beside what is chosen from it. A phone shows one of the two. */
export function Directory(props: DirectoryProps): VNode {
  const { noun, plural = `${noun}s`, entries, further, current } = props;
  const [query, setQuery] = useState('');
  const searching = query.trim() !== '';
  const found = useMemo(
    () => (searching ? search([...entries, ...(further ?? [])], query) : entries),
    [entries, further, query],
  );
  return (
    <div class="directory" data-shows={current === undefined && entries.length > 0 ? 'list' : 'detail'}>
      <nav class="card" aria-label={`All ${plural}`}>
        <SearchField label={props.searchLabel} value={query} onInput={setQuery} />
        <div class="row spread">
          <span class="muted small" role="status">
            {searching ? counted(found.length, 'match', 'matches') : counted(entries.length, noun, plural)}
          </span>
          <a class="button small" href={props.newAddress}>
            <Icon name="plus" /> New {noun}
          </a>
        </div>
        <Capped key={query} items={found} step={50} class="entries">
          {({ id, name, detail }) => (
            <a href={props.addressOf(id)} aria-current={id === current ? 'true' : undefined}>
              <span class="note">{name}</span> <span class="muted small">{detail}</span>
            </a>
          )}
        </Capped>
      </nav>
      <div class="stack detail">{props.children}</div>
    </div>
  );
}
