import type { VNode } from 'preact';
import { useId, useRef } from 'preact/hooks';
import type { PageMessages } from '../../messages/page.js';
import { remove } from '../session/clicks.js';
import type { Group, Option } from '../session/menu.js';
import type { Shown } from '../session/shown.js';
import { Finder } from './finder.js';
import { isRadio, OptionTile } from './option-tile.js';
import { imageAddress, type Scene, useWords } from './scene.js';

const FINDER_FROM_OPTIONS = 25;

interface GroupProps {
  readonly scene: Scene;
  readonly group: Group;
  readonly options: readonly Option[];
  /** Whether the step's heading has just said its name. */
  readonly isTitled: boolean;
}

function boundsOf({ min, max }: Group, words: PageMessages): string {
  if (min === max) return words.text('group.exactly', { count: min });
  if (min > 0) return words.text('group.between', { min, max });
  return max === 1 ? words.text('group.optional') : words.text('group.upTo', { max });
}

/** A radio button cannot be unticked. Where a default would take its place, another click does as well. */
function clearable(shown: Shown, group: Group): Option | undefined {
  const [option] = shown.optionsIn(group);
  if (!option || !isRadio(group) || !shown.isTicked(option)) return undefined;
  const { selections, suggest } = shown.choices;
  if (!selections.includes(option.reference))
    return group.min === 0 && !shown.isFixed(option.reference) ? option : undefined;
  return group.min === 0 || group.default.length === 0 || !suggest ? option : undefined;
}

export function GroupCard({ scene, group, options, isTitled }: GroupProps): VNode {
  const { session, shown, look } = scene;
  const words = useWords();
  const headingId = useId();
  const card = useRef<HTMLDivElement>(null);
  const isOpen = shown.isOpen(group);
  const chosen = clearable(shown, group);
  const clear = (option: Option): void => {
    // The button is about to go, and would take the focus with it.
    card.current?.querySelector<HTMLElement>('.tile input:checked')?.focus();
    remove(session, option, group.min === 0);
  };
  return (
    <div ref={card} class="group" role="group" aria-labelledby={headingId}>
      <header>
        {group.image && <img src={imageAddress(group.image, look.images)} alt="" loading="lazy" />}
        <h3 id={headingId} class={isTitled ? 'visually-hidden' : ''}>
          {group.name}
        </h3>
        {(isOpen || group.min !== 1 || group.max !== 1) && (
          <span class={isOpen ? 'badge warning' : 'muted small'}>{boundsOf(group, words)}</span>
        )}
        {chosen && (
          <button
            type="button"
            class="button quiet small"
            aria-label={words.text('group.clearNamed', { group: group.name })}
            onClick={() => clear(chosen)}
          >
            {words.text('group.clear')}
          </button>
        )}
      </header>
      {group.description && <p class="muted small">{group.description}</p>}
      {options.length >= FINDER_FROM_OPTIONS ? (
        <Finder scene={scene} group={group} options={options} />
      ) : (
        <div class={options.every(({ swatch }) => swatch) ? 'tiles swatches' : 'tiles'}>
          {options.map((option) => (
            <OptionTile key={option.id} scene={scene} option={option} />
          ))}
        </div>
      )}
    </div>
  );
}
