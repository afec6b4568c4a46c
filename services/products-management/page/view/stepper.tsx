import { Icon } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { readNumber } from '../../messages/read-number.js';
import { setQuantity } from '../session/clicks.js';
import type { Option } from '../session/menu.js';
import { rangesText } from './language.js';
import { type Scene, useWords } from './scene.js';

interface StepperProps {
  readonly scene: Scene;
  readonly option: Option;
  readonly range: { readonly min: number; readonly max: number };
}

export function Stepper({ scene: { session, shown }, option, range: { min, max } }: StepperProps): VNode {
  const words = useWords();
  const named = { option: option.name };
  const quantity = shown.quantityOf(option);
  // The service works it out only for an option that is more than suggested.
  const known = shown.evaluation.options[option.reference]?.allowed;
  const allowed = known ?? [[min, max]];
  // It jumps the gaps. Past the last allowed value it tries the next, so that the service says why not.
  const more = (present: number): number =>
    Math.min(max, Math.max(present + 1, allowed.find(([, to = max]) => to > present)?.[0] ?? min));
  const fewer = (present: number): number =>
    Math.max(min, Math.min(present - 1, allowed.findLast(([from = min]) => from < present)?.[1] ?? max));
  const type = (field: HTMLInputElement): void => {
    const reading = readNumber(field.value, words);
    const typed = reading.kind === 'number' ? reading.value : NaN;
    // It shows what the service has taken, and the range beside it says what that can be.
    field.value = words.number(quantity);
    if (Number.isInteger(typed) && typed >= min && typed <= max) setQuantity(session, option, () => typed);
  };
  const button = (icon: 'minus' | 'plus', label: string, next: typeof more): VNode => (
    <button
      type="button"
      class="button"
      aria-label={label}
      aria-disabled={next(quantity) === quantity}
      onClick={() => setQuantity(session, option, next)}
    >
      <Icon name={icon} />
    </button>
  );
  return (
    <div class="stepper">
      {button('minus', words.text('quantity.fewer', named), fewer)}
      <input
        inputMode="numeric"
        aria-label={words.text('quantity.label', named)}
        value={words.number(quantity)}
        onChange={(event) => type(event.currentTarget)}
      />
      {button('plus', words.text('quantity.more', named), more)}
      {known && (
        <span class="muted small">
          {words.text('range.possible', { ranges: rangesText(words, allowed) })}
        </span>
      )}
    </div>
  );
}
