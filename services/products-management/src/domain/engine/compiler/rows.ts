/**
 * A tree of "or" gates becomes a fork, and a tree of "and" gates a row. A small gate that several others share is
 * written out in each of them.
 */
import { WORD } from '../support/bits.js';
import { IntegerList, ListsBuilder } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import type { Gates } from './gates.js';

/** A shared gate with more members than this becomes a fork of its own. */
const MOST_COPIED = 4;
/** The members of a row, and the rows of a fork. */
const WIDEST = WORD;

/** By gate: 1 if it is the member of a row, and so must be a fork. */
export function forksAmong(gates: Gates, parents: Int32Array, leaves: number, meter: Meter): Int32Array {
  const isFork = meter.integers(parents.length);
  // When it is written out: its members in all, and its width.
  const sizes = meter.integers(parents.length).fill(1);
  const widths = meter.integers(parents.length).fill(1);
  const setApart = (gate: number): void => {
    if (gate >= leaves) isFork[gate] = sizes[gate] = widths[gate] = 1;
  };
  const widthIn = (gate: number, input: number): number =>
    gates.isAnd(gate) === gates.isAnd(input) ? widths[input]! : 1;
  for (let gate = leaves; gate < parents.length; gate++) {
    if (parents[gate] === 0) continue;
    meter.work(1);
    const left = gates.left(gate);
    const right = gates.right(gate);
    if (gates.isAnd(gate)) {
      if (!gates.isAnd(left)) setApart(left);
      if (!gates.isAnd(right)) setApart(right);
    }
    while (widthIn(gate, left) + widthIn(gate, right) > WIDEST)
      setApart(widthIn(gate, left) > widthIn(gate, right) ? left : right);
    widths[gate] = widthIn(gate, left) + widthIn(gate, right);
    sizes[gate] = sizes[left]! + sizes[right]!;
    if (parents[gate]! > 1 && sizes[gate]! > MOST_COPIED) setApart(gate);
  }
  return isFork;
}

export class Rows {
  readonly rowWord: IntegerList;
  readonly rowBits: IntegerList;
  readonly members: ListsBuilder;
  /** By gate, for leaves and for the forks so far. */
  private readonly nodeOf: Int32Array;

  constructor(
    private readonly gates: Gates,
    private readonly isFork: Int32Array,
    private readonly leafOf: Int32Array,
    private readonly meter: Meter,
  ) {
    this.rowWord = new IntegerList(meter);
    this.rowBits = new IntegerList(meter);
    this.members = new ListsBuilder(meter);
    this.nodeOf = meter.integers(isFork.length);
    for (let value = 0; value < leafOf.length; value++) this.addNode(value, 0, 0);
    this.nodeOf.set(leafOf);
  }

  /** Returns how many nodes there are then. */
  addForks(forks: readonly number[]): number {
    const { members } = this;
    for (const fork of forks) {
      const rows = this.spread(fork, false, fork, []);
      while ((members.count % WORD) + rows.length > WORD) members.add([]);
      const bits = (-1 >>> (WORD - rows.length)) << members.count;
      const word = members.count >> 5;
      for (const row of rows) members.add(this.spread(row, true, fork, []).map((gate) => this.nodeOf[gate]!));
      this.addNode(fork, word, bits);
      this.meter.work(8 * rows.length);
    }
    return this.rowWord.length;
  }

  private addNode(gate: number, word: number, bits: number): void {
    this.nodeOf[gate] = this.rowWord.length;
    this.rowWord.push(word);
    this.rowBits.push(bits);
  }

  /** Adds what a tree of one kind of gate joins, within this fork. */
  private spread(gate: number, isAnd: boolean, fork: number, into: number[]): number[] {
    const { gates } = this;
    if (
      gate < this.leafOf.length ||
      gates.isAnd(gate) !== isAnd ||
      (this.isFork[gate] === 1 && gate !== fork)
    )
      into.push(gate);
    else this.spread(gates.right(gate), isAnd, fork, this.spread(gates.left(gate), isAnd, fork, into));
    return into;
  }
}
