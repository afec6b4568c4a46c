/** What one question rules out, as leaves. Every sweep starts from it, and the next question reuses it. */
import type { Options } from '../reasoner.js';
import type { Circuit } from './circuit.js';

export class Restriction {
  /** By leaf: 1 unless it is ruled out. */
  readonly allowed: Uint8Array;
  /** Those that were touched since `reset`. */
  parts: number[] = [];
  private readonly touched: Uint8Array;

  constructor(private readonly circuit: Circuit) {
    this.allowed = new Uint8Array(circuit.firstNode[0]!);
    this.touched = new Uint8Array(circuit.roots.length);
  }

  /** Allows these leaves, or else all. */
  reset(allowed?: Uint8Array): this {
    if (allowed) this.allowed.set(allowed);
    else this.allowed.fill(1);
    for (const part of this.parts) this.touched[part] = 0;
    this.parts = [];
    return this;
  }

  require(options: Options): this {
    const { allowed } = this;
    const { valueOfOption, variableOf, firstValue } = this.circuit.network;
    for (const option of options) {
      const leaf = valueOfOption[option]!;
      const end = firstValue[variableOf[leaf]! + 1]!;
      for (let rival = firstValue[variableOf[leaf]!]!; rival < end; rival++) {
        if (rival !== leaf) allowed[rival] = 0;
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
      this.allowed[leaf] = 0;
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
}
