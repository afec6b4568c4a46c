/** Sets of small integers as bits, 32 to a word. */
import { IntegerList } from './lists.js';
import type { Meter } from './meter.js';

export const WORD = 32;

export function wordsFor(count: number): number {
  return Math.ceil(count / WORD);
}

export function isIn(set: Int32Array, number: number): boolean {
  return (set[number >> 5]! & (1 << number)) !== 0;
}

export function put(set: Int32Array, number: number): void {
  set[number >> 5]! |= 1 << number;
}

/** The least number among these bits of this word. `bits &= bits - 1` goes on to the next. */
export function least(word: number, bits: number): number {
  return (word << 5) | (31 - Math.clz32(bits & -bits));
}

export function greatest(word: number, bits: number): number {
  return (word << 5) | (31 - Math.clz32(bits));
}

/** The bits of this word from `from` up to `to`. The stretch must reach into the word. */
export function span(word: number, from: number, to: number): number {
  const start = from >> 5 === word ? -1 << from : -1;
  return to >> 5 === word ? start & ~(-1 << to) : start;
}

export function bitCount(bits: number): number {
  const pairs = bits - ((bits >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

/**
 * Sparse sets in one array. Set `i` stands from `sets[i]` up to `sets[i + 1]`, as pairs of a word and its bits.
 * A loop pays for each array that it reads, so these are not two as in `Lists`.
 */
export type Sets = Int32Array;

export class SetsBuilder {
  /** By owner: its newest entry. An entry is a word, its bits, and the entry before. They count from 1. */
  private readonly newest: Int32Array;
  private readonly entries: IntegerList;

  constructor(
    count: number,
    private readonly meter: Meter,
  ) {
    this.newest = meter.integers(count);
    this.entries = new IntegerList(meter);
    this.entries.push(0);
  }

  /** An owner's numbers must come word by word. */
  add(owner: number, number: number): void {
    const { data } = this.entries;
    const entry = this.newest[owner]!;
    if (entry !== 0 && data[entry] === number >> 5) data[entry + 1]! |= 1 << number;
    else this.addWord(owner, number >> 5, 1 << number);
  }

  addWord(owner: number, word: number, bits: number): void {
    const { newest, entries } = this;
    const entry = entries.length;
    entries.push(word);
    entries.push(bits);
    entries.push(newest[owner]!);
    newest[owner] = entry;
  }

  build(): Sets {
    const { newest } = this;
    const { data, length } = this.entries;
    const sets = this.meter.integers(newest.length + 1 + (2 * (length - 1)) / 3);
    let at = (sets[newest.length] = sets.length);
    for (let owner = newest.length - 1; owner >= 0; owner--) {
      for (let entry = newest[owner]!; entry !== 0; entry = data[entry + 2]!) {
        sets[--at] = data[entry + 1]!;
        sets[--at] = data[entry]!;
      }
      sets[owner] = at;
    }
    this.meter.release(newest.byteLength + data.byteLength);
    return sets;
  }
}
