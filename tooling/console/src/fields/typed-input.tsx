import { Field, messageOf } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Notation } from '../model/notations.js';

export interface Typed<Value> {
  readonly label: string;
  readonly notation: Notation<Value>;
  readonly value: Value | undefined;
  readonly required?: boolean;
  readonly placeholder?: string;
  readonly onChange: (value: Value | undefined) => void;
}

interface Typing<Value> {
  readonly text: string;
  /** What the form holds meanwhile. Once it holds something else, the text is out of date. */
  readonly value: Value | undefined;
  readonly fault?: string;
}

/** Text that cannot be read keeps the form from being saved, and leaves the value as it was before typing. */
function useTyping<Value>(props: Typed<Value>): { fault?: string; attributes: object } {
  const { notation, value, required, placeholder, onChange } = props;
  const ref = useRef<HTMLInputElement>(null);
  const before = useRef(value);
  const [last, setLast] = useState<Typing<Value>>();
  const [focused, setFocused] = useState(false);
  const typing = last?.value === value ? last : undefined;
  if (!typing) before.current = value;
  useLayoutEffect(() => ref.current?.setCustomValidity(typing?.fault ?? ''));

  const read = (text: string): Typing<Value> => {
    try {
      return { text, value: text.trim() === '' ? undefined : notation.read(text.trim()) };
    } catch (error) {
      return { text, value: before.current, fault: messageOf(error) };
    }
  };
  const onInput = ({ currentTarget }: { currentTarget: HTMLInputElement }): void => {
    const next = read(currentTarget.value);
    // A required value stays in the form while its field is empty.
    const kept = required && next.value === undefined ? { ...next, value: before.current } : next;
    setLast(kept);
    if (kept.value !== value) onChange(kept.value);
  };
  const onBlur = (): void => {
    setFocused(false);
    if (typing?.fault === undefined) setLast(undefined);
  };
  const attributes = {
    ref,
    type: notation.type ?? 'text',
    class: notation.class,
    autocomplete: 'off',
    spellcheck: false,
    required,
    placeholder,
    value: typing?.text ?? (value === undefined ? '' : notation.write(value)),
    onInput,
    onBlur,
    onFocus: () => setFocused(true),
  };
  return { fault: focused ? undefined : typing?.fault, attributes };
}

export function TypedField<Value>(props: Typed<Value> & { hint?: string }): VNode {
  const { fault, attributes } = useTyping(props);
  return (
    <Field label={props.label} hint={props.hint} error={fault}>
      {(control) => <input {...control} {...attributes} />}
    </Field>
  );
}

/** For a cell of a table, whose headers say what it is. */
export function TypedCell<Value>(props: Typed<Value>): VNode {
  const { fault, attributes } = useTyping(props);
  return (
    <>
      <input aria-label={props.label} aria-invalid={fault !== undefined} {...attributes} />
      {fault !== undefined && (
        <p class="field-error" role="alert">
          {fault}
        </p>
      )}
    </>
  );
}
