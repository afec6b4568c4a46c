import {
  ANY_CELL,
  type Cell,
  type Expression,
  type OptionGroupIdentity,
  OptionIdentity,
  type Table as NamedTable,
} from '@configurator/shared-kernel';
import { ANY, type Formula, listCell, NONE, type Table } from '../engine/index.js';
import { FormulaEncoder } from './formulas.js';
import type { OptionIndex, NumberedGroup } from './option-index.js';
import { TableIndex } from './table-index.js';

/** Gives the code of a cell of this column, or undefined if it names only options that are not offered. */
function cellEncoder(group: NumberedGroup, lists: number[][]): (cell: Cell) => number | undefined {
  const codes = new Map<string | null, number>(
    group.options.map(({ option, number }) => [option.definition.id, number]),
  );
  codes.set(null, NONE).set(ANY_CELL, ANY);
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

function encode({ mode, rows }: NamedTable, groups: readonly NumberedGroup[]): Table {
  const lists: number[][] = [];
  const width = groups.length;
  const encoders = groups.map((group) => cellEncoder(group, lists));
  const cells = new Int32Array(rows.length * width);
  let filled = 0;
  // A cell is often the same as the one above it, in a row that could match.
  let above: readonly Cell[] = [];
  for (const row of rows) {
    let column = 0;
    for (; column < width; column++) {
      const cell = row[column] ?? null;
      const code = cell === above[column] ? cells[filled - width + column] : encoders[column]?.(cell);
      if (code === undefined) break;
      cells[filled + column] = code;
    }
    if (column < width) continue;
    filled += width;
    above = row;
  }
  return {
    kind: mode,
    groups: groups.map(({ number }) => number),
    cells: filled < cells.length ? cells.slice(0, filled) : cells,
    lists,
  };
}

function matching(group: OptionGroupIdentity, cell: Cell): Expression {
  if (Array.isArray(cell)) return { kind: 'any', parts: cell.map((member) => matching(group, member)) };
  if (cell === ANY_CELL) return { kind: 'all', parts: [] };
  if (cell === null) return { kind: 'not', part: { kind: 'group', group } };
  return { kind: 'option', option: OptionIdentity.of(group, cell) };
}

function expressionOf({ mode, groups, rows }: NamedTable): Expression {
  const parts = rows.map((row): Expression => ({
    kind: 'all',
    parts: groups.map((group, column) => matching(group, row[column] ?? null)),
  }));
  return mode === 'allow' ? { kind: 'any', parts } : { kind: 'not', part: { kind: 'any', parts } };
}

function numberingOf({ number, options }: NumberedGroup): string {
  return `${number} ${options[0]?.number ?? ''} ${options.map(({ option }) => option.definition.id).join()}`;
}

/** A table may run to megabytes, so products that number its options alike share one encoding. */
export class TableEncoder {
  readonly #encodings = new WeakMap<NamedTable, Map<string, WeakRef<TableIndex>>>();

  /** A product's own table can outlive one of its groups, or that group's `max` of 1. It is then a formula. */
  encode(table: NamedTable, optionIndex: OptionIndex): Formula | TableIndex {
    const groups = table.groups.flatMap((id) => optionIndex.group(id) ?? []).filter(({ max }) => max <= 1);
    if (groups.length < table.groups.length)
      return new FormulaEncoder(optionIndex, new Map()).formula(expressionOf(table));

    const numbering = groups.map(numberingOf).join(' ');
    const known = this.#encodings.get(table) ?? new Map<string, WeakRef<TableIndex>>();
    const shared = known.get(numbering)?.deref();
    if (shared) return shared;
    for (const [key, encoding] of known) if (!encoding.deref()) known.delete(key);
    const encoded = new TableIndex(encode(table, groups), groups);
    this.#encodings.set(table, known.set(numbering, new WeakRef(encoded)));
    return encoded;
  }
}
