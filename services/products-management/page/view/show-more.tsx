import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** The first `step` items, and a button for more while there are any. A long list would slow every click. */
export function useShowMore<Item>(
  items: readonly Item[],
  step: number,
  what: string,
): [Item[], VNode | false] {
  const [limit, setLimit] = useState(step);
  const button = items.length > limit && (
    <button type="button" class="button more" onClick={() => setLimit(limit + step)}>
      Show more {what} <span class="muted">{(items.length - limit).toLocaleString('en')} left</span>
    </button>
  );
  return [items.slice(0, limit), button];
}
