/**
 * Two sweeps over (min, +) on one part. `inside` is the least cost of a node's own solutions, `outside` the
 * least cost of everything around it.
 */
import type { Circuit } from './circuit.js';

/** By leaf. The best solution has the least sum of ranks, where there are any, and then the least cost. */
export interface Weights {
  readonly costs: Float64Array;
  readonly ranks?: Float64Array;
}

/** Its steps come in this order. A cost of `Infinity` stands for "no solution". */
export interface Sweep {
  readonly circuit: Circuit;
  load(weights: Weights, closed: readonly number[]): void;
  /** Returns the cost of the part's best solution. */
  up(part: number): number;
  /** Whether this input of an "or" has one of its best solutions. */
  isBest(input: number, node: number): boolean;
  down(part: number): void;
  /** The cost of the other variables in the best solution with this leaf, whether or not it is allowed. */
  costAround(leaf: number): number;
}

export class CostSweep implements Sweep {
  private readonly inside: Float64Array;
  private readonly outside: Float64Array;

  constructor(readonly circuit: Circuit) {
    this.inside = new Float64Array(circuit.isAnd.length);
    this.outside = new Float64Array(circuit.isAnd.length);
  }

  load({ costs }: Weights, closed: readonly number[]): void {
    const { inside, outside } = this;
    inside.set(costs);
    for (const leaf of closed) inside[leaf] = Infinity;
    outside.fill(Infinity, 0, costs.length);
  }

  up(part: number): number {
    const { inside } = this;
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    const end = firstNode[part + 1]!;
    for (let node = firstNode[part]!; node < end; node++) {
      const first = inside[left[node]!]!;
      const second = inside[right[node]!]!;
      if (isAnd[node] === 1) inside[node] = first + second;
      else inside[node] = second < first ? second : first;
    }
    return inside[roots[part]!]!;
  }

  down(part: number): void {
    const { inside, outside } = this;
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    const start = firstNode[part]!;
    const end = firstNode[part + 1]!;
    outside.fill(Infinity, start, end);
    outside[roots[part]!] = 0;
    for (let node = end - 1; node >= start; node--) {
      const around = outside[node]!;
      if (around === Infinity) continue;
      const first = left[node]!;
      const second = right[node]!;
      const aroundFirst = isAnd[node] === 1 ? around + inside[second]! : around;
      const aroundSecond = isAnd[node] === 1 ? around + inside[first]! : around;
      if (aroundFirst < outside[first]!) outside[first] = aroundFirst;
      if (aroundSecond < outside[second]!) outside[second] = aroundSecond;
    }
  }

  costAround(leaf: number): number {
    return this.outside[leaf]!;
  }

  isBest(input: number, node: number): boolean {
    return this.inside[input] === this.inside[node];
  }
}
