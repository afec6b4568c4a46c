import { ANY, listCell, type Table } from '../engine/index.js';

/** Where each row begins in the table's cells, in the order of those cells. */
function sortedRows({ cells, groups }: Table): number[] {
  const starts = Array.from({ length: cells.length / groups.length }, (_, row) => row * groups.length);
  return starts.sort((one, other) => {
    let column = 0;
    while (column < groups.length - 1 && cells[one + column] === cells[other + column]) column++;
    return (cells[one + column] ?? 0) - (cells[other + column] ?? 0);
  });
}

/**
 * The rows as a trie, with its root at 0. A node is its number of branches, and then each branch's cell
 * and node, by rising cell: lists and "*" come before plain cells.
 */
function trieOf(table: Table): Int32Array {
  const rows = sortedRows(table);
  const trie: number[] = [];
  const addNode = (column: number, start: number, end: number): number => {
    const node = trie.length;
    trie.push(0);
    for (let row = start; row < end; row++) {
      const cell = table.cells[(rows[row] ?? 0) + column] ?? 0;
      // Until the branch has a node, its first row stands in that place.
      if (row === start || cell !== trie.at(-2)) trie.push(cell, row);
    }
    const last = trie.length - 1;
    trie[node] = (last - node) / 2;
    if (column < table.groups.length - 1)
      for (let link = node + 2; link <= last; link += 2)
        trie[link] = addNode(column + 1, trie[link] ?? 0, link < last ? (trie[link + 2] ?? 0) : end);
    return node;
  };
  addNode(0, 0, rows.length);
  return Int32Array.from(trie);
}

function matches(
  table: Table,
  trie: Int32Array,
  choices: readonly number[],
  column: number,
  node: number,
): boolean {
  if (column === table.groups.length) return true;
  const choice = choices[table.groups[column] ?? 0] ?? 0;
  const end = node + 2 * (trie[node] ?? 0);
  for (let branch = node + 1; branch < end; branch += 2) {
    const cell = trie[branch] ?? 0;
    if (cell > choice) break;
    const fits =
      cell === choice || cell === ANY || (cell < ANY && table.lists[listCell(cell)]?.includes(choice));
    if (fits && matches(table, trie, choices, column + 1, trie[branch + 1] ?? 0)) return true;
  }
  return false;
}

/** An encoded table, with a quick way to find a row. */
export class TableIndex {
  readonly kind = 'table';
  readonly table: Table;
  #trie: Int32Array | undefined;

  constructor(table: Table) {
    this.table = table;
  }

  /** `choices` holds each group's option, or NONE. */
  allows(choices: readonly number[]): boolean {
    this.#trie ??= trieOf(this.table);
    return matches(this.table, this.#trie, choices, 0, 0) === (this.table.kind === 'allow');
  }
}
