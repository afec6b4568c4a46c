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

/** What all tables need to know of a group. */
interface Coding {
  readonly codes: ReadonlyMap<string | null, number>;
  /** Equal for groups whose options have the same numbers. */
  readonly numbering: string;
}

function codingOf({ number, options }: NumberedGroup): Coding {
  const codes = new Map<string | null, number>(
    options.map((each) => [each.option.definition.id, each.number]),
  );
  const numbering = `${number} ${options[0]?.number ?? ''} ${[...codes.keys()].join()}`;
  return { codes: codes.set(null, NONE).set(ANY_CELL, ANY), numbering };
}

/** Gives the code of a cell of this column, or undefined if it names only options that are not offered. */
function cellEncoder({ codes }: Coding, lists: number[][]): (cell: Cell) => number | undefined {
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

function encode(
  { mode, rows }: NamedTable,
  groups: readonly NumberedGroup[],
  codings: readonly Coding[],
): Table {
  const lists: number[][] = [];
  const width = groups.length;
  const encoders = codings.map((coding) => cellEncoder(coding, lists));
  const cells = new Int32Array(rows.length * width);
  let filled = 0;
  // A cell is often the same as the one above it, in a row that could match.
  let above: readonly Cell[] | undefined;
  for (const row of rows) {
    let column = 0;
    for (; column < width; column++) {
      const cell = row[column] ?? null;
      const code = cell === above?.[column] ? cells[filled - width + column] : encoders[column]?.(cell);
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

/** A table may run to megabytes, so products that number its options alike share one encoding. */
export class TableEncoder {
  readonly #encodings = new WeakMap<NamedTable, Map<string, WeakRef<TableIndex>>>();
  /** Of the product that was encoded last. */
  #codings = new Map<NumberedGroup, Coding>();
  #optionIndex: OptionIndex | undefined;

  /** A product's own table can outlive one of its groups, or that group's `max` of 1. It is then a formula. */
  encode(table: NamedTable, optionIndex: OptionIndex): Formula | TableIndex {
    const groups = table.groups.flatMap((id) => optionIndex.group(id) ?? []).filter(({ max }) => max <= 1);
    if (groups.length < table.groups.length)
      return new FormulaEncoder(optionIndex, new Map()).formula(expressionOf(table));

    const codings = groups.map((group) => this.#codingOf(group, optionIndex));
    const numbering = codings.map((coding) => coding.numbering).join(' ');
    const known = this.#encodings.get(table) ?? new Map<string, WeakRef<TableIndex>>();
    const shared = known.get(numbering)?.deref();
    if (shared) return shared;
    for (const [key, encoding] of known) if (!encoding.deref()) known.delete(key);
    const encoded = new TableIndex(encode(table, groups, codings), groups);
    this.#encodings.set(table, known.set(numbering, new WeakRef(encoded)));
    return encoded;
  }

  #codingOf(group: NumberedGroup, optionIndex: OptionIndex): Coding {
    if (optionIndex !== this.#optionIndex) this.#codings = new Map();
    this.#optionIndex = optionIndex;
    const coding = this.#codings.get(group) ?? codingOf(group);
    this.#codings.set(group, coding);
    return coding;
  }
}
