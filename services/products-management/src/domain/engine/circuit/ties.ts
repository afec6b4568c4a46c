/**
 * Picks one of a part's best solutions, the same whatever the circuit's shape. Only a fork whose rows tie
 * needs work: the leaves in dispute below it get a bit each, the weightiest wish the highest, and a sweep over
 * just the best rows strikes out those that lose. That settles as many wishes at a time as a double has bits.
 */
import { least } from '../support/bits.js';
import { type Circuit, leafCount, rootOf } from './circuit.js';
import type { Sweep } from './cost-sweep.js';

export const BITS = 52;

function isTie(rows: number): boolean {
  return (rows & (rows - 1)) !== 0;
}

export class Ties {
  private readonly scores: Float64Array;
  /** By node: the last round that met it. */
  private readonly met: Float64Array;
  private round = 0;
  /** By variable: how many of its leaves this round has met. */
  private readonly rivals: Int32Array;
  /** Each is a wish's weight and its leaf, in one number that sorts by weight. */
  private readonly disputed: Float64Array;

  constructor(private readonly circuit: Circuit) {
    this.scores = new Float64Array(circuit.rowWord.length);
    this.met = new Float64Array(circuit.rowWord.length);
    this.rivals = new Int32Array(circuit.partOf.length);
    this.disputed = new Float64Array(leafCount(circuit));
  }

  /**
   * After an `up` that found a solution: the values of the best one. `wishes` is by value, positive to have it
   * and negative to lack it. A wish outweighs all those of smaller magnitude together. Without wishes, any
   * best solution will do.
   */
  bestValues({ tallies: { bestRows } }: Sweep, part: number, wishes?: Int32Array): number[] {
    const { rowWord, members, valueAt } = this.circuit;
    const { starts, items } = members;
    const values: number[] = [];
    const pending = [rootOf(this.circuit, part)];
    for (let fork = pending.pop(); fork !== undefined; fork = pending.pop()) {
      if (wishes) this.settleLeaves(fork, bestRows, wishes);
      while (wishes && isTie(bestRows[fork]!)) this.narrow(fork, bestRows, wishes);
      const row = least(rowWord[fork]!, bestRows[fork]!);
      for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
        const member = items[at]!;
        if (member < valueAt.length) values.push(valueAt[member]!);
        else pending.push(member);
      }
    }
    return values;
  }

  /** Most ties are between rows that are one leaf each, and the greater wish settles those. */
  private settleLeaves(fork: number, bestRows: Int32Array, wishes: Int32Array): void {
    const { rowWord, members, valueAt, index } = this.circuit;
    if (!isTie(bestRows[fork]!) || (bestRows[fork]! & index.wideRows[fork]!) !== 0) return;
    let best = 0;
    let highest = -Infinity;
    for (let rows = bestRows[fork]!; rows !== 0; rows &= rows - 1) {
      const member = members.items[members.starts[least(rowWord[fork]!, rows)]!]!;
      if (member >= valueAt.length) return;
      if (wishes[valueAt[member]!]! <= highest) continue;
      highest = wishes[valueAt[member]!]!;
      best = rows & -rows;
    }
    bestRows[fork] = best;
  }

  private narrow(top: number, bestRows: Int32Array, wishes: Int32Array): void {
    const { scores } = this;
    const { rowWord, members } = this.circuit;
    const { starts, items } = members;
    const { leaves, forks } = this.below(top, bestRows, wishes);
    const isLast = this.score(leaves, wishes);
    for (const fork of forks) {
      let highest = -Infinity;
      let best = 0;
      for (let rows = bestRows[fork]!; rows !== 0; rows &= rows - 1) {
        const row = least(rowWord[fork]!, rows);
        let score = 0;
        for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) score += scores[items[at]!]!;
        if (score < highest) continue;
        best = (score > highest ? 0 : best) | (rows & -rows);
        highest = score;
      }
      scores[fork] = highest;
      // Once every wish has had its bit, nobody cares about the ties that are left.
      bestRows[fork] = isLast ? best & -best : best;
    }
  }

  /** What the best rows lead to. Members come before their forks. */
  private below(
    top: number,
    bestRows: Int32Array,
    wishes: Int32Array,
  ): { leaves: number[]; forks: number[] } {
    const { met } = this;
    const { rowWord, members } = this.circuit;
    const { starts, items } = members;
    const firstFork = leafCount(this.circuit);
    const round = ++this.round;
    const leaves: number[] = [];
    const forks: number[] = [];
    // A fork waits below its members as its complement.
    const pending = [top];
    for (let fork = pending.pop(); fork !== undefined; fork = pending.pop()) {
      if (fork < 0) forks.push(~fork);
      if (fork < 0 || met[fork] === round) continue;
      met[fork] = round;
      pending.push(~fork);
      this.settleLeaves(fork, bestRows, wishes);
      for (let rows = bestRows[fork]!; rows !== 0; rows &= rows - 1) {
        const row = least(rowWord[fork]!, rows);
        for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++) {
          const member = items[at]!;
          if (met[member] === round) continue;
          if (member >= firstFork) pending.push(member);
          else {
            met[member] = round;
            leaves.push(member);
          }
        }
      }
    }
    return { leaves, forks };
  }

  /** Gives the weightiest wishes that are in dispute a bit each. True if that was all of them. */
  private score(leaves: readonly number[], wishes: Int32Array): boolean {
    const { rivals, scores, disputed } = this;
    const { valueAt, network } = this.circuit;
    const { variableOf } = network;
    for (const leaf of leaves) rivals[variableOf[leaf]!] = scores[leaf] = 0;
    for (const leaf of leaves) rivals[variableOf[leaf]!]!++;
    let count = 0;
    for (const leaf of leaves) {
      const weight = Math.abs(wishes[valueAt[leaf]!]!);
      if (weight > 0 && rivals[variableOf[leaf]!]! > 1) disputed[count++] = weight * valueAt.length + leaf;
    }
    disputed.subarray(0, count).sort();
    for (let at = Math.max(0, count - BITS), bit = 1; at < count; at++, bit *= 2) {
      const leaf = disputed[at]! % valueAt.length;
      scores[leaf] = Math.sign(wishes[valueAt[leaf]!]!) * bit;
    }
    return count <= BITS;
  }
}
