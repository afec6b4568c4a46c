import { Icon } from '@configurator/chassis/page/index.js';
import type { OptionState } from '@configurator/contracts';
import type { ComponentChildren, VNode } from 'preact';
import type { PageMessages } from '../../messages/page.js';
import { choose, remove } from '../session/clicks.js';
import type { Group, Option } from '../session/menu.js';
import type { Shown } from '../session/shown.js';
import { imageAddress, type Scene, useWords } from './scene.js';
import { Stepper } from './stepper.js';

interface TileProps {
  readonly scene: Scene;
  readonly option: Option;
  /** More to say under its name. */
  readonly children?: ComponentChildren;
}

export function isRadio(group: Group): boolean {
  return group.max === 1 && group.options.length > 1;
}

function stateOf(shown: Shown, option: Option): OptionState {
  if (shown.choices.selections.includes(option.reference)) return 'selected';
  const state = shown.evaluation.options[option.reference]?.state ?? 'unavailable';
  return state === 'available' && shown.isTicked(option) ? 'selected' : state;
}

function whyUnavailable(shown: Shown, { reference, availability }: Option, words: PageMessages): string {
  const { reason } = shown.evaluation.options[reference] ?? {};
  if (reason === 'notYet' && availability?.from)
    return words.text('option.notYet', { day: words.day(availability.from) });
  if (reason === 'outOfStock' || reason === 'noLonger') return words.text(`option.${reason}`);
  return words.text('option.unavailable');
}

function badgeOf(
  shown: Shown,
  option: Option,
  words: PageMessages,
): [tone: string, text: string] | undefined {
  const state = stateOf(shown, option);
  if (state === 'blocked') return ['warning', words.text('option.blocked')];
  if (state === 'unavailable') return ['', whyUnavailable(shown, option, words)];
  if (state === 'implied') {
    const isCharged = (shown.amountOf('option', option.reference) ?? 0) > 0;
    return ['success', words.text(isCharged ? 'option.required' : 'option.included')];
  }
  return state === 'available' && shown.options.has(option.reference)
    ? ['accent', words.text('option.suggested')]
    : undefined;
}

/** With a sign, what a click does to the total. Without one, what a ticked option costs. */
function priceOf(shown: Shown, option: Option, words: PageMessages): string | undefined {
  const isTicked = shown.isTicked(option);
  const amount = isTicked ? shown.amountOf('option', option.reference) : shown.deltaOf(option);
  if (!shown.price || !amount) return undefined;
  return words.money(amount, shown.price.currency, isTicked ? 'auto' : 'exceptZero');
}

export function OptionTile({ scene, option, children }: TileProps): VNode {
  const { session, shown, look } = scene;
  const words = useWords();
  const { reference, group, image, swatch, note, description } = option;
  const state = stateOf(shown, option);
  const isTicked = shown.isTicked(option);
  const badge = badgeOf(shown, option, words);
  const label = badge && <span class={`badge ${badge[0]}`}>{badge[1]}</span>;
  // With no price beside it, a long label has more room under the name.
  const isRuledOut = state === 'blocked' || state === 'unavailable';
  const price = priceOf(shown, option, words);
  const days = state === 'unavailable' ? undefined : option.availability?.leadTimeDays;
  const onClick = (event: Event): void => {
    // The box is ticked by the service's answer, never by the click alone.
    event.preventDefault();
    if (!isTicked) choose(session, option);
    else if (state === 'implied' || !isRadio(group)) remove(session, option);
  };
  return (
    <div class={`tile ${state}${session.state.pending.includes(reference) ? ' pending' : ''}`}>
      <label>
        <input
          type={isRadio(group) ? 'radio' : 'checkbox'}
          name={group.id}
          checked={isTicked}
          onClick={onClick}
        />
        {swatch && <span class="swatch" style={{ backgroundColor: swatch }} />}
        {image && <img src={imageAddress(image, look.images)} alt="" loading="lazy" />}
        <span class="tile-text">
          <span class="tile-name">{option.name}</span> {note && <span class="badge accent">{note}</span>}{' '}
          {description && <span class="muted small">{description}</span>} {children}{' '}
          {days ? (
            <span class="muted small">
              <Icon name="clock" /> {words.text('option.leadTime', { days })}
            </span>
          ) : null}{' '}
          {isRuledOut && <span class="muted">{label}</span>}
        </span>{' '}
        <span class="tile-facts">
          {price && <bdi class="amount">{price}</bdi>} {!isRuledOut && label}
        </span>
      </label>
      {isTicked && option.quantity && <Stepper scene={scene} option={option} range={option.quantity} />}
    </div>
  );
}
