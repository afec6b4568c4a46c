/**
 * All valid configurations as a smooth, deterministic, decomposable circuit of "and" and "or" nodes.
 * Each has two inputs: those of an "and" share no variable, and those of an "or" share no solution but
 * all variables. The leaves are the first nodes, numbered like their values, and inputs precede their node.
 *
 * The circuit is a conjunction of independent parts, so a question sweeps only the parts that it touches.
 */
import { type Network, variableOfOption } from '../network/network.js';
import type { Options } from '../reasoner.js';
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
}

export function partOfOption(circuit: Circuit, option: number): number {
  return circuit.partOf[variableOfOption(circuit.network, option)]!;
}

export function partsOf(circuit: Circuit, options: Options): number[] {
  const parts = new Set<number>();
  for (const option of options) parts.add(partOfOption(circuit, option));
  return [...parts];
}

/** Sets the leaves that the option rules out, which are the other values of its variable. */
export function ruleOutRivals(
  network: Network,
  option: number,
  leaves: Uint8Array | Float64Array,
  impossible: number,
): void {
  const value = network.valueOfOption[option]!;
  const variable = network.variableOf[value]!;
  for (let rival = network.firstValue[variable]!; rival < network.firstValue[variable + 1]!; rival++) {
    if (rival !== value) leaves[rival] = impossible;
  }
}
