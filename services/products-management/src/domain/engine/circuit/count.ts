/**
 * Exact counts. A sweep in floating point settles every node whose count is a safe integer. Big integers are
 * used only for the larger nodes that the root needs, and of those only for the ones above a selection.
 */
import type { Options } from '../reasoner.js';
import { byPart, type Circuit, partCount, ruleOutRivals } from './circuit.js';

const SAFE = Number.MAX_SAFE_INTEGER;
/** Stands for any count that is not safe. Capping keeps a product with 0 from becoming NaN. */
const LARGE = 2 * SAFE;

export class Counter {
  private readonly rough: Float64Array;
  /** By node: 1 if a selection rules out a leaf below it. */
  private readonly changed: Uint8Array;
  private readonly needed: Uint8Array;
  /** By node, for the large ones: the count in this question, and with nothing selected. */
  private readonly exact: bigint[];
  private readonly baseline: bigint[];
  private readonly partCounts: bigint[] = [];
  private readonly total: bigint;

  constructor(private readonly circuit: Circuit) {
    const nodes = circuit.isAnd.length;
    this.rough = new Float64Array(nodes).fill(1);
    this.changed = new Uint8Array(nodes).fill(1);
    this.needed = new Uint8Array(nodes);
    this.exact = new Array<bigint>(nodes).fill(0n);
    for (let part = 0; part < partCount(circuit); part++) this.partCounts.push(this.countPart(part));
    this.baseline = this.exact.slice();
    this.total = circuit.satisfiable ? product(this.partCounts) : 0n;
  }

  count(selections: Options): bigint {
    const { circuit, rough, changed } = this;
    if (!circuit.satisfiable) return 0n;
    rough.fill(1, 0, circuit.firstNode[0]);
    changed.fill(0, 0, circuit.firstNode[0]);
    for (const option of selections) {
      ruleOutRivals(circuit.network, option, rough, 0);
      ruleOutRivals(circuit.network, option, changed, 1);
    }
    const parts = [...byPart(circuit, selections).keys()];
    const untouched = this.total / product(parts.map((part) => this.partCounts[part]!));
    return untouched * product(parts.map((part) => this.countPart(part)));
  }

  private countPart(part: number): bigint {
    const from = this.circuit.firstNode[part]!;
    const root = this.circuit.firstNode[part + 1]! - 1;
    this.estimate(from, root);
    if (this.rough[root]! <= SAFE) return BigInt(this.rough[root]!);
    for (const node of this.neededNodes(from, root).reverse()) {
      this.exact[node] = this.circuit.isAnd[node] === 1 ? this.multiply(node) : this.add(node);
    }
    return this.largeCount(root);
  }

  private estimate(from: number, root: number): void {
    const { rough, changed } = this;
    const { isAnd } = this.circuit;
    const { starts, items } = this.circuit.children;
    for (let node = from; node <= root; node++) {
      const end = starts[node + 1]!;
      let count = isAnd[node]!;
      let change = 0;
      if (count === 1) {
        for (let at = starts[node]!; at < end && count > 0; at++) {
          count *= rough[items[at]!]!;
          if (count > SAFE) count = LARGE;
          change |= changed[items[at]!]!;
        }
      } else {
        for (let at = starts[node]!; at < end; at++) {
          count += rough[items[at]!]!;
          change |= changed[items[at]!]!;
        }
      }
      rough[node] = count;
      changed[node] = change;
    }
  }

  /** Parents first. */
  private neededNodes(from: number, root: number): number[] {
    const { rough, changed, needed } = this;
    const { starts, items } = this.circuit.children;
    const nodes: number[] = [];
    needed[root] = changed[root]!;
    for (let node = root; node >= from; node--) {
      if (needed[node] === 0) continue;
      needed[node] = 0;
      nodes.push(node);
      for (let at = starts[node]!; at < starts[node + 1]!; at++) {
        if (rough[items[at]!]! > SAFE) needed[items[at]!] = changed[items[at]!]!;
      }
    }
    return nodes;
  }

  private largeCount(node: number): bigint {
    return this.changed[node] === 1 ? this.exact[node]! : this.baseline[node]!;
  }

  private multiply(node: number): bigint {
    const { starts, items } = this.circuit.children;
    let large: bigint | undefined;
    let small = 1;
    for (let at = starts[node]!; at < starts[node + 1]!; at++) {
      const count = this.rough[items[at]!]!;
      if (small * count <= SAFE) {
        small *= count;
        continue;
      }
      const factor = count > SAFE ? this.largeCount(items[at]!) : BigInt(small);
      large = large === undefined ? factor : large * factor;
      if (count <= SAFE) small = count;
    }
    return small === 1 ? large! : large! * BigInt(small);
  }

  private add(node: number): bigint {
    const { starts, items } = this.circuit.children;
    let sum: bigint | undefined;
    for (let at = starts[node]!; at < starts[node + 1]!; at++) {
      const count = this.rough[items[at]!]!;
      if (count === 0) continue;
      const term = count > SAFE ? this.largeCount(items[at]!) : BigInt(count);
      sum = sum === undefined ? term : sum + term;
    }
    return sum!;
  }
}

function product(factors: readonly bigint[]): bigint {
  return factors.reduce((result, factor) => result * factor, 1n);
}
