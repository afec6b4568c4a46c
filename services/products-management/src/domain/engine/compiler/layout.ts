/** Turns the gates that the root uses into a circuit, part by part. */
import type { Circuit } from '../circuit/circuit.js';
import type { Network } from '../network/network.js';
import type { Meter } from '../support/meter.js';
import { type Gates, NEVER } from './gates.js';
import { indexOf } from './indexing.js';
import { forksAmong, Rows } from './rows.js';

const UNUSED = -1;

export function layOut(
  network: Network,
  gates: Gates,
  root: number,
  pieces: Circuit['pieces'],
  meter: Meter,
): Circuit {
  const leaves = network.firstValue[network.visibleVariables]!;
  const roots = root < 0 ? [] : conjunctsOf(gates, root);
  const { parts, parents } = usedGates(gates, roots, leaves, Math.max(leaves, root + 1), meter);
  const isFork = forksAmong(gates, parents, leaves, meter);
  const forksOf = roots.map((): number[] => []);
  for (let gate = leaves; gate < isFork.length; gate++) {
    if (isFork[gate] === 1) forksOf[parts[gate]!]!.push(gate);
  }
  roots.forEach((gate, part) => forksOf[part]!.push(gate));

  const leafOf = leafNumbers(network, gates, parents, meter);
  const valueAt = meter.integers(leaves);
  leafOf.forEach((leaf, value) => (valueAt[leaf] = value));
  const rows = new Rows(gates, isFork, leafOf, meter);
  const firstFork = Int32Array.from([leaves, ...forksOf.map((forks) => rows.addForks(forks))]);
  const partOf = new Int32Array(network.visibleVariables).fill(UNUSED);
  for (let leaf = 0; leaf < leaves; leaf++)
    if (parts[leaf] !== UNUSED) partOf[network.variableOf[leaf]!] = parts[leaf]!;
  const circuit = {
    network,
    satisfiable: root !== NEVER,
    leafOf,
    valueAt,
    rowWord: rows.rowWord.toArray(),
    rowBits: rows.rowBits.toArray(),
    members: rows.members.build(),
    firstFork,
    partOf,
  };
  // With the spread first, V8 would give each circuit a shape of its own, and every sweep would be slower.
  return { index: indexOf(circuit, meter), pieces, ...circuit };
}

function conjunctsOf(gates: Gates, root: number): number[] {
  const reached = [root];
  for (const gate of reached) if (gates.isAnd(gate)) reached.push(gates.left(gate), gates.right(gate));
  return reached.filter((gate) => !gates.isAnd(gate));
}

/** Parts share no variable, and so no gate. A gate's inputs were made before it. */
function usedGates(
  gates: Gates,
  roots: readonly number[],
  leaves: number,
  count: number,
  meter: Meter,
): { parts: Int32Array; parents: Int32Array } {
  const parts = meter.integers(count).fill(UNUSED);
  const parents = meter.integers(count);
  roots.forEach((gate, part) => {
    parts[gate] = part;
    parents[gate] = 1;
  });
  for (let gate = count - 1; gate >= leaves; gate--) {
    if (parts[gate] === UNUSED) continue;
    const left = gates.left(gate);
    const right = gates.right(gate);
    parts[left] = parts[right] = parts[gate]!;
    parents[left]!++;
    parents[right]!++;
  }
  return { parts, parents };
}

/** Within a variable, "none" comes first and the others in the order of their first use. */
function leafNumbers(network: Network, gates: Gates, parents: Int32Array, meter: Meter): Int32Array {
  const { firstValue, variableOf, visibleVariables } = network;
  const leafOf = meter.integers(firstValue[visibleVariables]!).fill(UNUSED);
  const next = firstValue.slice();
  const place = (gate: number): void => {
    if (gate < leafOf.length && leafOf[gate] === UNUSED) leafOf[gate] = next[variableOf[gate]!]!++;
  };
  firstValue.forEach(place);
  for (let gate = leafOf.length; gate < parents.length; gate++) {
    if (parents[gate] === 0) continue;
    place(gates.left(gate));
    place(gates.right(gate));
  }
  for (let value = 0; value < leafOf.length; value++) place(value);
  return leafOf;
}
