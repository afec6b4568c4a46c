import { Field } from '@configurator/chassis/page/index.js';
import type { Value } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import type { PageMessages } from '../../messages/page.js';
import { noteRefusedInput, setInput } from '../session/edits.js';
import { own } from '../session/records.js';
import { costOf, errorOf, type InputProps, labelOf, useEntry } from './input-entry.js';
import { rangesText } from './language.js';
import { readEntry } from './number-entry.js';
import { useWords } from './scene.js';

const TYPING_PAUSE_MS = 600;

function limitsOf({ scene, input }: InputProps<'number' | 'text'>, words: PageMessages): string[] {
  if (input.kind === 'text')
    return [words.text('field.length', { min: input.minLength ?? 0, max: input.maxLength })];
  const { min, max, step, unit } = input;
  const allowed = own(scene.shown.evaluation.inputStates, input.id)?.allowed ?? [[min, max]];
  const steps =
    step === undefined || step === 1 ? [] : [words.text('field.step', { step: words.number(step, unit) })];
  return [rangesText(words, allowed, unit), ...steps];
}

export function TypedInput({ scene, input }: InputProps<'number' | 'text'>): VNode {
  const words = useWords();
  const [isTyping, setTyping] = useState(false);
  const textOf = (value: Value = ''): string =>
    typeof value === 'number' ? words.number(value) : String(value);
  const [text, setText] = useEntry(scene, input, textOf, isTyping);
  const timer = useRef<number | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const save = (typed: string): void => {
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    const { value, error } =
      input.kind === 'number'
        ? readEntry(typed, words, input.max)
        : { value: typed || undefined, error: undefined };
    if (error === undefined) setInput(scene.session, input.id, value);
    else noteRefusedInput(scene.session, input.id, { message: error, entry: typed, wasSent: false });
  };
  const type = (typed: string): void => {
    setTyping(true);
    setText(typed);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => save(typed), TYPING_PAUSE_MS);
  };
  const hint = [...limitsOf({ scene, input }, words), costOf(scene, input, words)]
    .filter(Boolean)
    .join(' · ');
  const error = errorOf(scene, input);
  // An error takes the place of the hint, just when the range is most needed.
  const allowed = own(scene.shown.evaluation.inputStates, input.id)?.allowed;
  const ranges = allowed && input.kind === 'number' ? rangesText(words, allowed, input.unit) : undefined;
  const advice = error && ranges ? `${error} ${words.text('range.possible', { ranges })}` : error;
  // A decimal keypad has no minus.
  const inputMode = input.kind === 'number' && input.min >= 0 ? 'decimal' : 'text';
  return (
    <Field label={labelOf(input, words)} hint={hint} error={advice}>
      {(control) => (
        <>
          {input.description && <p class="muted small">{input.description}</p>}
          <div class="with-unit">
            <input
              {...control}
              inputMode={inputMode}
              value={text}
              autocomplete="off"
              onInput={(event) => type(event.currentTarget.value)}
              onChange={(event) => save(event.currentTarget.value)}
              onBlur={(event) => {
                save(event.currentTarget.value);
                setTyping(false);
              }}
            />
            {input.kind === 'number' && input.unit && <span class="muted">{input.unit}</span>}
          </div>
          {input.kind === 'number' && input.required && input.step !== undefined && (
            // For the pointer alone: the field does the same for the keyboard and a screen reader.
            <input
              type="range"
              aria-hidden
              tabIndex={-1}
              min={input.min}
              max={input.max}
              step={input.step}
              value={readEntry(text, words).value ?? input.min}
              onInput={(event) => type(words.number(event.currentTarget.valueAsNumber))}
              onChange={(event) => {
                save(words.number(event.currentTarget.valueAsNumber));
                setTyping(false);
              }}
            />
          )}
        </>
      )}
    </Field>
  );
}
