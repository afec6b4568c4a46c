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
    const { isAnd, firstNode } = this.circuit;
    const { starts, items } = this.circuit.children;
    const to = firstNode[part + 1]!;
    for (let node = firstNode[part]!; node < to; node++) {
      const end = starts[node + 1]!;
      let at = starts[node]!;
      let cost = inside[items[at++]!]!;
      if (isAnd[node] === 1) for (; at < end && cost !== Infinity; at++) cost += inside[items[at]!]!;
      else for (; at < end; at++) if (inside[items[at]!]! < cost) cost = inside[items[at]!]!;
      inside[node] = cost;
    }
    return inside[to - 1]!;
  }

  /** After `up`. The caller first sets `outside` to `Infinity` for the leaves. */
  down(part: number): void {
    const { inside, outside } = this;
    const { isAnd, firstNode } = this.circuit;
    const { starts, items } = this.circuit.children;
    const from = firstNode[part]!;
    const root = firstNode[part + 1]! - 1;
    outside.fill(Infinity, from, root);
    outside[root] = 0;
    for (let node = root; node >= from; node--) {
      const around = outside[node]!;
      if (around === Infinity) continue;
      const end = starts[node + 1]!;
      const whole = around + inside[node]!;
      if (isAnd[node] === 0) {
        for (let at = starts[node]!; at < end; at++)
          if (around < outside[items[at]!]!) outside[items[at]!] = around;
      } else if (whole === Infinity) {
        this.downToOnlyFailure(node);
      } else {
        for (let at = starts[node]!; at < end; at++) {
          const child = items[at]!;
          const cost = whole - inside[child]!;
          if (cost < outside[child]!) outside[child] = cost;
        }
      }
    }
  }

  /** After an `up` with a finite result: the leaves of one cheapest solution. */
  cheapestLeaves(part: number): number[] {
    const { inside } = this;
    const { isAnd, firstNode } = this.circuit;
    const { starts, items } = this.circuit.children;
    const leaves: number[] = [];
    const pending = [firstNode[part + 1]! - 1];
    while (pending.length > 0) {
      const node = pending.pop()!;
      let at = starts[node]!;
      if (node < firstNode[0]!) leaves.push(node);
      else if (isAnd[node] === 1) for (; at < starts[node + 1]!; at++) pending.push(items[at]!);
      else {
        while (inside[items[at]!] !== inside[node]) at++;
        pending.push(items[at]!);
      }
    }
    return leaves;
  }

  /** Replacing one choice can mend one child of an "and", but not two. */
  private downToOnlyFailure(node: number): void {
    const { inside, outside } = this;
    const { starts, items } = this.circuit.children;
    let cost = outside[node]!;
    let failing = -1;
    for (let at = starts[node]!; at < starts[node + 1]!; at++) {
      const child = items[at]!;
      if (inside[child] !== Infinity) cost += inside[child]!;
      else if (failing >= 0) return;
      else failing = child;
    }
    if (cost < outside[failing]!) outside[failing] = cost;
  }
}
