import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { useWords } from './scene.js';

/** The first `step` items, and a button for more while there are any. A long list would slow every click. */
export function useShowMore<Item>(items: readonly Item[], step: number): [Item[], VNode | false] {
  const words = useWords();
  const [limit, setLimit] = useState(step);
  const button = items.length > limit && (
    <button type="button" class="button more" onClick={() => setLimit(limit + step)}>
      {words.text('search.more', { count: items.length - limit })}
    </button>
  );
  return [items.slice(0, limit), button];
}
