import { Dialog, matcher, SearchField } from '@configurator/chassis/page/index.js';
import type { Cell } from '@configurator/contracts';
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { cellOf, type Value, valuesOf } from '../model/grid.js';
import { Capped } from '../parts/capped.js';
import { useCatalog } from '../state/catalog.js';

const MOST_WITHOUT_SEARCH = 12;

interface CellDialogProps {
  readonly group: string;
  readonly row: number;
  readonly cell: Cell;
  readonly onChange: (cell: Cell) => void;
  readonly onClose: () => void;
}

export function CellDialog({ group, row, cell, onChange, onClose }: CellDialogProps): VNode {
  const index = useCatalog();
  const [query, setQuery] = useState('');
  const matches = matcher(query);
  const options = index.group(group)?.options ?? [];
  const choices = [{ id: null, name: 'Nothing selected' }, ...options];
  const values = valuesOf(cell);
  const toggle = (value: Value): void =>
    onChange(cellOf(values.includes(value) ? values.filter((each) => each !== value) : [...values, value]));
  // Enter in a field would submit the rule's form, which this dialog sits in.
  const closeOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' || !(event.target instanceof HTMLInputElement)) return;
    event.preventDefault();
    if (event.target.type === 'checkbox') onClose();
  };
  const done = (
    <button type="button" class="button primary" onClick={onClose}>
      Done
    </button>
  );
  return (
    <Dialog
      title={`${index.entry(group).name}, row ${(row + 1).toLocaleString('en')}`}
      onClose={onClose}
      actions={done}
    >
      <div class="stack" onKeyDown={closeOnEnter}>
        <p class="muted">The row fits if one of the ticked values does. With none ticked, anything fits.</p>
        {options.length > MOST_WITHOUT_SEARCH && (
          <SearchField label="Search options" value={query} onInput={setQuery} />
        )}
        <Capped items={choices.filter(({ id, name }) => matches(name, id ?? ''))} step={60} class="choices">
          {({ id, name }) => (
            <label class="check">
              <input type="checkbox" checked={values.includes(id)} onChange={() => toggle(id)} />
              {id === null ? <em>{name}</em> : name}
            </label>
          )}
        </Capped>
      </div>
    </Dialog>
  );
}
