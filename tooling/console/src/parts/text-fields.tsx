import { Field } from '@configurator/chassis/page/index.js';
import { ID_PATTERN, LIMITS } from '@configurator/shared-kernel';
import type { VNode } from 'preact';

interface TextProps {
  readonly label: string;
  readonly hint?: string;
  readonly value: string;
  readonly onInput: (value: string) => void;
}

export function NameField({
  label,
  value,
  required,
  autofocus,
  onInput,
}: TextProps & { required?: boolean; autofocus?: boolean }): VNode {
  return (
    <Field label={label}>
      {(control) => (
        <input
          {...control}
          type="text"
          required={required}
          autofocus={autofocus}
          maxLength={LIMITS.nameLength}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

export function TextField({ label, hint, value, onInput }: TextProps): VNode {
  return (
    <Field label={label} hint={hint}>
      {(control) => (
        <textarea
          {...control}
          rows={2}
          maxLength={LIMITS.textLength}
          value={value}
          onInput={(event) => onInput(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}

/** Left blank, it stands for the `suggestion`. */
export function IdField(props: Pick<TextProps, 'value' | 'onInput'> & { suggestion: string }): VNode {
  return (
    <Field label="Id" hint="Letters, digits, - and _. Files and shops refer to it, so it never changes.">
      {(control) => (
        <input
          {...control}
          type="text"
          required={props.suggestion === ''}
          // Browsers read a pattern with the v flag, under which this hyphen needs an escape.
          pattern={ID_PATTERN.replace('_-', '_\\-')}
          title="Up to 64 letters, digits, - and _, starting with a letter or digit"
          placeholder={props.suggestion}
          value={props.value}
          onInput={(event) => props.onInput(event.currentTarget.value)}
        />
      )}
    </Field>
  );
}
