/**
 * Picks one of a part's best solutions, the same whatever the circuit's shape. Only a fork whose rows tie
 * needs work: the leaves in dispute below it get a bit each, the weightiest wish the highest, and a sweep over
 * just the best rows strikes out those that lose. That settles as many wishes at a time as a double has bits.
 */
import { least } from '../support/bits.js';
import { type Circuit, leafCount, rootOf } from './circuit.js';
import type { Sweep } from './cost-sweep.js';

const BITS = 52;

export class Ties {
  private readonly scores: Float64Array;
  /** By node: the last round that met it. */
  private readonly met: Float64Array;
  private round = 0;
  /** By variable: how many of its leaves this round has met. */
  private readonly rivals: Int32Array;

  constructor(private readonly circuit: Circuit) {
    this.scores = new Float64Array(circuit.rowWord.length);
    this.met = new Float64Array(circuit.rowWord.length);
    this.rivals = new Int32Array(circuit.partOf.length);
  }

  /**
   * After an `up` that found a solution: the leaves of the best one. `wishes` is by leaf, positive to have it
   * and negative to lack it. A wish outweighs all those of smaller magnitude together.
   */
  bestLeaves({ bestRows }: Sweep, part: number, wishes: Int32Array): number[] {
    const { rowWord, members } = this.circuit;
    const { starts, items } = members;
    const firstFork = leafCount(this.circuit);
    const leaves: number[] = [];
    const pending = [rootOf(this.circuit, part)];
    for (let fork = pending.pop(); fork !== undefined; fork = pending.pop()) {
      while ((bestRows[fork]! & (bestRows[fork]! - 1)) !== 0) this.narrow(fork, bestRows, wishes);
      const row = least(rowWord[fork]!, bestRows[fork]!);
      for (let at = starts[row]!, end = starts[row + 1]!; at < end; at++)
        (items[at]! < firstFork ? leaves : pending).push(items[at]!);
    }
    return leaves;
  }

  private narrow(top: number, bestRows: Int32Array, wishes: Int32Array): void {
    const { scores } = this;
    const { rowWord, members } = this.circuit;
    const { starts, items } = members;
    const { leaves, forks } = this.below(top, bestRows);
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
  private below(top: number, bestRows: Int32Array): { leaves: number[]; forks: number[] } {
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
    const { rivals, scores } = this;
    const { variableOf } = this.circuit.network;
    for (const leaf of leaves) rivals[variableOf[leaf]!] = scores[leaf] = 0;
    for (const leaf of leaves) rivals[variableOf[leaf]!]!++;
    const disputed = leaves.filter((leaf) => wishes[leaf] !== 0 && rivals[variableOf[leaf]!]! > 1);
    disputed.sort((a, b) => Math.abs(wishes[b]!) - Math.abs(wishes[a]!));
    let bit = 2 ** BITS;
    for (const leaf of disputed.slice(0, BITS)) scores[leaf] = Math.sign(wishes[leaf]!) * (bit /= 2);
    return disputed.length <= BITS;
  }
}
