import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { describeCell, type Grid, type Value, valuesOf } from '../model/grid.js';
import { RemoveButton } from '../parts/chips.js';
import { useCatalog } from '../state/catalog.js';

/** Values of the filter's list that no option id can have. */
const [NO_FILTER, NOTHING] = ['', '-'];

const STEPS = new Map([
  ['ArrowUp', [-1, 0]],
  ['ArrowDown', [1, 0]],
  ['ArrowLeft', [0, -1]],
  ['ArrowRight', [0, 1]],
]);

interface TableGridProps {
  readonly grid: Grid;
  /** The numbers of the rows to show. */
  readonly rows: readonly number[];
  readonly filter: ReadonlyMap<string, Value>;
  readonly onFilter: (group: string, value?: Value) => void;
  readonly onEdit: (row: number, column: number) => void;
  readonly onRemoveRow: (row: number) => void;
  readonly onRemoveColumn: (column: number) => void;
}

function ColumnHead(props: TableGridProps & { group: string; column: number }): VNode {
  const { group, filter, onFilter } = props;
  const index = useCatalog();
  const { name } = index.entry(group);
  const choose = (text: string): void =>
    text === NO_FILTER ? onFilter(group) : onFilter(group, text === NOTHING ? null : text);
  return (
    <th scope="col">
      <div class="column-name">
        <span title={group}>{name}</span>
        <RemoveButton
          label={`Remove the column ${name}`}
          onClick={() => props.onRemoveColumn(props.column)}
        />
      </div>
      <select
        aria-label={`Filter by ${name}`}
        value={filter.has(group) ? (filter.get(group) ?? NOTHING) : NO_FILTER}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        <option value={NO_FILTER}>All rows</option>
        <option value={NOTHING}>Nothing selected</option>
        {index.group(group)?.options.map((option) => (
          <option key={option.id} value={option.id}>
            {option.name}
          </option>
        ))}
      </select>
    </th>
  );
}

function moveFocus(event: KeyboardEvent): void {
  const [down, right = 0] = STEPS.get(event.key) ?? [];
  const cell = (event.target as HTMLElement).closest('td');
  if (down === undefined || !cell) return;
  event.preventDefault();
  const row = cell.closest('tbody')?.rows[(cell.closest('tr')?.sectionRowIndex ?? 0) + down];
  row?.cells[cell.cellIndex + right]?.querySelector('button')?.focus();
}

/** One page of a table. Tab reaches one cell of it, and the arrow keys reach the others. */
export function TableGrid(props: TableGridProps): VNode {
  const { grid, rows } = props;
  const index = useCatalog();
  const [focused, setFocused] = useState(0);
  const current = rows.includes(focused) ? focused : rows[0];
  return (
    <div class="grid" tabIndex={-1}>
      <table aria-label={grid.mode === 'allow' ? 'Allowed combinations' : 'Forbidden combinations'}>
        <thead>
          <tr>
            <th scope="col">Row</th>
            {grid.groups.map((group, column) => (
              <ColumnHead key={group} {...props} group={group} column={column} />
            ))}
            <td />
          </tr>
        </thead>
        <tbody onKeyDown={moveFocus}>
          {rows.map((row) => (
            <tr key={row} onFocusIn={() => setFocused(row)}>
              <th scope="row">{(row + 1).toLocaleString('en')}</th>
              {grid.groups.map((group, column) => {
                const cell = grid.rows[row]?.[column] ?? null;
                const text = describeCell(cell, group, (id) => index.entry(id).name);
                return (
                  <td key={group}>
                    <button
                      type="button"
                      class={valuesOf(cell).some(Boolean) ? 'cell' : 'cell muted'}

                      tabIndex={row === current && column === 0 ? 0 : -1}
                      onClick={() => props.onEdit(row, column)}
                    >
                      {text}
                    </button>
                  </td>
                );
              })}
              <td>
                <RemoveButton
                  label={`Remove row ${row + 1}`}
                  untabbable
                  onClick={() => props.onRemoveRow(row)}
                />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      {rows.length === 0 && (
        <p class="muted">{grid.rows.length > 0 ? 'No row fits the filter.' : 'No rows yet.'}</p>
      )}
    </div>
  );
}
