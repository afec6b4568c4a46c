/**
 * All valid configurations as a smooth, deterministic, decomposable circuit of "and" and "or" nodes.
 * The children of an "and" share no variable; those of an "or" share no solution and mention the same
 * variables. The leaves are the first nodes, numbered like their values, and children precede parents.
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
  readonly children: Lists;
  readonly isAnd: Uint8Array;
  /** By part, with one more entry that ends the last. A part's last node is its root. */
  readonly firstNode: Int32Array;
  /** By variable. */
  readonly partOf: Int32Array;
  /** By part. */
  readonly variablesOf: Lists;
}

export function partCount(circuit: Circuit): number {
  return circuit.firstNode.length - 1;
}

/** The options, in their order, under the part that each belongs to. */
export function byPart(circuit: Circuit, options: Options): Map<number, number[]> {
  const parts = new Map<number, number[]>();
  for (const option of options) {
    const part = circuit.partOf[variableOfOption(circuit.network, option)]!;
    const members = parts.get(part);
    if (members) members.push(option);
    else parts.set(part, [option]);
  }
  return parts;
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

/** By leaf: its option, or -1. */
export function optionsOfLeaves({ network, firstNode }: Circuit): Int32Array {
  const options = new Int32Array(firstNode[0]!).fill(-1);
  network.valueOfOption.forEach((value, option) => (options[value] = option));
  return options;
}
