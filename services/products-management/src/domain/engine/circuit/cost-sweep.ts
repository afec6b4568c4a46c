/**
 * Two sweeps over (min, +) on one part. `inside` is the least cost of a node's own solutions, `outside` the
 * least cost of everything around it. The caller sets `inside` for the leaves; `Infinity` rules one out.
 */
import type { Circuit } from './circuit.js';

export class CostSweep {
  readonly inside: Float64Array;
  readonly outside: Float64Array;

  constructor(readonly circuit: Circuit) {
    this.inside = new Float64Array(circuit.isAnd.length);
    this.outside = new Float64Array(circuit.isAnd.length);
  }

  /** Returns the part's least cost. */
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

  /** After `up`. The caller first sets `outside` to `Infinity` for the leaves. */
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

  /** After an `up` with a finite result: the leaves of one cheapest solution. */
  cheapestLeaves(part: number): number[] {
    const { inside } = this;
    const { left, right, isAnd, firstNode, roots } = this.circuit;
    const leaves: number[] = [];
    const reached = [roots[part]!];
    for (const node of reached) {
      if (node < firstNode[0]!) leaves.push(node);
      else if (isAnd[node] === 1) reached.push(left[node]!, right[node]!);
      else reached.push(inside[left[node]!] === inside[node] ? left[node]! : right[node]!);
    }
    return leaves;
  }
}
