/**
 * What one question rules out: leaves, the rows that have them, and the forks that are left without a row.
 * Every sweep starts from it, and the next question reuses it.
 */
import type { Options } from '../reasoner.js';
import { bitCount, isIn, put, span, wordsFor } from '../support/bits.js';
import { type Circuit, partCount, rootOf } from './circuit.js';

export interface Openings {
  /** The nodes that are not ruled out, as bits. */
  readonly holds: Int32Array;
  /** Two for each word of rows: those with a member that is ruled out, and those with more than one. */
  readonly misfits: Int32Array;
}

export class Restriction implements Openings {
  readonly holds: Int32Array;
  readonly misfits: Int32Array;
  /** Those that were touched since `reset`. */
  parts: number[] = [];
  private readonly touched: Uint8Array;
  /** Rows, as bits. It is empty between calls. */
  private readonly spared: Int32Array;

  constructor(readonly circuit: Circuit) {
    const rowWords = circuit.index.lastRows.length;
    this.holds = new Int32Array(wordsFor(circuit.rowWord.length));
    this.misfits = new Int32Array(2 * rowWords);
    this.spared = new Int32Array(rowWords);
    this.touched = new Uint8Array(partCount(circuit));
  }

  /** Rules out what `start` does, or else nothing. */
  reset(start?: Openings): this {
    if (start) {
      this.holds.set(start.holds);
      this.misfits.set(start.misfits);
    } else {
      this.holds.fill(-1);
      this.misfits.fill(0);
    }
    for (const part of this.parts) this.touched[part] = 0;
    this.parts = [];
    return this;
  }

  /** It comes before all else that the shopper rules out. */
  require(options: Options): this {
    const { valueOfOption } = this.circuit.network;
    for (const option of options) {
      this.keepOnly(this.circuit.leafOf[valueOfOption[option]!]!);
      this.touch(valueOfOption[option]!);
    }
    return this;
  }

  forbid(options: Options): this {
    const { valueOfOption } = this.circuit.network;
    for (const option of options) this.drop(valueOfOption[option]!);
    return this;
  }

  exclude(values: readonly number[]): this {
    for (const value of values) this.drop(value);
    return this;
  }

  touch(value: number): void {
    const part = this.circuit.partOf[this.circuit.network.variableOf[value]!]!;
    if (this.touched[part] !== 0) return;
    this.touched[part] = 1;
    this.parts.push(part);
  }

  touches(part: number): boolean {
    return this.touched[part] === 1;
  }

  /** Once the leaves are known: rules out the part's forks that have no row left. True if its root has one. */
  settle(part: number): boolean {
    const { misfits, circuit } = this;
    const { forkAt, lastRows } = circuit.index;
    const root = rootOf(circuit, part);
    const lastWord = circuit.rowWord[root]!;
    for (let word = circuit.rowWord[circuit.firstFork[part]!]!; word <= lastWord; word++) {
      const lasts = lastRows[word]!;
      // Forks of one word may be each other's members, so a failure can bring more.
      for (let known = 0, failed; (failed = failedForks(lasts, misfits[2 * word]!) & ~known) !== 0;) {
        known |= failed;
        for (; failed !== 0; failed &= failed - 1)
          this.close(forkAt[word]! + bitCount(lasts & ((failed & -failed) - 1)));
      }
    }
    return isIn(this.holds, root);
  }

  /** The rows of a fork whose members all hold, as bits. */
  rowsThatHold(fork: number): number {
    return this.circuit.rowBits[fork]! & ~this.misfits[2 * this.circuit.rowWord[fork]!]!;
  }

  rowsWithOneMisfit(fork: number): number {
    const place = 2 * this.circuit.rowWord[fork]!;
    return this.circuit.rowBits[fork]! & this.misfits[place]! & ~this.misfits[place + 1]!;
  }

  private drop(value: number): void {
    this.close(this.circuit.leafOf[value]!);
    this.touch(value);
  }

  private close(node: number): void {
    const { holds, misfits } = this;
    if (!isIn(holds, node)) return;
    const { rowsWith } = this.circuit.index;
    holds[node >> 5]! ^= 1 << node;
    for (let at = rowsWith[node]!, end = rowsWith[node + 1]!; at < end; at += 2)
      addMisfit(misfits, rowsWith[at]!, rowsWith[at + 1]!);
  }

  /** Closes its rivals all at once. One that is withheld counts twice then, which is harmless, as it never comes back. */
  private keepOnly(leaf: number): void {
    const { holds, misfits, spared } = this;
    const { variableOf, firstValue } = this.circuit.network;
    const { rowsWith, rowsOn } = this.circuit.index;
    const variable = variableOf[leaf]!;
    const from = firstValue[variable]!;
    const to = firstValue[variable + 1]!;
    if (!isIn(holds, leaf)) {
      for (let rival = from; rival < to; rival++) this.close(rival);
      return;
    }
    // "None" is closed only if the leaf has been required already.
    if (!isIn(holds, from)) return;
    for (let word = from >> 5; word << 5 < to; word++) holds[word]! &= ~span(word, from, to);
    put(holds, leaf);
    for (let at = rowsWith[leaf]!, end = rowsWith[leaf + 1]!; at < end; at += 2)
      spared[rowsWith[at]!] = rowsWith[at + 1]!;
    for (let at = rowsOn[variable]!, end = rowsOn[variable + 1]!; at < end; at += 2) {
      const word = rowsOn[at]!;
      addMisfit(misfits, word, rowsOn[at + 1]! & ~spared[word]!);
      spared[word] = 0;
    }
  }
}

function addMisfit(misfits: Int32Array, word: number, rows: number): void {
  const before = misfits[2 * word]!;
  misfits[2 * word] = before | rows;
  misfits[2 * word + 1]! |= before & rows;
}

/** Of the forks' last rows, those of the forks whose rows all have a misfit. A row that holds carries into the last. */
function failedForks(lastRows: number, withMisfit: number): number {
  return lastRows & withMisfit & ~((~withMisfit & ~lastRows) + ~lastRows);
}
