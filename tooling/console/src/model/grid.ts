import { counted } from '@configurator/chassis/page/text.js';
import type { Cell, Table } from '@configurator/contracts';
import { tableRows } from '@configurator/contracts/language';

export const ANYTHING = '*';

/** An option's id, or null for nothing selected. */
export type Value = string | null;

export interface Grid {
  readonly kind: 'allow' | 'forbid';
  readonly groups: string[];
  readonly rows: Cell[][];
}

export function gridOf(table: Table): Grid {
  return { groups: table.groups, ...tableRows(table) };
}

export function tableOf({ kind, groups, rows }: Grid): Table {
  return { groups, [kind]: rows };
}

export function valuesOf(cell: Cell): Value[] {
  if (cell === ANYTHING) return [];
  return Array.isArray(cell) ? cell : [cell];
}

export function cellOf(values: Value[]): Cell {
  const [only = ANYTHING] = values;
  return values.length > 1 ? values : only;
}

export function withCell(grid: Grid, row: number, column: number, cell: Cell): Grid {
  return { ...grid, rows: grid.rows.with(row, grid.rows[row]?.with(column, cell) ?? []) };
}

/** The new column holds "anything", so the table means what it did. */
export function withColumn(grid: Grid, group: string): Grid {
  return { ...grid, groups: [...grid.groups, group], rows: grid.rows.map((row) => [...row, ANYTHING]) };
}

export function withoutColumn(grid: Grid, column: number): Grid {
  const rows = grid.rows.map((row) => row.toSpliced(column, 1));
  return { ...grid, groups: grid.groups.toSpliced(column, 1), rows };
}

/** The numbers of the rows that cover the value wanted for each group. */
export function matchingRows({ groups, rows }: Grid, wanted: ReadonlyMap<string, Value>): number[] {
  const tests = [...wanted].map(([group, value]) => ({ column: groups.indexOf(group), value }));
  const covers = (cell: Cell = ANYTHING, value: Value): boolean =>
    cell === ANYTHING || cell === value || (Array.isArray(cell) && cell.includes(value));
  return [...rows.keys()].filter((row) =>
    tests.every(({ column, value }) => covers(rows[row]?.[column], value)),
  );
}

/** `nameOf` takes a group or a `group:option`. */
export function describeCell(cell: Cell, group: string, nameOf: (id: string) => string): string {
  const names = valuesOf(cell).map((value) => (value === null ? 'Nothing' : nameOf(`${group}:${value}`)));
  return names.join(' or ') || 'Anything';
}

const MOST_ROWS_DESCRIBED = 5;

/** A table in a few lines, with the first rows that `mine` lacks. */
export function describeGrid(
  { kind, groups, rows }: Grid,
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
    `${kind === 'allow' ? 'Allows' : 'Forbids'} ${counted(rows.length, 'row')} over ${groups.map(nameOf).join(', ')}.`,
    ...(lacking.length > 0 ? [`Yours lacks ${lacking.length} of them:`, ...lines] : []),
    ...(lacking.length > lines.length ? ['…'] : []),
  ].join('\n');
}
