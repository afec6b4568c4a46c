import type { VNode } from 'preact';
import { useState } from 'preact/hooks';

/** Shows the first `step` of many, and more on request, so that a long list costs no more than a short one. */
export function useCap(total: number, step: number): { limit: number; more: VNode | null } {
  const [limit, setLimit] = useState(step);
  const more = (
    <button type="button" class="button quiet small more" onClick={() => setLimit(limit * 2)}>
      Show more ({(total - limit).toLocaleString('en')} left)
    </button>
  );
  return { limit, more: total > limit ? more : null };
}

export function Capped<Item>(props: {
  items: readonly Item[];
  step: number;
  class: string;
  children: (item: Item) => VNode;
}): VNode {
  const { limit, more } = useCap(props.items.length, props.step);
  return (
    <ul class={`plain-list ${props.class}`}>
      {props.items.slice(0, limit).map((item, position) => (
        <li key={position}>{props.children(item)}</li>
      ))}
      {more && <li key="more">{more}</li>}
    </ul>
  );
}
