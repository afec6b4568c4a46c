import { optionReference } from '@configurator/catalog-files/parsing/references.js';
import { counted } from '@configurator/chassis/page/text.js';
import { ANY_CELL, type Cell } from '@configurator/shared-kernel';

/** An option's id, or null for nothing selected. */
export type Value = string | null;

export interface Grid {
  readonly mode: 'allow' | 'forbid';
  readonly groups: string[];
  readonly rows: Cell[][];
}

export function valuesOf(cell: Cell): Value[] {
  if (cell === ANY_CELL) return [];
  return Array.isArray(cell) ? cell : [cell];
}

export function cellOf(values: Value[]): Cell {
  const [only = ANY_CELL] = values;
  return values.length > 1 ? values : only;
}

export function withCell(grid: Grid, row: number, column: number, cell: Cell): Grid {
  return { ...grid, rows: grid.rows.with(row, grid.rows[row]?.with(column, cell) ?? []) };
}

/** The new column holds "anything", so the table means what it did. */
export function withColumn(grid: Grid, group: string): Grid {
  return { ...grid, groups: [...grid.groups, group], rows: grid.rows.map((row) => [...row, ANY_CELL]) };
}

export function withoutColumn(grid: Grid, column: number): Grid {
  const rows = grid.rows.map((row) => row.toSpliced(column, 1));
  return { ...grid, groups: grid.groups.toSpliced(column, 1), rows };
}

/** The numbers of the rows that cover the value wanted for each group. */
export function matchingRows({ groups, rows }: Grid, wanted: ReadonlyMap<string, Value>): number[] {
  const tests = [...wanted].map(([group, value]) => ({ column: groups.indexOf(group), value }));
  const covers = (cell: Cell = ANY_CELL, value: Value): boolean =>
    cell === ANY_CELL || cell === value || (Array.isArray(cell) && cell.includes(value));
  return [...rows.keys()].filter((row) =>
    tests.every(({ column, value }) => covers(rows[row]?.[column], value)),
  );
}

/** `nameOf` takes a group or a `group:option`. */
export function describeCell(cell: Cell, group: string, nameOf: (id: string) => string): string {
  const names = valuesOf(cell).map((value) =>
    value === null ? 'Nothing' : nameOf(optionReference(group, value)),
  );
  return names.join(' or ') || 'Anything';
}

const MOST_ROWS_DESCRIBED = 5;

/** A table in a few lines, with the first rows that `mine` lacks. */
export function describeGrid(
  { mode, groups, rows }: Grid,
  mine: Grid,
  nameOf: (id: string) => string,
): string {
  const known = new Set(mine.rows.map((row) => JSON.stringify(row)));
  const lacking = rows.filter((row) => !known.has(JSON.stringify(row)));
  const lines = lacking
    .slice(0, MOST_ROWS_DESCRIBED)
    .map((row) =>
      groups.map((group, column) => describeCell(row[column] ?? null, group, nameOf)).join(' · '),
    );
  return [
    `${mode === 'allow' ? 'Allows' : 'Forbids'} ${counted(rows.length, 'row')} over ${groups.map(nameOf).join(', ')}.`,
    ...(lacking.length > 0 ? [`Yours lacks ${lacking.length} of them:`, ...lines] : []),
    ...(lacking.length > lines.length ? ['…'] : []),
  ].join('\n');
}
