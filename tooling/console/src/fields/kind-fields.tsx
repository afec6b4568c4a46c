import type { Attribute } from '@configurator/contracts';
import type { VNode } from 'preact';
import { freeId } from '../model/forms.js';
import { NUMBER, TEXT } from '../model/notations.js';
import { CheckField, SelectField } from './choices.js';
import { ItemList, NameAdder } from './item-list.js';
import { TypedField } from './typed-input.js';
import { WordingFields } from './wording-fields.js';

export const BLANK_KINDS = {
  number: { kind: 'number', min: 0, max: 100, step: 1 },
  text: { kind: 'text', maxLength: 40 },
  list: { kind: 'list', values: [] as never[] },
} as const;

const KINDS = [
  ['number', 'A number'],
  ['text', 'A text'],
  ['list', 'A value from a list'],
] as const;

const OF_A_KIND = ['min', 'max', 'step', 'unit', 'minLength', 'maxLength', 'values', 'multiple', 'default'];

export function describeKind(thing: Attribute): string {
  switch (thing.kind) {
    case 'number':
      return `${thing.min} to ${thing.max} ${thing.unit ?? ''}`.trim();
    case 'text':
      return `Up to ${thing.maxLength} characters`;
    case 'list':
      return thing.values.map(({ name }) => name).join(', ') || 'An empty list';
  }
}

function Limits({ value, change }: { value: Attribute; change: (fields: object) => void }): VNode {
  const number = (label: string, field: string, held?: number, required = false): VNode => (
    <TypedField
      label={label}
      required={required}
      notation={NUMBER}
      value={held}
      onChange={(typed) => change({ [field]: typed })}
    />
  );
  switch (value.kind) {
    case 'number':
      return (
        <div class="columns tight">
          {number('From', 'min', value.min, true)}
          {number('To', 'max', value.max, true)}
          {number('In steps of', 'step', value.step)}
          <TypedField
            label="Unit"
            placeholder="cm"
            notation={TEXT}
            value={value.unit}
            onChange={(unit) => change({ unit })}
          />
        </div>
      );
    case 'text':
      return (
        <div class="columns">
          {number('Fewest characters', 'minLength', value.minLength)}
          {number('Most characters', 'maxLength', value.maxLength, true)}
        </div>
      );
    case 'list':
      return (
        <>
          <ItemList
            title="Values"
            items={value.values}
            describe={({ name }) => [name]}
            onChange={(values = []) => change({ values })}
            adder={(add) => (
              <NameAdder
                label="Name of a new value"
                verb="Add value"
                onAdd={(name) => add({ id: freeId(name, value.values), name })}
              />
            )}
          >
            {(item) => <WordingFields {...item} />}
          </ItemList>
          <CheckField
            label="Several values may be chosen"
            value={value.multiple}
            onChange={(on) => change({ multiple: on || undefined })}
          />
        </>
      );
  }
}

/** The kind of an attribute or an input, and what that kind allows. */
export function KindFields<Thing extends Attribute>(props: {
  value: Thing;
  replace: (thing: Thing) => void;
}): VNode {
  const { value, replace } = props;
  const change = (fields: object): void => replace({ ...value, ...fields });
  const cleared = Object.fromEntries(OF_A_KIND.map((field) => [field, undefined]));
  return (
    <>
      <SelectField
        label="Kind"
        choices={KINDS}
        value={value.kind}
        onChange={(kind) => change({ ...cleared, ...BLANK_KINDS[kind] })}
      />
      <Limits value={value} change={change} />
    </>
  );
}
