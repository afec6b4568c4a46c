import { ANY, listCell, type Table } from '../engine/index.js';

/**
 * A table's rows in the order of their cells, which makes a trie at four bytes a row: rows that agree
 * on the first columns stand together, and among them lists and "*" come before plain cells.
 */
class TableIndex {
  readonly #table: Table;
  /** Where each row begins in the table's cells. */
  readonly #rows: Int32Array;

  constructor(table: Table) {
    const { cells, groups } = table;
    const starts = Array.from({ length: cells.length / groups.length }, (_, row) => row * groups.length);
    starts.sort((one, other) => {
      let column = 0;
      while (column < groups.length - 1 && cells[one + column] === cells[other + column]) column++;
      return (cells[one + column] ?? 0) - (cells[other + column] ?? 0);
    });
    this.#table = table;
    this.#rows = Int32Array.from(starts);
  }

  matches(choices: Int32Array, column = 0, start = 0, end = this.#rows.length): boolean {
    const group = this.#table.groups[column];
    if (start === end || group === undefined) return start < end;
    const choice = choices[group] ?? 0;
    let from = start;
    for (let cell = this.#cell(from, column); from < end && cell <= ANY; cell = this.#cell(from, column)) {
      const to = this.#firstAbove(cell, column, from, end);
      const fits = cell === ANY || this.#table.lists[listCell(cell)]?.includes(choice);
      if (fits && this.matches(choices, column + 1, from, to)) return true;
      from = to;
    }
    from = this.#firstAbove(choice - 1, column, from, end);
    return this.matches(choices, column + 1, from, this.#firstAbove(choice, column, from, end));
  }

  #cell(row: number, column: number): number {
    return this.#table.cells[(this.#rows[row] ?? 0) + column] ?? 0;
  }

  #firstAbove(cell: number, column: number, start: number, end: number): number {
    let low = start;
    let high = end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#cell(middle, column) > cell) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}

const indexes = new WeakMap<Table, TableIndex>();

/** `choices` holds each group's option, or NONE. */
export function someRowMatches(table: Table, choices: Int32Array): boolean {
  let index = indexes.get(table);
  if (!index) indexes.set(table, (index = new TableIndex(table)));
  return index.matches(choices);
}
