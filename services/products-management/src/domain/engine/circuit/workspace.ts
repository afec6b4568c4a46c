/** What sweeps write while they answer. A question is over before the next begins, so a thread's circuits can share one. */
import type { Circuit } from './circuit.js';

/** By value, and never changed. The best solution has the least sum of ranks, where there are any, and then the least cost. */
export interface Weights {
  readonly costs: Float64Array;
  readonly ranks?: Float64Array;
}

export class Tallies {
  /** By node. */
  inside = new Float64Array(0);
  outside = new Float64Array(0);
  bestRows = new Int32Array(0);
  /** Like `inside`, by row. */
  ofRows = new Float64Array(0);
  /** What `inside` has for the leaves. Most questions bring the same as the one before. */
  loaded: Partial<Weights> = {};

  /** `width` is how many numbers make up a tally. */
  constructor(private readonly width: number) {}

  makeRoomFor({ rowWord, members }: Circuit): void {
    const { width } = this;
    if (this.ofRows.length < width * members.starts.length)
      this.ofRows = new Float64Array(width * members.starts.length);
    if (this.bestRows.length >= rowWord.length) return;
    this.inside = new Float64Array(width * rowWord.length);
    this.outside = new Float64Array(width * rowWord.length);
    this.bestRows = new Int32Array(rowWord.length);
    this.loaded = {};
  }
}

export class Workspace {
  readonly costs = new Tallies(1);
  readonly ranked = new Tallies(2);
}
