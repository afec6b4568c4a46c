import { counted, Icon, Notice, Segmented } from '@configurator/chassis/page/index.js';
import { ANY_CELL } from '@configurator/shared-kernel';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { type Grid, matchingRows, type Value, withCell, withColumn, withoutColumn } from '../model/grid.js';
import { Pager } from '../parts/pager.js';
import { Picker } from '../parts/picker.js';
import { useCatalog } from '../state/catalog.js';
import { CellDialog } from './cell-dialog.js';
import { TableGrid } from './table-grid.js';

const PAGE_SIZE = 20;
const MODES = [
  ['allow', 'Allow only these'],
  ['forbid', 'Forbid these'],
] as const;

interface TableEditorProps {
  readonly grid: Grid;
  readonly onChange: (grid: Grid) => void;
}

function Rows({ grid, onChange }: TableEditorProps): VNode {
  const [wanted, setWanted] = useState<ReadonlyMap<string, Value>>(new Map());
  const [turnedTo, setPage] = useState(0);
  const [editing, setEditing] = useState<{ row: number; column: number }>();
  const matching = useMemo(() => matchingRows(grid, wanted), [grid, wanted]);
  const pages = Math.max(1, Math.ceil(matching.length / PAGE_SIZE));
  const page = Math.min(turnedTo, pages - 1);

  const filter = (group: string, value?: Value): void => {
    const others = [...wanted].filter(([each]) => each !== group);
    setWanted(new Map(value === undefined ? others : [...others, [group, value]]));
    setPage(0);
  };
  // The new row starts from the filter's values, so that it shows.
  const addRow = (): void => {
    const row = grid.groups.map((group) => (wanted.has(group) ? (wanted.get(group) ?? null) : ANY_CELL));
    onChange({ ...grid, rows: [...grid.rows, row] });
    setPage(Math.floor(matching.length / PAGE_SIZE));
  };
  const total = counted(grid.rows.length, 'row');

  return (
    <>
      <TableGrid
        grid={grid}
        rows={matching.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE)}
        filter={wanted}
        onFilter={filter}
        onEdit={(row, column) => setEditing({ row, column })}
        onRemoveRow={(row) => onChange({ ...grid, rows: grid.rows.toSpliced(row, 1) })}
        onRemoveColumn={(column) => onChange(withoutColumn(grid, column))}
      />
      <div class="row spread">
        <div class="row">
          <button type="button" class="button small" onClick={addRow}>
            <Icon name="plus" /> Add row
          </button>
          <span class="muted small" role="status">
            {matching.length < grid.rows.length
              ? `${matching.length.toLocaleString('en')} of ${total}`
              : total}
          </span>
        </div>
        <Pager page={page} pages={pages} onChange={setPage} />
      </div>
      {editing && (
        <CellDialog
          group={grid.groups[editing.column] ?? ''}
          row={editing.row}
          cell={grid.rows[editing.row]?.[editing.column] ?? null}
          onChange={(cell) => onChange(withCell(grid, editing.row, editing.column, cell))}
          onClose={() => setEditing(undefined)}
        />
      )}
    </>
  );
}

export function TableEditor({ grid, onChange }: TableEditorProps): VNode {
  const index = useCatalog();
  const hasColumns = grid.groups.length > 0;
  return (
    <>
      <div class="row spread">
        <Segmented
          label="Meaning of the rows"
          choices={MODES}
          value={grid.mode}
          onChange={(mode) => onChange({ ...grid, mode })}
        />
        <Picker
          label="Add a column"
          entries={() => index.groupEntries.filter(({ id }) => index.group(id)?.max === 1)}
          without={grid.groups}
          onPick={(group) => onChange(withColumn(grid, group))}
        />
      </div>
      {hasColumns ? (
        <Rows grid={grid} onChange={onChange} />
      ) : (
        <p class="inset muted">
          Add a column for each group that the table is about. Groups with one choice at most can be columns.
        </p>
      )}
      {hasColumns && grid.mode === 'allow' && grid.rows.length === 0 && (
        <Notice tone="warning">
          Without a row this table allows nothing, and no product that it applies to can be sold.
        </Notice>
      )}
    </>
  );
}
