import type { VNode } from 'preact';
import { useId } from 'preact/hooks';
import { Icon } from './icon.js';

interface FieldProps {
  readonly label: string;
  readonly hint?: string;
  readonly error?: string;
  /** Renders the control, which takes these attributes. */
  readonly children: (control: { id: string; 'aria-describedby': string; 'aria-invalid': boolean }) => VNode;
}

export function Field({ label, hint, error, children }: FieldProps): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': `${id}-note`, 'aria-invalid': error !== undefined })}
      <p id={`${id}-note`} class={error === undefined ? 'muted small' : 'field-error'} aria-live="polite">
        {error ?? hint}
      </p>
    </div>
  );
}

export function SearchField(props: {
  label: string;
  value: string;
  onInput: (value: string) => void;
}): VNode {
  return (
    <div class="search">
      <Icon name="search" />
      <input
        type="search"
        aria-label={props.label}
        placeholder={props.label}
        value={props.value}
        onInput={(event) => props.onInput(event.currentTarget.value)}
      />
    </div>
  );
}

interface SegmentedProps<Value> {
  readonly label: string;
  readonly choices: readonly (readonly [value: Value, text: string])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Segmented<Value extends string>({
  label,
  choices,
  value,
  onChange,
}: SegmentedProps<Value>): VNode {
  return (
    <div class="segmented" role="group" aria-label={label}>
      {choices.map(([choice, text]) => (
        <button key={choice} type="button" aria-pressed={choice === value} onClick={() => onChange(choice)}>
          {text}
        </button>
      ))}
    </div>
  );
}
