/**
 * Two sweeps over (min, +) on one part, along the rows that the restriction leaves. `inside` is the least cost of
 * a node's own solutions, `outside` the least cost of everything around it.
 */
import { isIn, least } from '../support/bits.js';
import { rootOf } from './circuit.js';
import type { Restriction } from './restriction.js';
import type { Tallies, Weights } from './workspace.js';

/** Its steps come in this order. A cost of `Infinity` stands for "no solution". */
export interface Sweep {
  readonly restriction: Restriction;
  load(weights: Weights): void;
  /** Returns the cost of the part's best solution. */
  up(part: number): number;
  /** By then `bestRows` has, for each fork, the rows of its best solutions as bits. */
  readonly tallies: Tallies;
  down(part: number): void;
  /** The cost of the other variables in the best solution with this value, whether or not it is ruled out. */
  costAround(value: number): number;
}

export class CostSweep implements Sweep {
  constructor(
    readonly restriction: Restriction,
    readonly tallies: Tallies,
  ) {
    tallies.makeRoomFor(restriction.circuit);
  }

  load({ costs }: Weights): void {
    const { inside, outside, loaded } = this.tallies;
    const { valueAt } = this.restriction.circuit;
    outside.fill(Infinity, 0, costs.length);
    if (costs === loaded.costs) return;
    this.tallies.loaded = { costs };
    for (let leaf = 0; leaf < costs.length; leaf++) inside[leaf] = costs[valueAt[leaf]!]!;
  }

  up(part: number): number {
    const { restriction } = this;
    const { inside, ofRows, bestRows } = this.tallies;
    const { rowWord, firstFork } = restriction.circuit;
    const { starts, items } = restriction.circuit.members;
    restriction.settle(part);
    for (let fork = firstFork[part]!, end = firstFork[part + 1]!; fork < end; fork++) {
      let lowest = Infinity;
      let best = 0;
      for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
        const row = least(rowWord[fork]!, rows);
        let cost = 0;
        for (let at = starts[row]!, last = starts[row + 1]!; at < last; at++) cost += inside[items[at]!]!;
        ofRows[row] = cost;
        if (cost > lowest) continue;
        best = (cost < lowest ? 0 : best) | (rows & -rows);
        lowest = cost;
      }
      inside[fork] = lowest;
      bestRows[fork] = best;
    }
    return inside[rootOf(restriction.circuit, part)]!;
  }

  down(part: number): void {
    const { restriction } = this;
    const { inside, outside, ofRows } = this.tallies;
    const { rowWord, firstFork } = restriction.circuit;
    const { starts, items } = restriction.circuit.members;
    const root = rootOf(restriction.circuit, part);
    const first = firstFork[part]!;
    outside.fill(Infinity, first, root);
    outside[root] = 0;
    for (let fork = root; fork >= first; fork--) {
      const around = outside[fork]!;
      if (around === Infinity) continue;
      const word = rowWord[fork]!;
      for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
        const row = least(word, rows);
        const total = around + ofRows[row]!;
        for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
          const member = items[at]!;
          const cost = total - inside[member]!;
          if (cost < outside[member]!) outside[member] = cost;
        }
      }
      for (let rows = restriction.rowsWithOneMisfit(fork); rows !== 0; rows &= rows - 1)
        this.downToMisfit(around, least(word, rows));
    }
  }

  costAround(value: number): number {
    return this.tallies.outside[this.restriction.circuit.leafOf[value]!]!;
  }

  /** In such a row, everything around a member fits only for the misfit itself. */
  private downToMisfit(around: number, row: number): void {
    const { inside, outside } = this.tallies;
    const { holds, circuit } = this.restriction;
    const { starts, items } = circuit.members;
    let cost = around;
    let misfit = 0;
    for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
      if (isIn(holds, items[at]!)) cost += inside[items[at]!]!;
      else misfit = items[at]!;
    }
    if (cost < outside[misfit]!) outside[misfit] = cost;
  }
}
