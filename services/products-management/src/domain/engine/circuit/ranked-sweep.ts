/**
 * The sweeps of `CostSweep` over ordered pairs: the lower rank wins, and of equal ranks the lower cost. The two
 * are never packed into one number, so each is exact up to 2^53. A node's rank stands at twice its number, and
 * its cost next to it. A rank of `Infinity` means "no solution", whatever the cost.
 */
import type { Circuit } from './circuit.js';
import type { Sweep, Weights } from './cost-sweep.js';

export class RankedSweep implements Sweep {
  private readonly inside: Float64Array;
  private readonly outside: Float64Array;

  constructor(readonly circuit: Circuit) {
    this.inside = new Float64Array(2 * circuit.isAnd.length);
    this.outside = new Float64Array(2 * circuit.isAnd.length);
  }

  load({ costs, ranks }: Weights, closed: readonly number[]): void {
    const { inside, outside } = this;
    for (let leaf = 0; leaf < costs.length; leaf++) {
      inside[2 * leaf] = ranks![leaf]!;
      inside[2 * leaf + 1] = costs[leaf]!;
    }
    for (const leaf of closed) inside[2 * leaf] = Infinity;
    outside.fill(Infinity, 0, 2 * costs.length);
  }

  up(part: number): number {
    const { inside } = this;
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    const end = firstNode[part + 1]!;
    for (let node = firstNode[part]!; node < end; node++) {
      const first = 2 * left[node]!;
      const second = 2 * right[node]!;
      if (isAnd[node] === 1) {
        inside[2 * node] = inside[first]! + inside[second]!;
        inside[2 * node + 1] = inside[first + 1]! + inside[second + 1]!;
      } else {
        const best = beats(inside[second]!, inside[second + 1]!, inside, first) ? second : first;
        inside[2 * node] = inside[best]!;
        inside[2 * node + 1] = inside[best + 1]!;
      }
    }
    return costOf(inside, roots[part]!);
  }

  isBest(input: number, node: number): boolean {
    const { inside } = this;
    return inside[2 * input] === inside[2 * node] && inside[2 * input + 1] === inside[2 * node + 1];
  }

  down(part: number): void {
    const { inside, outside } = this;
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    const start = firstNode[part]!;
    const end = firstNode[part + 1]!;
    outside.fill(Infinity, 2 * start, 2 * end);
    outside.fill(0, 2 * roots[part]!, 2 * roots[part]! + 2);
    for (let node = end - 1; node >= start; node--) {
      const rank = outside[2 * node]!;
      if (rank === Infinity) continue;
      const cost = outside[2 * node + 1]!;
      const first = 2 * left[node]!;
      const second = 2 * right[node]!;
      if (isAnd[node] === 1) {
        improve(rank + inside[second]!, cost + inside[second + 1]!, outside, first);
        improve(rank + inside[first]!, cost + inside[first + 1]!, outside, second);
      } else {
        improve(rank, cost, outside, first);
        improve(rank, cost, outside, second);
      }
    }
  }

  costAround(leaf: number): number {
    return costOf(this.outside, leaf);
  }
}

function beats(rank: number, cost: number, pairs: Float64Array, at: number): boolean {
  return rank < pairs[at]! || (rank === pairs[at] && rank !== Infinity && cost < pairs[at + 1]!);
}

function improve(rank: number, cost: number, pairs: Float64Array, at: number): void {
  if (!beats(rank, cost, pairs, at)) return;
  pairs[at] = rank;
  pairs[at + 1] = cost;
}

function costOf(pairs: Float64Array, node: number): number {
  return pairs[2 * node] === Infinity ? Infinity : pairs[2 * node + 1]!;
}
