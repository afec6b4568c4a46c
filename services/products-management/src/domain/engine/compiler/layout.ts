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
const BYTES_PER_NODE = 32;
const UNUSED = -1;

export function layOut(network: Network, gates: Gates, root: number, meter: Meter): Omit<Circuit, 'pieces'> {
  const leaves = network.firstValue[network.visibleVariables]!;
  const roots = root < 0 ? [] : conjunctsOf(gates, root);
  const parts = partsOfGates(gates, roots, meter.integers(Math.max(leaves, root + 1)));
  const ranks = meter.integers(parts.length);
  const used: number[] = [];
  for (let gate = leaves; gate < parts.length; gate++) {
    if (parts[gate] === UNUSED) continue;
    const height = 1 + (Math.max(ranks[gates.left(gate)]!, ranks[gates.right(gate)]!) >> 1);
    ranks[gate] = 2 * height + Number(gates.isAnd(gate));
    meter.hold(BYTES_PER_NODE);
    meter.work(1);
    used.push(gate);
  }
  const { sorted, starts } = sortedBy(sortedBy(used, ranks, 2 * used.length + 2).sorted, parts, roots.length);

  const nodeOf = meter.integers(parts.length);
  const left = new Int32Array(leaves + used.length);
  const right = new Int32Array(left.length);
  const isAnd = new Uint8Array(left.length);
  for (let node = 0; node < left.length; node++) {
    const gate = node < leaves ? node : sorted[node - leaves]!;
    nodeOf[gate] = node;
    left[node] = nodeOf[gates.left(gate)]!;
    right[node] = nodeOf[gates.right(gate)]!;
    isAnd[node] = Number(gates.isAnd(gate));
  }

  const partOf = new Int32Array(network.visibleVariables);
  const variablesOf = roots.map((): number[] => []);
  parts.subarray(0, leaves).forEach((part, leaf) => {
    const variable = network.variableOf[leaf]!;
    if (part === UNUSED || variablesOf[part]!.at(-1) === variable) return;
    variablesOf[part]!.push(variable);
    partOf[variable] = part;
  });
  return {
    network,
    satisfiable: root !== NEVER,
    left,
    right,
    isAnd,
    firstNode: starts.map((start) => leaves + start),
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

/** Parts share no variable, and so no gate. A gate's inputs were made before it. */
function partsOfGates(gates: Gates, roots: readonly number[], parts: Int32Array): Int32Array {
  parts.fill(UNUSED);
  roots.forEach((gate, part) => (parts[gate] = part));
  for (let gate = parts.length - 1; gate >= 0; gate--) {
    if (parts[gate] !== UNUSED) parts[gates.left(gate)] = parts[gates.right(gate)] = parts[gate]!;
  }
  return parts;
}

/** A stable sort by keys below `limit`. `starts` tells where each key begins, and then where the last ends. */
function sortedBy(
  items: ArrayLike<number>,
  keys: Int32Array,
  limit: number,
): { sorted: Int32Array; starts: Int32Array } {
  const starts = new Int32Array(limit + 1);
  for (let at = 0; at < items.length; at++) starts[keys[items[at]!]!]!++;
  for (let key = 0; key < limit; key++) starts[key + 1]! += starts[key]!;
  const sorted = new Int32Array(items.length);
  for (let at = items.length - 1; at >= 0; at--) sorted[--starts[keys[items[at]!]!]!] = items[at]!;
  return { sorted, starts };
}
