/**
 * Copies the gates that the root uses into a circuit, part by part. Within a part, nodes go by height and then
 * by kind: inputs come first, and neighbours neither wait for each other nor surprise the branch predictor.
 */
import type { Circuit } from '../circuit/circuit.js';
import type { Network } from '../network/network.js';
import { packLists } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { type Gates, NEVER } from './gates.js';

/** Its entries in the circuit's arrays, and in the lists that lead there. */
const BYTES_PER_NODE = 40;

export function layOut(network: Network, gates: Gates, root: number, meter: Meter): Circuit {
  const leaves = network.firstValue[network.visibleVariables]!;
  const roots = root < 0 ? [] : conjunctsOf(gates, root);
  const nodeOf = meter.integers(Math.max(leaves, root + 1));
  const heights = meter.integers(nodeOf.length);
  const partOf = new Int32Array(network.visibleVariables);
  const gateOf = Array.from({ length: leaves }, (_, leaf) => (nodeOf[leaf] = leaf));
  const firstNode = [leaves];
  const variablesOf = roots.map((partRoot, part) => {
    const used = gatesUnder(gates, partRoot, heights, meter);
    const inner = used.filter((gate) => gate >= leaves);
    for (const gate of inner)
      heights[gate] = 1 + Math.max(heights[gates.left(gate)]!, heights[gates.right(gate)]!);
    const rank = (gate: number): number => 2 * heights[gate]! + Number(gates.isAnd(gate));
    for (const gate of inner.sort((a, b) => rank(a) - rank(b))) nodeOf[gate] = gateOf.push(gate) - 1;
    firstNode.push(gateOf.length);
    const variables = new Set(used.filter((gate) => gate < leaves).map((leaf) => network.variableOf[leaf]!));
    for (const variable of variables) partOf[variable] = part;
    return [...variables];
  });
  return {
    network,
    satisfiable: root !== NEVER,
    left: Int32Array.from(gateOf, (gate) => nodeOf[gates.left(gate)]!),
    right: Int32Array.from(gateOf, (gate) => nodeOf[gates.right(gate)]!),
    isAnd: Uint8Array.from(gateOf, (gate) => Number(gates.isAnd(gate))),
    firstNode: Int32Array.from(firstNode),
    roots: Int32Array.from(roots, (gate) => nodeOf[gate]!),
    partOf,
    variablesOf: packLists(variablesOf, meter),
  };
}

function conjunctsOf(gates: Gates, root: number): number[] {
  const reached = [root];
  for (const gate of reached) if (gates.isAnd(gate)) reached.push(gates.left(gate), gates.right(gate));
  return reached.filter((gate) => !gates.isAnd(gate));
}

/** Ascending, so inputs come first. Gives each a height of 1, which also marks it as reached. */
function gatesUnder(gates: Gates, root: number, heights: Int32Array, meter: Meter): Int32Array {
  const reached: number[] = [];
  const reach = (gate: number): void => {
    if (heights[gate] !== 0) return;
    meter.hold(BYTES_PER_NODE);
    meter.work(1);
    heights[gate] = 1;
    reached.push(gate);
  };
  reach(root);
  for (const gate of reached) {
    reach(gates.left(gate));
    reach(gates.right(gate));
  }
  return Int32Array.from(reached).sort();
}
