import { Field } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';

interface InputFieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly type?: 'text' | 'number' | 'datetime-local';
  readonly min?: number;
  readonly max?: number;
  readonly placeholder?: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
}

/** A line that may stay blank. Its value is text, as it is while somebody types. */
export function InputField({ label, hint, type = 'text', onInput, ...attributes }: InputFieldProps): VNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <input
          {...control}
          {...attributes}
          // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-assertion -- Preact's types take one kind of input at a time.
          type={type as 'text'}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}
