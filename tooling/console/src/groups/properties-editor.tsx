import { Icon } from '@configurator/chassis/page/index.js';
import { type PropertyType, propertyTypes } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { PropertyRow } from '../model/option-fields.js';
import { RemoveButton } from '../parts/chips.js';
import { useCatalog } from '../state/catalog.js';

const TYPES: Record<PropertyType, string> = { number: 'Number', text: 'Text', list: 'List, one a line' };

function Row({
  row,
  label,
  onChange,
}: {
  row: PropertyRow;
  label: string;
  onChange: (row?: PropertyRow) => void;
}): VNode {
  const value = {
    'aria-label': `${label}: value`,
    value: row.text,
    onInput: (event: { currentTarget: { value: string } }) =>
      onChange({ ...row, text: event.currentTarget.value }),
  };
  return (
    <div class="property">
      <input
        type="text"
        aria-label={`${label}: name`}
        placeholder="watts"
        required={row.text !== ''}
        value={row.name}
        onInput={(event) => onChange({ ...row, name: event.currentTarget.value })}
      />
      <select
        aria-label={`${label}: type`}
        value={row.type}
        onChange={(event) => onChange({ ...row, type: event.currentTarget.value as PropertyType })}
      >
        {Object.entries(TYPES).map(([type, text]) => (
          <option key={type} value={type}>
            {text}
          </option>
        ))}
      </select>
      {row.type === 'list' ? <textarea rows={3} {...value} /> : <input type="text" {...value} />}
      <RemoveButton label={`Remove ${row.name || label.toLowerCase()}`} onClick={() => onChange()} />
    </div>
  );
}

export function PropertiesEditor(props: {
  group: string;
  rows: readonly PropertyRow[];
  onChange: (rows: PropertyRow[]) => void;
}): VNode {
  const { rows, onChange } = props;
  const options = useCatalog().group(props.group)?.options;
  const usual = useMemo(() => [...propertyTypes(options ?? [])], [options]);
  const add = (name: string, type: PropertyType = 'number'): VNode => (
    <button
      key={name}
      type="button"
      class="button quiet small"
      onClick={() => onChange([...rows, { name, type, text: '' }])}
    >
      <Icon name="plus" /> {name || 'Add a property'}
    </button>
  );
  return (
    <fieldset class="links" tabIndex={-1}>
      <legend>Properties</legend>
      <p class="muted small">Facts that rules and prices can read, such as watts or a socket.</p>
      {rows.map((row, position) => (
        <Row
          key={position}
          row={row}
          label={`Property ${position + 1}`}
          onChange={(next) => onChange(rows.toSpliced(position, 1, ...(next ? [next] : [])))}
        />
      ))}
      <div class="row">
        {usual
          .filter(([name]) => !rows.some((row) => row.name === name))
          .map(([name, [type]]) => add(name, type))}
        {add('')}
      </div>
    </fieldset>
  );
}
