/** What one question rules out, as leaves. Every sweep starts from it, and the next question reuses it. */
import type { Options } from '../reasoner.js';
import type { Circuit } from './circuit.js';

export interface Openings {
  /** By leaf: 1 unless it is ruled out. */
  readonly allowed: Uint8Array;
  /** The leaves that are. There are few, so a sweep loads its weights whole and then closes these. */
  readonly closed: readonly number[];
}

export class Restriction implements Openings {
  readonly allowed: Uint8Array;
  closed: number[] = [];
  /** Those that were touched since `reset`. */
  parts: number[] = [];
  private readonly touched: Uint8Array;

  constructor(private readonly circuit: Circuit) {
    this.allowed = new Uint8Array(circuit.firstNode[0]!);
    this.touched = new Uint8Array(circuit.roots.length);
  }

  /** Allows these leaves, or else all. */
  reset(start?: Openings): this {
    if (start) this.allowed.set(start.allowed);
    else this.allowed.fill(1);
    this.closed = start?.closed.slice() ?? [];
    for (const part of this.parts) this.touched[part] = 0;
    this.parts = [];
    return this;
  }

  require(options: Options): this {
    const { valueOfOption, variableOf, firstValue } = this.circuit.network;
    for (const option of options) {
      const leaf = valueOfOption[option]!;
      const end = firstValue[variableOf[leaf]! + 1]!;
      for (let rival = firstValue[variableOf[leaf]!]!; rival < end; rival++) {
        if (rival !== leaf) this.close(rival);
      }
      this.touch(leaf);
    }
    return this;
  }

  forbid(options: Options): this {
    const { valueOfOption } = this.circuit.network;
    return this.exclude(options.map((option) => valueOfOption[option]!));
  }

  exclude(leaves: readonly number[] = []): this {
    for (const leaf of leaves) {
      this.close(leaf);
      this.touch(leaf);
    }
    return this;
  }

  touch(leaf: number): void {
    const part = this.circuit.partOf[this.circuit.network.variableOf[leaf]!]!;
    if (this.touched[part] !== 0) return;
    this.touched[part] = 1;
    this.parts.push(part);
  }

  touches(part: number): boolean {
    return this.touched[part] === 1;
  }

  private close(leaf: number): void {
    if (this.allowed[leaf] === 1) this.closed.push(leaf);
    this.allowed[leaf] = 0;
  }
}
