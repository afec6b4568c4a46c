/**
 * The way down. A node is wanted if everything around it fits the restriction, whether or not it holds itself.
 * A leaf that is wanted can therefore be chosen, in place of its group's choice and whether or not it was declined.
 * The short loops go from both ends, as each turn of a loop costs more than what it does.
 */
import { greatest, isIn, least, put, span } from '../support/bits.js';
import { rootOf } from './circuit.js';
import type { Restriction } from './restriction.js';

/** Adds the wanted nodes of a settled part to the set. It visits no other fork. */
export function addWanted(restriction: Restriction, part: number, wanted: Int32Array): void {
  const { circuit, misfits } = restriction;
  const { rowWord } = circuit;
  const { below, wideRows } = circuit.index;
  const first = circuit.firstFork[part]!;
  const root = rootOf(circuit, part);
  put(wanted, root);
  for (let word = root >> 5; word >= first >> 5; word--) {
    for (let ahead = span(word, first, root + 1), forks; (forks = wanted[word]! & ahead) !== 0;) {
      const fork = greatest(word, forks);
      ahead &= ~(-1 << fork);
      // A member that is alone in its row is wanted even if it is the misfit.
      if ((wideRows[fork]! & misfits[2 * rowWord[fork]!]!) !== 0) addRowByRow(restriction, fork, wanted);
      else
        for (let at = below[fork]!, last = below[fork + 1]! - 2; at <= last; at += 2, last -= 2) {
          wanted[below[at]!]! |= below[at + 1]!;
          wanted[below[last]!]! |= below[last + 1]!;
        }
    }
  }
}

function addRowByRow(restriction: Restriction, fork: number, wanted: Int32Array): void {
  const { circuit, holds } = restriction;
  const { starts, items } = circuit.members;
  const { below } = circuit.index;
  const word = circuit.rowWord[fork]!;
  const holding = restriction.rowsThatHold(fork);
  const nearly = restriction.rowsWithOneMisfit(fork);
  for (let rows = holding; rows !== 0; rows &= rows - 1) {
    const row = least(word, rows);
    for (let at = starts[row]!, last = starts[row + 1]! - 1; at <= last; at++, last--) {
      put(wanted, items[at]!);
      put(wanted, items[last]!);
    }
  }
  if ((holding | nearly) === circuit.rowBits[fork]) {
    for (let at = below[fork]!, end = below[fork + 1]!; at < end; at += 2)
      wanted[below[at]!]! |= below[at + 1]! & ~holds[below[at]!]!;
    return;
  }
  for (let rows = nearly; rows !== 0; rows &= rows - 1) {
    let at = starts[least(word, rows)]!;
    while (isIn(holds, items[at]!)) at++;
    put(wanted, items[at]!);
  }
}
