import type { Answer } from '@configurator/contracts/client';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useLive } from '../state/requests.js';
import { Loaded } from './panel.js';

interface PagedProps<Item> {
  readonly load: (
    cursor: string | undefined,
    signal: AbortSignal,
  ) => Promise<Answer<{ items: Item[]; nextCursor?: string }>>;
  /** The labels of the buttons that lead back and on. */
  readonly ways?: readonly [string, string];
  readonly empty: VNode;
  readonly children: (item: Item) => VNode;
}

/** One page of a list at a time. Give it another `key` when what it lists changes. */
export function Paged<Item>({ load, ways = ['Newer', 'Older'], empty, children }: PagedProps<Item>): VNode {
  const [cursors, setCursors] = useState<string[]>([]);
  const cursor = cursors.at(-1);
  const page = useLive((signal) => load(cursor, signal), [cursor]);
  const next = page.value?.body.nextCursor;
  return (
    <div class="card stack">
      <Loaded from={page}>
        {({ body: { items } }) =>
          items.length === 0 ? (
            empty
          ) : (
            <ul class="plain-list rows">
              {items.map((item, position) => (
                <li key={position}>{children(item)}</li>
              ))}
            </ul>
          )
        }
      </Loaded>
      {(cursor ?? next) && (
        <div class="row spread">
          <button
            type="button"
            class="button small"
            aria-disabled={!cursor}
            onClick={() => setCursors(cursors.slice(0, -1))}
          >
            {ways[0]}
          </button>
          <button
            type="button"
            class="button small"
            aria-disabled={!next}
            onClick={() => next && setCursors([...cursors, next])}
          >
            {ways[1]}
          </button>
        </div>
      )}
    </div>
  );
}
