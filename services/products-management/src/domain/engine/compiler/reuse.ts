/** Copies an earlier circuit's nodes for a piece that has not changed, onto the leaves that the piece has now. */
import type { Circuit } from '../circuit/circuit.js';
import type { Network } from '../network/network.js';
import type { Meter } from '../support/meter.js';
import type { Gates } from './gates.js';
import type { Piece } from './pieces.js';

/** All that copying needs. It is much less to send to another thread. */
export interface EarlierCircuit extends Omit<Circuit, 'network'> {
  readonly network: Pick<Network, 'firstValue' | 'visibleVariables'>;
}

export function asEarlier(circuit: Circuit): EarlierCircuit {
  const { firstValue, visibleVariables } = circuit.network;
  return { ...circuit, network: { firstValue, visibleVariables } };
}

/** Returns a gate for each of the earlier parts that the pieces make up. That circuit must know them all. */
export function copyPieces(
  pieces: readonly Piece[],
  earlier: EarlierCircuit,
  network: Network,
  gates: Gates,
  meter: Meter,
): number[] {
  const { left, right, isAnd, firstNode, roots, partOf, variablesOf } = earlier;
  const { firstValue, visibleVariables } = earlier.network;
  const gateOf = meter.integers(isAnd.length);
  const copyPart = (part: number): number => {
    meter.work(firstNode[part + 1]! - firstNode[part]!);
    for (let node = firstNode[part]!; node < firstNode[part + 1]!; node++) {
      gateOf[node] = gates.pair(isAnd[node] === 1, gateOf[left[node]!]!, gateOf[right[node]!]!);
    }
    return gateOf[roots[part]!]!;
  };
  const leadsItsPart = (variable: number): boolean =>
    variablesOf.items[variablesOf.starts[partOf[variable]!]!] === variable;

  return pieces.flatMap(({ signature, variables }) => {
    const visible = earlier.pieces.get(signature)!.filter((variable) => variable < visibleVariables);
    visible.forEach((variable, place) => {
      const shift = network.firstValue[variables[place]!]! - firstValue[variable]!;
      for (let leaf = firstValue[variable]!; leaf < firstValue[variable + 1]!; leaf++)
        gateOf[leaf] = leaf + shift;
    });
    return visible.filter(leadsItsPart).map((variable) => copyPart(partOf[variable]!));
  });
}
