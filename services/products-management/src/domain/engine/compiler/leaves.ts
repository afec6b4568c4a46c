/** What each value brings into the circuit: its leaf, its twins' leaves, or nothing if it is a helper's. */
import type { Network } from '../network/network.js';
import { numberVariables } from '../numbers/narrowing.js';
import { ascending, range } from '../support/lists.js';
import { ALWAYS, type Gates } from './gates.js';
import type { Twins } from './twins.js';

/** Those whose values are leaves of the circuit. */
export function shownVariables(network: Network): Set<number> {
  const { firstVariable, valueOfCondition, variableOf, numbers } = network;
  const billed = numbers.tariffs.flatMap(({ bills }) => bills.map(({ value }) => variableOf[value]!));
  const plain = range(0, firstVariable.at(-1)! + valueOfCondition.length);
  return new Set([...plain, ...numberVariables(network), ...billed]);
}

/** A gate for each value. */
export function leafGates(network: Network, twins: Twins, gates: Gates): Int32Array {
  const { firstValue, variableOf } = network;
  const result = new Int32Array(variableOf.length).fill(ALWAYS);
  for (const variable of shownVariables(network)) {
    for (let value = firstValue[variable]!; value < firstValue[variable + 1]!; value++) result[value] = value;
  }
  for (const [value, members] of twins) {
    result[value] = gates.any(members.map((leaves) => gates.all(leaves)).sort(ascending));
  }
  return result;
}
