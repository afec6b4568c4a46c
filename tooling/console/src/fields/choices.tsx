import { Field } from '@configurator/chassis/page/index.js';
import type { VNode } from 'preact';
import type { Entry } from '../model/search.js';
import { useMemo } from 'preact/hooks';
import { Capped } from '../parts/capped.js';
import { RemoveButton } from '../parts/chips.js';
import { Picker } from '../parts/picker.js';

export function CheckField(props: {
  label: string;
  value?: boolean;
  onChange: (on: boolean) => void;
}): VNode {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={props.value ?? false}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

export function SelectField<Value extends string>(props: {
  label: string;
  hint?: string;
  choices: readonly (readonly [value: Value, text: string])[];
  value: Value;
  onChange: (value: Value) => void;
}): VNode {
  return (
    <Field label={props.label} hint={props.hint}>
      {(control) => (
        <select
          {...control}
          value={props.value}
          onChange={(event) => props.onChange(event.currentTarget.value as Value)}
        >
          {props.choices.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function entriesOf(things: readonly { id: string; name: string }[] = []): Entry[] {
  return things.map(({ id, name }) => ({ id, name, detail: '' }));
}

interface PickFieldProps {
  readonly label: string;
  /** What it means to pick none. */
  readonly none: string;
  readonly entries: readonly Entry[];
  readonly value?: readonly string[];
  readonly onChange: (ids: string[] | undefined) => void;
}

/** Some of many, in the order in which they were picked. */
export function PickField({ label, none, entries, value = [], onChange }: PickFieldProps): VNode {
  const byId = useMemo(() => new Map(entries.map((entry) => [entry.id, entry])), [entries]);
  const remove = (id: string): void =>
    onChange(value.length > 1 ? value.filter((each) => each !== id) : undefined);
  return (
    <div class="field" role="group" aria-label={label} tabIndex={-1}>
      <span class="label">{label}</span>
      <div class="row">
        {value.length === 0 ? (
          <span class="muted small">{none}</span>
        ) : (
          <Capped items={value} step={20} class="row">
            {(id) => (
              <span class="chip" title={id}>
                <span>
                  {byId.get(id)?.name ?? id} <span class="muted">{byId.get(id)?.detail}</span>
                </span>
                <RemoveButton label={`Remove ${byId.get(id)?.name ?? id}`} onClick={() => remove(id)} />
              </span>
            )}
          </Capped>
        )}
        <Picker
          label="Add"
          entries={() => entries}
          without={value}
          onPick={(id) => onChange([...value, id])}
        />
      </div>
    </div>
  );
}
