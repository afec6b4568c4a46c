import { ANY, listCell, NONE, type Table } from '../engine/index.js';
import type { NumberedGroup } from './option-index.js';

/** All that it needs of a group, as it outlives the product that it was made for. */
interface Column {
  readonly group: number;
  readonly firstOption: number;
  /** Above every place. It is odd, so that a key which overflows still depends on every column. */
  readonly radix: number;
}

/** The first entries of a filing. Its patterns follow, and then its slots. */
const Field = { Slots: 0, Shift: 1, Patterns: 2 } as const;
const EMPTY = 0;

const placeOf = (option: number, { firstOption }: Column): number =>
  option === NONE ? 0 : option - firstOption + 1;

/** A row's key reads the places of its plain cells, those that are neither a list nor "*", as digits. */
function keysOf(
  { cells }: Table,
  columns: readonly Column[],
): { keys: Int32Array; patterns: (readonly Column[])[] } {
  const keys = new Int32Array(cells.length / columns.length);
  const patterns = new Map<string, readonly Column[]>();
  for (let row = 0, at = 0; row < keys.length; row++) {
    let key = 0;
    let plain = columns;
    for (const column of columns) {
      const cell = cells[at++] ?? NONE;
      if (cell >= NONE) key = Math.imul(key, column.radix) + placeOf(cell, column);
      else plain = plain.filter((other) => other !== column);
    }
    keys[row] = stored(key);
    patterns.set(plain === columns ? 'all' : plain.map(({ group }) => group).join(), plain);
  }
  return { keys, patterns: [...patterns.values()] };
}

function stored(key: number): number {
  return (key + 1) | 0 || 1;
}

/** The slot that has the key, or else the empty one where it belongs. */
function slotOf(filing: Int32Array, key: number): number {
  const slots = filing[Field.Slots] ?? 0;
  let slot = slots + (Math.imul(key, 0x9e3779b1) >>> (filing[Field.Shift] ?? 0));
  while (filing[slot] !== key && filing[slot] !== EMPTY) slot = slot + 1 < filing.length ? slot + 1 : slots;
  return slot;
}

/** An encoded table, with a quick way to find a row. */
export class TableIndex {
  readonly kind = 'table';
  readonly table: Table;
  readonly #isAllowing: boolean;
  readonly #columns: readonly Column[];
  /**
   * A hash set of the rows' keys, after the patterns that make a key: each is how many columns are plain in some
   * row, and their groups and radixes. It is one array, as fetching a table's parts from memory is what takes time.
   */
  #filing: Int32Array | undefined;
  /** Chains of the rows with one key: a link for each slot, and then for each row. Undefined if a key says it all. */
  #rows: Int32Array | undefined;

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
    const filing = (this.#filing ??= this.#file());
    for (let at: number = Field.Patterns, end = filing[Field.Slots] ?? 0; at < end;) {
      let key = 0;
      for (let left = filing[at++] ?? 0; left > 0; left--, at += 2)
        key = (Math.imul(key, filing[at + 1] ?? 0) + (places[filing[at] ?? 0] ?? 0)) | 0;
      const slot = slotOf(filing, stored(key));
      if (filing[slot] !== EMPTY && this.#hasRow(slot, places)) return this.#isAllowing;
    }
    return !this.#isAllowing;
  }

  #file(): Int32Array {
    const columns = this.#columns;
    const { keys, patterns } = keysOf(this.table, columns);
    const listed = patterns.flatMap((each) => [
      each.length,
      ...each.flatMap(({ group, radix }) => [group, radix]),
    ]);
    const slots = Field.Patterns + listed.length;
    const shift = Math.clz32(1.5 * keys.length + 1);
    const filing = new Int32Array(slots + 2 ** (32 - shift));
    filing.set([slots, shift, ...listed]);
    const keyIsRow =
      patterns.every((each) => each === columns) &&
      columns.reduce((count, { radix }) => count * radix, 1) < 2 ** 32;
    const rows = (this.#rows = keyIsRow ? undefined : new Int32Array(filing.length + keys.length).fill(-1));
    keys.forEach((key, row) => {
      const slot = slotOf(filing, key);
      filing[slot] = key;
      if (!rows) return;
      rows[filing.length + row] = rows[slot] ?? -1;
      rows[slot] = filing.length + row;
    });
    return filing;
  }

  #hasRow(slot: number, places: readonly number[]): boolean {
    const rows = this.#rows;
    if (!rows) return true;
    for (let link = rows[slot] ?? -1; link >= 0; link = rows[link] ?? -1)
      if (this.#matches(link - (this.#filing?.length ?? 0), places)) return true;
    return false;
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
