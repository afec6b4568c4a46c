import { ANY, listCell, NONE, type Table } from '../engine/index.js';
import type { NumberedGroup } from './option-index.js';

/** All that it needs of a group, as it outlives the product that it was made for. */
interface Column {
  readonly group: number;
  readonly firstOption: number;
  /** Above every place. It is odd, so that a key which overflows still depends on every column. */
  readonly radix: number;
}

/** The first entries of a filing. Its patterns follow, then where each bucket begins, and then the buckets. */
const Field = { Buckets: 0, Shift: 1, Checked: 2, Patterns: 3 } as const;

const bucketOf = (key: number, shift: number): number => Math.imul(key, 0x9e3779b1) >>> shift;
const placeOf = (option: number, { firstOption }: Column): number =>
  option === NONE ? 0 : option - firstOption + 1;

/** A row's key reads the places of its plain cells, those that are neither a list nor "*", as digits. */
function keysOf({ cells }: Table, columns: readonly Column[]): { keys: Int32Array; patterns: Column[][] } {
  const patterns = new Map<string, Column[]>();
  const keys = new Int32Array(cells.length / columns.length).map((_, row) => {
    const cellAt = (index: number): number => cells[row * columns.length + index] ?? NONE;
    let key = 0;
    let others = '';
    columns.forEach((column, index) => {
      if (cellAt(index) < NONE) others += `${index},`;
      else key = Math.imul(key, column.radix) + placeOf(cellAt(index), column);
    });
    if (!patterns.has(others))
      patterns.set(
        others,
        columns.filter((_, index) => cellAt(index) >= NONE),
      );
    return key;
  });
  return { keys, patterns: [...patterns.values()] };
}

/**
 * Files each row's key and number in a bucket. A pattern is the groups in which some row has its plain cells: how
 * many they are, and each with its radix. It is all one array, as a question reads many tables, and fetching their
 * parts from memory took longer than all else.
 */
function filingOf(table: Table, columns: readonly Column[]): Int32Array {
  const { keys, patterns } = keysOf(table, columns);
  const shift = Math.clz32(keys.length | 1);
  const keyIsRow =
    patterns.every(({ length }) => length === columns.length) &&
    columns.reduce((count, column) => count * column.radix, 1) <= 2 ** 32;
  const listed = patterns.flatMap((each) => [
    each.length,
    ...each.flatMap((column) => [column.group, column.radix]),
  ]);
  const buckets = Field.Patterns + listed.length;
  const rows = buckets + 2 ** (32 - shift) + 1;
  const filing = new Int32Array(rows + 2 * keys.length);
  filing.set([buckets, shift, Number(!keyIsRow), ...listed]);
  const add = (at: number, amount: number): number => (filing[at] = (filing[at] ?? 0) + amount);
  for (const key of keys) add(buckets + bucketOf(key, shift), 2);
  for (let at = buckets, end = rows; at < rows; at++) end = add(at, end);
  keys.forEach((key, row) => {
    const at = add(buckets + bucketOf(key, shift), -2);
    filing[at] = key;
    filing[at + 1] = row;
  });
  return filing;
}

/** An encoded table, with a quick way to find a row. */
export class TableIndex {
  readonly kind = 'table';
  readonly table: Table;
  readonly #isAllowing: boolean;
  readonly #columns: readonly Column[];
  #filing: Int32Array | undefined;

  constructor(table: Table, offered: readonly NumberedGroup[]) {
    this.table = table;
    this.#isAllowing = table.kind === 'allow';
    this.#columns = offered.map(({ number, options }) => ({
      group: number,
      firstOption: options[0]?.number ?? 0,
      radix: (options.length + 1) | 1,
    }));
  }

  /** By group, `places` holds which of its options is chosen, counting from 1. */
  allows(places: readonly number[]): boolean {
    const filing = (this.#filing ??= filingOf(this.table, this.#columns));
    const buckets = filing[Field.Buckets] ?? 0;
    for (let at: number = Field.Patterns; at < buckets;) {
      let key = 0;
      for (let left = filing[at++] ?? 0; left > 0; left--, at += 2)
        key = (Math.imul(key, filing[at + 1] ?? 0) + (places[filing[at] ?? 0] ?? 0)) | 0;
      const bucket = buckets + bucketOf(key, filing[Field.Shift] ?? 0);
      for (let entry = filing[bucket] ?? 0; entry < (filing[bucket + 1] ?? 0); entry += 2) {
        if (filing[entry] !== key) continue;
        if (filing[Field.Checked] === 0 || this.#matches(filing[entry + 1] ?? 0, places))
          return this.#isAllowing;
      }
    }
    return !this.#isAllowing;
  }

  #matches(row: number, places: readonly number[]): boolean {
    const { cells, lists } = this.table;
    return this.#columns.every((column, index) => {
      const cell = cells[row * this.#columns.length + index] ?? NONE;
      const fits = (option: number): boolean => placeOf(option, column) === (places[column.group] ?? 0);
      return cell === ANY || (cell < ANY ? lists[listCell(cell)]?.some(fits) : fits(cell));
    });
  }
}
