/**
 * Exact counts. A sweep in floating point settles every fork whose count is a safe integer. Big integers are
 * used only for the larger forks that the root needs, and of those only for the ones above a selection.
 */
import { greatest, least } from '../support/bits.js';
import type { Sizes } from '../numbers/sizes.js';
import { range } from '../support/lists.js';
import { leafCount, partCount, rootOf } from './circuit.js';
import type { Restriction } from './restriction.js';

const SAFE = Number.MAX_SAFE_INTEGER;
/** Stands for any count that is not safe. */
const LARGE = SAFE + 1;

export class Counter {
  /** By node: its count in this question, and with nothing ruled out. */
  private readonly rough: Float64Array;
  private readonly roughBaseline: Float64Array;
  /** The same for the large nodes. */
  private readonly exact = new Map<number, bigint>();
  private readonly baseline: ReadonlyMap<number, bigint>;
  /** By node: 1 unless those two are known to be equal. */
  private readonly changed: Uint8Array;
  private readonly needed: Uint8Array;
  private readonly partCounts: bigint[];
  private readonly total: bigint;

  /** It resets the restriction. */
  constructor(
    private readonly restriction: Restriction,
    private readonly sizes: Sizes,
  ) {
    const nodes = restriction.reset().circuit.rowWord.length;
    this.rough = new Float64Array(nodes).fill(1);
    this.roughBaseline = new Float64Array(nodes).fill(NaN);
    this.changed = new Uint8Array(nodes).fill(1);
    this.needed = new Uint8Array(nodes);
    this.weigh(sizes, 1);
    this.partCounts = range(0, partCount(restriction.circuit)).map((part) => this.countPart(part));
    this.roughBaseline.set(this.rough);
    this.baseline = new Map(this.exact);
    this.total = product(this.partCounts);
  }

  /** The restriction must touch the values whose sizes differ. */
  count(narrowed: Sizes): bigint {
    const { circuit, parts } = this.restriction;
    if (!circuit.satisfiable) return 0n;
    this.rough.fill(1, 0, leafCount(circuit));
    this.changed.fill(0, 0, leafCount(circuit));
    this.weigh(this.sizes, 0);
    this.weigh(narrowed, 1);
    const untouched = this.total / product(parts.map((part) => this.partCounts[part]!));
    return untouched * product(parts.map((part) => this.countPart(part)));
  }

  private weigh(sizes: Sizes, changed: 0 | 1): void {
    for (const [value, size] of sizes) {
      const leaf = this.restriction.circuit.leafOf[value]!;
      this.rough[leaf] = Math.min(Number(size), LARGE);
      this.changed[leaf] = changed;
      if (size > SAFE) this.exact.set(leaf, size);
    }
  }

  private countPart(part: number): bigint {
    if (!this.restriction.settle(part)) return 0n;
    this.estimate(part);
    const root = rootOf(this.restriction.circuit, part);
    if (this.rough[root]! <= SAFE) return BigInt(this.rough[root]!);
    for (const fork of this.neededForks(part).reverse()) this.exact.set(fork, this.countFork(fork));
    return this.largeCount(root);
  }

  private estimate(part: number): void {
    const { restriction, rough, changed, roughBaseline } = this;
    const { rowWord, firstFork } = restriction.circuit;
    const { starts, items } = restriction.circuit.members;
    for (let fork = firstFork[part]!, end = firstFork[part + 1]!; fork < end; fork++) {
      let sum = 0;
      for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
        const row = least(rowWord[fork]!, rows);
        let count = 1;
        for (let at = starts[row]!, last = starts[row + 1]!; at < last; at++) count *= rough[items[at]!]!;
        // Zero times a product that has overflowed is NaN.
        if (count > 0) sum += count;
      }
      rough[fork] = Math.min(sum, LARGE);
      changed[fork] = Number(rough[fork] !== roughBaseline[fork] || (sum > SAFE && this.hasChangedRow(fork)));
    }
  }

  private hasChangedRow(fork: number): boolean {
    const { rowWord, rowBits, members } = this.restriction.circuit;
    const rows = rowBits[fork]!;
    if (this.restriction.rowsThatHold(fork) !== rows) return true;
    const end = members.starts[greatest(rowWord[fork]!, rows) + 1]!;
    for (let at = members.starts[least(rowWord[fork]!, rows)]!; at < end; at++)
      if (this.changed[members.items[at]!] === 1) return true;
    return false;
  }

  /** The large ones that have changed, parents first. */
  private neededForks(part: number): number[] {
    const { restriction, rough, changed, needed } = this;
    const { rowWord, firstFork } = restriction.circuit;
    const { starts, items } = restriction.circuit.members;
    const root = rootOf(restriction.circuit, part);
    const forks: number[] = [];
    needed.fill(0, firstFork[part], root)[root] = 1;
    for (let fork = root, first = firstFork[part]!; fork >= first; fork--) {
      if (needed[fork] === 0 || changed[fork] === 0 || rough[fork]! <= SAFE) continue;
      forks.push(fork);
      for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
        const row = least(rowWord[fork]!, rows);
        for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) needed[items[at]!] = 1;
      }
    }
    return forks;
  }

  /** Small factors are gathered in floating point for as long as that is exact. */
  private countFork(fork: number): bigint {
    const { restriction, rough } = this;
    const { starts, items } = restriction.circuit.members;
    let sum = 0n;
    for (let rows = restriction.rowsThatHold(fork); rows !== 0; rows &= rows - 1) {
      const row = least(restriction.circuit.rowWord[fork]!, rows);
      let large: bigint | undefined;
      let small = 1;
      for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
        const factor = rough[items[at]!]!;
        if (factor > SAFE) large = times(large, this.largeCount(items[at]!));
        else if (small * factor <= SAFE) small *= factor;
        else {
          large = times(large, BigInt(small));
          small = factor;
        }
      }
      sum += small === 1 && large ? large : times(large, BigInt(small));
    }
    return sum;
  }

  private largeCount(node: number): bigint {
    return (this.changed[node] === 1 ? this.exact : this.baseline).get(node)!;
  }
}

function times(first: bigint | undefined, second: bigint): bigint {
  return first === undefined ? second : first * second;
}

function product(factors: readonly bigint[]): bigint {
  return factors.reduce(times, undefined) ?? 1n;
}
