import { Field } from '@configurator/chassis/page/index.js';
import type { Value } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { noteRefusedInput, setInput } from '../session/edits.js';
import type { Input } from '../session/menu.js';
import type { Scene } from './scene.js';

const TYPING_PAUSE_MS = 500;

interface InputProps<Kind extends Input['kind']> {
  readonly scene: Scene;
  readonly input: Extract<Input, { kind: Kind }>;
}

function savedValue({ draft }: Scene, { id }: Input): Value | undefined {
  return Object.hasOwn(draft.inputs, id) ? draft.inputs[id] : undefined;
}

function labelOf({ name, required }: Input): string {
  return required ? name : `${name} (optional)`;
}

function errorOf({ session, draft }: Scene, { id }: Input): string | undefined {
  const violation = draft.inputStates?.[id]?.violation;
  // An empty field is no mistake until the shopper tries to confirm.
  const isEarly = violation?.code === 'INPUT_MISSING' && !session.state.obstacles;
  return session.state.refusedInputs.get(id) ?? (isEarly ? undefined : violation?.message);
}

/** What the shopper entered, for as long as the draft does not hold it, and else what the draft holds. */
function useEntry<Entry>(
  scene: Scene,
  input: Input,
  saved: Entry,
  isTyping = false,
): [Entry, (entry: Entry) => void] {
  const [entry, setEntry] = useState(saved);
  const { pending, refusedInputs } = scene.session.state;
  const isAhead = isTyping || pending.includes(`input ${input.id}`) || refusedInputs.has(input.id);
  if (!isAhead && String(entry) !== String(saved)) setEntry(saved);
  return [isAhead ? entry : saved, setEntry];
}

function limitsOf(input: InputProps<'number' | 'text'>['input']): string {
  if (input.kind === 'number') return `${input.min} to ${input.max}${input.unit ? ` ${input.unit}` : ''}.`;
  return `${input.minLength ? `${input.minLength} to` : 'Up to'} ${input.maxLength} characters.`;
}

function TypedInput({ scene, input }: InputProps<'number' | 'text'>): VNode {
  const [isTyping, setTyping] = useState(false);
  const [text, setText] = useEntry(scene, input, String(savedValue(scene, input) ?? ''), isTyping);
  const timer = useRef<number | undefined>(undefined);
  useEffect(() => () => clearTimeout(timer.current), []);
  const save = ({ value, validity }: HTMLInputElement): void => {
    if (timer.current === undefined) return;
    clearTimeout(timer.current);
    timer.current = undefined;
    if (validity.badInput) noteRefusedInput(scene.session, input.id, `${input.name} must be a number.`);
    else setInput(scene.session, input.id, input.kind === 'number' && value !== '' ? Number(value) : value);
  };
  const type = (field: HTMLInputElement): void => {
    setTyping(true);
    setText(field.value);
    clearTimeout(timer.current);
    timer.current = window.setTimeout(() => save(field), TYPING_PAUSE_MS);
  };
  const kind =
    input.kind === 'number'
      ? ({ type: 'number', min: input.min, max: input.max, step: input.step ?? 'any' } as const)
      : ({ type: 'text' } as const);
  return (
    <Field
      label={labelOf(input)}
      hint={`${input.description ?? ''} ${limitsOf(input)}`}
      error={errorOf(scene, input)}
    >
      {(control) => (
        <input
          {...control}
          {...kind}
          value={text}
          autocomplete="off"
          onInput={(event) => type(event.currentTarget)}
          onChange={(event) => save(event.currentTarget)}
          onBlur={(event) => {
            save(event.currentTarget);
            setTyping(false);
          }}
        />
      )}
    </Field>
  );
}

function ListInput({ scene, input }: InputProps<'list'>): VNode {
  const [ids, setIds] = useEntry(scene, input, [savedValue(scene, input) ?? []].flat().map(String));
  const error = errorOf(scene, input);
  const save = (next: string[]): void => {
    setIds(next);
    setInput(scene.session, input.id, input.multiple ? next : (next[0] ?? null));
  };
  if (!input.multiple)
    return (
      <Field label={labelOf(input)} hint={input.description} error={error}>
        {(control) => (
          <select
            {...control}
            value={ids[0] ?? ''}
            onChange={(event) => save([event.currentTarget.value].filter(Boolean))}
          >
            <option value="">{input.required ? 'Choose…' : 'None'}</option>
            {input.values.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        )}
      </Field>
    );
  // A value that the list has lost has no box to untick.
  const toggled = (id: string): string[] =>
    input.values.map((value) => value.id).filter((each) => ids.includes(each) !== (each === id));
  return (
    <fieldset class="field">
      <legend>{labelOf(input)}</legend>
      {input.values.map(({ id, name }) => (
        <label key={id} class="check">
          <input type="checkbox" checked={ids.includes(id)} onChange={() => save(toggled(id))} /> {name}
        </label>
      ))}
      <p class={error ? 'field-error' : 'muted small'}>{error ?? input.description}</p>
    </fieldset>
  );
}

export function Inputs(scene: Scene): VNode | null {
  const inputs = scene.menu.form.inputs.filter(({ id }) => scene.draft.inputStates?.[id]?.visible);
  if (inputs.length === 0) return null;
  return (
    <div class="card group">
      <header>
        <h3>Your details</h3>
      </header>
      <div class="inputs">
        {inputs.map((input) =>
          input.kind === 'list' ? (
            <ListInput key={input.id} scene={scene} input={input} />
          ) : (
            <TypedInput key={input.id} scene={scene} input={input} />
          ),
        )}
      </div>
    </div>
  );
}
