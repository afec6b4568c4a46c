import type { VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';
import { remove } from '../session/clicks.js';
import { type Group, isHeld, type Option, referenceOf } from '../session/menu.js';
import { isRadio, OptionTile } from './option-tile.js';
import type { Scene } from './scene.js';
import { useShowMore } from './show-more.js';

function boundsOf({ min, max }: Group): string {
  if (min === max) return `Choose ${min === 1 ? 'one' : min}`;
  if (min > 0) return `Choose ${min} to ${max}`;
  return max === 1 ? 'Optional' : `Optional, up to ${max}`;
}

export function GroupCard({
  scene,
  group,
  options,
}: {
  scene: Scene;
  group: Group;
  options: readonly Option[];
}): VNode {
  const { session, draft } = scene;
  const headingId = useId();
  const card = useRef<HTMLDivElement>(null);
  const [shown, more] = useShowMore(options, 48, 'options');
  const held = group.options
    .map(({ id }) => referenceOf(group, id))
    .filter((reference) => isHeld(draft, reference));
  const chosen = held.find((reference) => draft.selections.includes(reference));
  const clear = (option: string): void => {
    // The button is about to go, and would take the focus with it.
    card.current?.querySelector<HTMLElement>('input:checked')?.focus();
    remove(session, option);
  };
  return (
    <div ref={card} class="card group" role="group" aria-labelledby={headingId}>
      <header>
        <h3 id={headingId}>{group.name}</h3>
        <span class={held.length < group.min ? 'badge warning' : 'muted small'}>{boundsOf(group)}</span>
        {chosen !== undefined && isRadio(group) && (
          <button
            type="button"
            class="button quiet small"
            aria-label={`Clear ${group.name}`}
            onClick={() => clear(chosen)}
          >
            Clear
          </button>
        )}
      </header>
      {group.description && <p class="muted small">{group.description}</p>}
      <div class="tiles">
        {shown.map((option) => (
          <OptionTile key={option.id} scene={scene} option={option} />
        ))}
      </div>
      {more}
    </div>
  );
}
