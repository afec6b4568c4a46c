/**
 * All valid configurations as a smooth, deterministic, decomposable circuit. A node is a leaf or a fork. The
 * leaves come first, one for each value. A fork is one of its rows, and a row is all of its members,
 * which are earlier nodes. A row's members share no variable; a fork's rows share no solution but all variables.
 *
 * Sweeps hold sets of rows and nodes as bits, and so deal with many at once. A fork's rows lie in one word.
 * The circuit is a conjunction of independent parts, so a question sweeps only the parts that it touches.
 */
import type { Network } from '../network/network.js';
import type { Sets } from '../support/bits.js';
import type { Lists } from '../support/lists.js';

export interface Circuit {
  readonly network: Network;
  /** If not, there are no parts. */
  readonly satisfiable: boolean;
  /** By value, and the other way round. A variable's leaves have the numbers of its values, with twins side by side. */
  readonly leafOf: Int32Array;
  readonly valueAt: Int32Array;
  /** By node, for forks: the word that has their rows, and which bits of it they are. */
  readonly rowWord: Int32Array;
  readonly rowBits: Int32Array;
  /** By row. */
  readonly members: Lists;
  /** By part, with one more entry that ends the last. A part's last fork is its root. */
  readonly firstFork: Int32Array;
  /** By variable. -1 for one that has no leaves in it. */
  readonly partOf: Int32Array;
  /** It follows from the rest. */
  readonly index: CircuitIndex;
  /** For a later compile: the variables of each independent piece of the network, by its signature. */
  readonly pieces: ReadonlyMap<string, readonly number[]>;
}

export interface CircuitIndex {
  /** By node: the rows that it is a member of. */
  readonly rowsWith: Sets;
  /** By variable: the rows that one of its leaves is a member of. */
  readonly rowsOn: Sets;
  /** By node: the members of all its rows. */
  readonly below: Sets;
  /** By node: those of its rows that have several members. */
  readonly wideRows: Int32Array;
  /** By word of rows: its first fork, and the last row of each. */
  readonly forkAt: Int32Array;
  readonly lastRows: Int32Array;
  /** Each variable's first leaf, and the number after the last leaf, as bits. */
  readonly firstLeaves: Int32Array;
  /** By leaf, for those of options. */
  readonly optionAt: Int32Array;
  /** By part: the leaves of its groups' variables, and its options. */
  readonly leavesOf: Sets;
  readonly optionsOf: Lists;
}

export function leafCount({ firstFork }: Pick<Circuit, 'firstFork'>): number {
  return firstFork[0]!;
}

export function partCount({ firstFork }: Pick<Circuit, 'firstFork'>): number {
  return firstFork.length - 1;
}

export function rootOf({ firstFork }: Pick<Circuit, 'firstFork'>, part: number): number {
  return firstFork[part + 1]! - 1;
}

/** What a sweep's work is in proportion to, at most. */
export function edgeCount({ members }: Circuit): number {
  return members.items.length;
}
