/**
 * The sweeps of `CostSweep` over ordered pairs: the lower rank wins, and of equal ranks the lower cost. The two
 * are never packed into one number, so each is exact up to 2^53. A node's rank stands at twice its number, and
 * its cost next to it. Both are `Infinity` for "no solution".
 */
import { isIn, least } from '../support/bits.js';
import { rootOf } from './circuit.js';
import type { Sweep } from './cost-sweep.js';
import type { Restriction } from './restriction.js';
import type { Tallies, Weights } from './workspace.js';

export class RankedSweep implements Sweep {
  constructor(
    readonly restriction: Restriction,
    readonly tallies: Tallies,
  ) {
    tallies.makeRoomFor(restriction.circuit);
  }

  load({ costs, ranks }: Weights): void {
    const { inside, outside, loaded } = this.tallies;
    const { valueAt } = this.restriction.circuit;
    outside.fill(Infinity, 0, 2 * costs.length);
    if (costs === loaded.costs && ranks === loaded.ranks) return;
    this.tallies.loaded = { costs, ranks };
    for (let leaf = 0; leaf < costs.length; leaf++) {
      inside[2 * leaf] = ranks![valueAt[leaf]!]!;
      inside[2 * leaf + 1] = costs[valueAt[leaf]!]!;
    }
  }

  /** In place of `load`, if all other values weigh nothing. No `down` may follow. */
  loadOnly(weights: ReadonlyMap<number, { readonly rank: number; readonly cost: number }>): void {
    const { leafOf } = this.restriction.circuit;
    this.tallies.loaded = {};
    this.tallies.inside.fill(0, 0, 2 * leafOf.length);
    for (const [value, { rank, cost }] of weights) {
      this.tallies.inside[2 * leafOf[value]!] = rank;
      this.tallies.inside[2 * leafOf[value]! + 1] = cost;
    }
  }

  up(part: number): number {
    const { restriction } = this;
    const { inside, ofRows, bestRows } = this.tallies;
    const { rowWord, firstFork } = restriction.circuit;
    const { starts, items } = restriction.circuit.members;
    restriction.settle(part);
    for (let fork = firstFork[part]!, end = firstFork[part + 1]!; fork < end; fork++) {
      let leastRank = Infinity;
      let leastCost = Infinity;
      let best = 0;
      for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
        const row = least(rowWord[fork]!, rows);
        let rank = 0;
        let cost = 0;
        for (let at = starts[row]!, last = starts[row + 1]!; at < last; at++) {
          rank += inside[2 * items[at]!]!;
          cost += inside[2 * items[at]! + 1]!;
        }
        ofRows[2 * row] = rank;
        ofRows[2 * row + 1] = cost;
        if (rank > leastRank || (rank === leastRank && cost > leastCost)) continue;
        best = (rank < leastRank || cost < leastCost ? 0 : best) | (rows & -rows);
        leastRank = rank;
        leastCost = cost;
      }
      inside[2 * fork] = leastRank;
      inside[2 * fork + 1] = leastCost;
      bestRows[fork] = best;
    }
    return inside[2 * rootOf(restriction.circuit, part) + 1]!;
  }

  down(part: number): void {
    const { restriction } = this;
    const { inside, outside, ofRows } = this.tallies;
    const { rowWord, firstFork } = restriction.circuit;
    const { starts, items } = restriction.circuit.members;
    const root = rootOf(restriction.circuit, part);
    const first = firstFork[part]!;
    outside.fill(Infinity, 2 * first, 2 * root);
    outside[2 * root] = outside[2 * root + 1] = 0;
    for (let fork = root; fork >= first; fork--) {
      if (outside[2 * fork] === Infinity) continue;
      const word = rowWord[fork]!;
      for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
        const row = least(word, rows);
        const rank = outside[2 * fork]! + ofRows[2 * row]!;
        const cost = outside[2 * fork + 1]! + ofRows[2 * row + 1]!;
        for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
          const place = 2 * items[at]!;
          improve(rank - inside[place]!, cost - inside[place + 1]!, outside, place);
        }
      }
      for (let rows = restriction.rowsWithOneMisfit(fork); rows !== 0; rows &= rows - 1)
        this.downToMisfit(fork, least(word, rows));
    }
  }

  costAround(value: number): number {
    return this.tallies.outside[2 * this.restriction.circuit.leafOf[value]! + 1]!;
  }

  private downToMisfit(fork: number, row: number): void {
    const { inside, outside } = this.tallies;
    const { holds, circuit } = this.restriction;
    const { starts, items } = circuit.members;
    let rank = outside[2 * fork]!;
    let cost = outside[2 * fork + 1]!;
    let misfit = 0;
    for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
      const member = items[at]!;
      if (isIn(holds, member)) {
        rank += inside[2 * member]!;
        cost += inside[2 * member + 1]!;
      } else misfit = member;
    }
    improve(rank, cost, outside, 2 * misfit);
  }
}

function improve(rank: number, cost: number, pairs: Float64Array, at: number): void {
  if (rank > pairs[at]! || (rank === pairs[at] && cost >= pairs[at + 1]!)) return;
  pairs[at] = rank;
  pairs[at + 1] = cost;
}
