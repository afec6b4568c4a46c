/** Copies an earlier circuit's nodes for a piece that has not changed, onto the leaves that the piece has now. */
import { least } from '../support/bits.js';
import { type Circuit, rootOf } from '../circuit/circuit.js';
import type { Network } from '../network/network.js';
import { ascending, listAt } from '../support/lists.js';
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
  const { leafOf, rowWord, rowBits, members, firstFork, partOf } = earlier;
  const { firstValue, visibleVariables } = earlier.network;
  const gateOf = meter.integers(rowWord.length);
  const copyPart = (part: number): number => {
    for (let fork = firstFork[part]!; fork < firstFork[part + 1]!; fork++) {
      const ways: number[] = [];
      for (let rows = rowBits[fork]!; rows !== 0; rows &= rows - 1) {
        const row = listAt(members, least(rowWord[fork]!, rows));
        meter.work(row.length);
        ways.push(gates.all(Array.from(row, (member) => gateOf[member]!)));
      }
      gateOf[fork] = gates.any(ways.sort(ascending));
    }
    return gateOf[rootOf(earlier, part)]!;
  };

  return pieces.flatMap(({ signature, variables }) => {
    const visible = earlier.pieces.get(signature)!.filter((variable) => variable < visibleVariables);
    visible.forEach((variable, place) => {
      const shift = network.firstValue[variables[place]!]! - firstValue[variable]!;
      for (let value = firstValue[variable]!; value < firstValue[variable + 1]!; value++)
        gateOf[leafOf[value]!] = value + shift;
    });
    const parts = new Set(visible.map((variable) => partOf[variable]!));
    return [...parts].filter((part) => part >= 0).map(copyPart);
  });
}
