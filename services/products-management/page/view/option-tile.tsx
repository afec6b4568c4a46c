import type { OptionState } from '@configurator/contracts';
import type { VNode } from 'preact';
import { choose, explainImplied, remove } from '../session/clicks.js';
import { type Group, isHeld, type Option } from '../session/menu.js';
import type { Scene } from './scene.js';

const BADGES: Partial<Record<OptionState, readonly [tone: string, text: string]>> = {
  implied: ['success', 'Included'],
  blocked: ['warning', 'Needs a change'],
  unavailable: ['', 'Not available'],
};

export function isRadio(group: Group): boolean {
  return group.max === 1 && group.options.length > 1;
}

/** What a held option costs, or how choosing another would move the price. */
function priceOf({ draft, money }: Scene, reference: string): string | undefined {
  const line = draft.price?.lines.find(({ kind, id }) => kind === 'option' && id === reference);
  if (line?.amount) return money?.amount(line.amount);
  const { state, priceDelta } = draft.options[reference] ?? {};
  return state === 'available' && priceDelta ? money?.difference(priceDelta) : undefined;
}

export function OptionTile({ scene, option }: { scene: Scene; option: Option }): VNode {
  const { session, draft } = scene;
  const { reference, group } = option;
  const state = draft.selections.includes(reference)
    ? 'selected'
    : (draft.options[reference]?.state ?? 'unavailable');
  const badge = BADGES[state];
  const price = priceOf(scene, reference);
  const onClick = (event: Event): void => {
    // The box is ticked by the service's answer, never by the click alone.
    event.preventDefault();
    if (state === 'implied') explainImplied(session, reference);
    else if (state !== 'selected') choose(session, reference);
    else if (!isRadio(group)) remove(session, reference);
  };
  return (
    <label class={`tile ${state}${session.state.pending.includes(reference) ? ' pending' : ''}`}>
      <input
        type={isRadio(group) ? 'radio' : 'checkbox'}
        name={group.id}
        checked={state === 'selected' || isHeld(draft, reference)}
        onClick={onClick}
      />
      <span class="tile-text">
        <span class="tile-name">{option.name}</span>{' '}
        {option.description && <span class="muted small">{option.description}</span>}{' '}
        {(badge ?? price) && (
          <span class="tile-facts">
            {price && <span class="amount">{price}</span>}{' '}
            {badge && <span class={`badge ${badge[0]}`}>{badge[1]}</span>}{' '}
            {badge && <span class="why">Why?</span>}
          </span>
        )}
      </span>
    </label>
  );
}
