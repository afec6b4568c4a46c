import type { Attribute, Value, Values } from '@configurator/contracts';
import type { VNode } from 'preact';
import { withEntry } from '../model/forms.js';
import { NUMBER, TEXT } from '../model/notations.js';
import { entriesOf, PickField, SelectField } from './choices.js';
import { TypedField } from './typed-input.js';

interface ValueProps {
  readonly label: string;
  /** An attribute, or an input. */
  readonly of: Attribute;
  readonly value?: Value;
  readonly onChange: (value: Value | undefined) => void;
}

export function ValueField({ of, value, ...field }: ValueProps): VNode {
  const text = typeof value === 'string' ? value : undefined;
  switch (of.kind) {
    case 'text':
      return <TypedField {...field} notation={TEXT} value={text} />;
    case 'number': {
      const hint = `${of.min} to ${of.max} ${of.unit ?? ''}`;
      return (
        <TypedField
          {...field}
          hint={hint}
          notation={NUMBER}
          value={typeof value === 'number' ? value : undefined}
        />
      );
    }
    case 'list': {
      const ids = Array.isArray(value) ? value : text === undefined ? [] : [text];
      if (of.multiple) return <PickField {...field} none="None" entries={entriesOf(of.values)} value={ids} />;
      return (
        <SelectField
          label={field.label}
          choices={[['', 'None'], ...of.values.map(({ id, name }) => [id, name] as const)]}
          value={ids[0] ?? ''}
          onChange={(id) => field.onChange(id || undefined)}
        />
      );
    }
  }
}

export function ValuesFields(props: {
  of?: readonly Attribute[];
  values?: Values;
  onChange: (values: Values | undefined) => void;
}): VNode | null {
  const { of = [], values, onChange } = props;
  if (of.length === 0) return null;
  const given = new Map(Object.entries(values ?? {}));
  return (
    <div class="columns">
      {of.map((each) => (
        <ValueField
          key={each.id}
          label={each.name}
          of={each}
          value={given.get(each.id)}
          onChange={(value) => onChange(withEntry(values, each.id, value))}
        />
      ))}
    </div>
  );
}
