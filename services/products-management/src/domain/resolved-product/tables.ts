import type { Cell, Expression, Table as NamedTable } from '@configurator/contracts';
import { tableRows } from '@configurator/contracts/language';
import { ANY, type Constraint, listCell, NONE, type Table } from '../engine/index.js';
import { formulaOf } from './formulas.js';
import type { OptionIndex, NumberedGroup } from './option-index.js';

/** Gives the code of a cell of this column, or undefined if it names only options that are not offered. */
function cellEncoder(group: NumberedGroup, lists: number[][]): (cell: Cell) => number | undefined {
  const codes = new Map<string | null, number>(
    group.options.map(({ source, number }) => [source.id, number]),
  );
  codes.set(null, NONE).set('*', ANY);
  const listCodes = new Map<string, number>();
  return (cell) => {
    if (!Array.isArray(cell)) return codes.get(cell);
    const members = [...new Set(cell.flatMap((id) => codes.get(id) ?? []))].sort((one, other) => one - other);
    if (members.length <= 1) return members[0];
    const key = members.join();
    if (!listCodes.has(key)) listCodes.set(key, listCell(lists.push(members) - 1));
    return listCodes.get(key);
  };
}

function encode(table: NamedTable, groups: readonly NumberedGroup[]): Table {
  const { kind, rows } = tableRows(table);
  const lists: number[][] = [];
  const encoders = groups.map((group) => cellEncoder(group, lists));
  const cells = new Int32Array(rows.length * groups.length);
  let filled = 0;
  for (const row of rows) {
    const canMatch = encoders.every((codeOf, column) => {
      const code = codeOf(row[column] ?? null);
      cells[filled + column] = code ?? NONE;
      return code !== undefined;
    });
    if (canMatch) filled += groups.length;
  }
  return { kind, groups: groups.map(({ number }) => number), cells: cells.slice(0, filled), lists };
}

function expressionOf(table: NamedTable): Expression {
  const { kind, rows } = tableRows(table);
  const matching = (group: string, cell: Cell): Expression => {
    if (Array.isArray(cell)) return { any: cell.map((member) => matching(group, member)) };
    if (cell === '*') return { all: [] };
    return cell === null ? { not: `${group}:*` } : `${group}:${cell}`;
  };
  const someRow = {
    any: rows.map((row) => ({
      all: table.groups.map((group, column) => matching(group, row[column] ?? null)),
    })),
  };
  return kind === 'allow' ? someRow : { not: someRow };
}

/** A table may run to megabytes, so offerings that number its options alike share one encoding. */
const encodings = new WeakMap<NamedTable, Map<string, WeakRef<Table>>>();

function sharedEncoding(table: NamedTable, groups: readonly NumberedGroup[]): Table {
  const numbering = groups
    .map(
      ({ number, options }) =>
        `${number} ${options[0]?.number ?? ''} ${options.map(({ source }) => source.id).join()}`,
    )
    .join(' ');
  const known = encodings.get(table) ?? new Map<string, WeakRef<Table>>();
  const shared = known.get(numbering)?.deref();
  if (shared) return shared;
  for (const [key, encoding] of known) if (!encoding.deref()) known.delete(key);
  const encoded = encode(table, groups);
  encodings.set(table, known.set(numbering, new WeakRef(encoded)));
  return encoded;
}

/** A product's own table can outlive one of its groups, or that group's `max` of 1. It is then a formula. */
export function tableConstraint(table: NamedTable, optionIndex: OptionIndex): Constraint {
  const groups = table.groups.flatMap((id) => optionIndex.group(id) ?? []).filter(({ max }) => max <= 1);
  return groups.length === table.groups.length
    ? sharedEncoding(table, groups)
    : formulaOf(expressionOf(table), optionIndex);
}
