/** What each value brings into the circuit: its leaf, its twins' leaves, or nothing if it is a helper's. */
import type { Network } from '../network/network.js';
import { numberVariables } from '../numbers/narrowing.js';
import { ascending, range } from '../support/lists.js';
import { ALWAYS, type Gates } from './gates.js';
import type { Twins } from './twins.js';

/** A gate for each value. */
export function leafGates(network: Network, twins: Twins, gates: Gates): Int32Array {
  const { firstValue, firstVariable, valueOfCondition, variableOf, numbers } = network;
  const result = new Int32Array(variableOf.length).fill(ALWAYS);
  const billed = numbers.tariffs.flatMap(({ bills }) => bills.map(({ value }) => variableOf[value]!));
  const plain = range(0, firstVariable.at(-1)! + valueOfCondition.length);
  for (const variable of new Set([...plain, ...numberVariables(network), ...billed])) {
    for (let value = firstValue[variable]!; value < firstValue[variable + 1]!; value++) result[value] = value;
  }
  for (const [value, members] of twins) {
    result[value] = gates.any(members.map((leaves) => gates.all(leaves)).sort(ascending));
  }
  return result;
}
