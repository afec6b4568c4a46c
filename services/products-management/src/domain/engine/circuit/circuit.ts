/**
 * All valid configurations as a smooth, deterministic, decomposable circuit of "and" and "or" nodes.
 * Each has two inputs: those of an "and" share no variable, and those of an "or" share no solution but
 * all variables. The leaves are the first nodes, numbered like their values, and inputs precede their node.
 *
 * The circuit is a conjunction of independent parts, so a question sweeps only the parts that it touches.
 */
import type { Network } from '../network/network.js';
import type { Lists } from '../support/lists.js';

export interface Circuit {
  readonly network: Network;
  /** If not, there are no parts. */
  readonly satisfiable: boolean;
  /** By node. */
  readonly left: Int32Array;
  readonly right: Int32Array;
  readonly isAnd: Uint8Array;
  /** By part, with one more entry that ends the last. Leaves are not counted in. */
  readonly firstNode: Int32Array;
  /** By part. */
  readonly roots: Int32Array;
  /** By variable. */
  readonly partOf: Int32Array;
  /** By part, ascending. */
  readonly variablesOf: Lists;
  /** For a later compile: the variables of each independent piece of the network, by its signature. */
  readonly pieces: ReadonlyMap<string, readonly number[]>;
}
