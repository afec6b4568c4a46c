/**
 * Exact counts. A sweep in floating point settles every node whose count is a safe integer. Big integers are
 * used only for the larger nodes that the root needs, and of those only for the ones above a selection.
 */
import type { Sizes } from '../numbers/sizes.js';
import type { Circuit } from './circuit.js';
import type { Restriction } from './restriction.js';

const SAFE = Number.MAX_SAFE_INTEGER;
/** Stands for any count that is not safe. Capping keeps a product with 0 from becoming NaN. */
const LARGE = 2 * SAFE;

export class Counter {
  private readonly rough: Float64Array;
  /** By node: 1 if the question rules out a leaf below it. */
  private readonly changed: Uint8Array;
  private readonly needed: Uint8Array;
  /** By node, for the large ones: the count in this question, and with nothing selected. */
  private readonly exact: bigint[];
  private readonly baseline: bigint[];
  private readonly partCounts: bigint[];
  private readonly total: bigint;

  constructor(
    private readonly circuit: Circuit,
    private readonly sizes: Sizes,
  ) {
    const nodes = circuit.isAnd.length;
    this.rough = new Float64Array(nodes).fill(1);
    this.changed = new Uint8Array(nodes).fill(1);
    this.needed = new Uint8Array(nodes);
    this.exact = new Array<bigint>(nodes).fill(0n);
    this.weigh(sizes);
    this.partCounts = Array.from(circuit.roots, (_, part) => this.countPart(part));
    this.baseline = this.exact.slice();
    this.total = product(this.partCounts);
  }

  /** The restriction must touch the leaves whose sizes differ. */
  count({ allowed, closed, parts }: Restriction, narrowed: Sizes): bigint {
    const { circuit, rough, changed } = this;
    if (!circuit.satisfiable) return 0n;
    rough.fill(1, 0, allowed.length);
    changed.fill(0, 0, allowed.length);
    for (const leaf of closed) {
      rough[leaf] = 0;
      changed[leaf] = 1;
    }
    this.weigh(this.sizes);
    this.weigh(narrowed);
    for (const leaf of narrowed.keys()) changed[leaf] = 1;
    const untouched = this.total / product(parts.map((part) => this.partCounts[part]!));
    return untouched * product(parts.map((part) => this.countPart(part)));
  }

  private weigh(sizes: Sizes): void {
    for (const [leaf, size] of sizes) {
      if (this.rough[leaf] !== 0) this.rough[leaf] = size > SAFE ? LARGE : Number(size);
      this.exact[leaf] = size;
    }
  }

  private countPart(part: number): bigint {
    const { left, right, isAnd, roots } = this.circuit;
    this.estimate(part);
    for (const node of this.neededNodes(part).reverse()) {
      const first = this.countOf(left[node]!);
      const second = this.countOf(right[node]!);
      this.exact[node] = isAnd[node] === 1 ? first * second : first + second;
    }
    return this.countOf(roots[part]!);
  }

  private estimate(part: number): void {
    const { rough, changed } = this;
    const { left, right, isAnd, firstNode } = this.circuit;
    const end = firstNode[part + 1]!;
    for (let node = firstNode[part]!; node < end; node++) {
      const first = left[node]!;
      const second = right[node]!;
      const count = isAnd[node] === 1 ? rough[first]! * rough[second]! : rough[first]! + rough[second]!;
      rough[node] = count > SAFE ? LARGE : count;
      changed[node] = changed[first]! | changed[second]!;
    }
  }

  /** Parents first. */
  private neededNodes(part: number): number[] {
    const { rough, changed, needed } = this;
    const { left, right, firstNode, roots } = this.circuit;
    const nodes: number[] = [];
    const need = (node: number): void => {
      if (rough[node] === LARGE) needed[node] = changed[node]!;
    };
    need(roots[part]!);
    if (needed[roots[part]!] === 0) return nodes;
    for (let node = roots[part]!, start = firstNode[part]!; node >= start; node--) {
      if (needed[node] === 0) continue;
      needed[node] = 0;
      nodes.push(node);
      need(left[node]!);
      need(right[node]!);
    }
    return nodes;
  }

  private countOf(node: number): bigint {
    if (this.rough[node] !== LARGE) return BigInt(this.rough[node]!);
    return this.changed[node] === 1 ? this.exact[node]! : this.baseline[node]!;
  }
}

function product(factors: readonly bigint[]): bigint {
  return factors.reduce((result, factor) => result * factor, 1n);
}
