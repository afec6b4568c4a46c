/** States from two sweeps: up, for the nodes that hold, and down, for those that are wanted. A leaf that is both is possible. */
import { State, type States } from '../reasoner.js';
import { greatest, isIn, least, wordsFor } from '../support/bits.js';
import { range } from '../support/lists.js';
import { partCount } from './circuit.js';
import type { Restriction } from './restriction.js';
import { addWanted } from './wanted.js';

/** Allocating a buffer takes as long as a quarter of a small sweep, so short answers share one of about this size. */
const SHARED_BYTES = 4096;

/** The states before the shopper has said anything. A question rewrites only those that it changes. */
export interface Baseline extends States {
  /** Leaves, as bits. */
  readonly possible: Int32Array;
}

/** Each question is about the restriction as it is then. */
export class StateSweep {
  /** Nodes, as bits. */
  private readonly wanted: Int32Array;
  /** The groups' leaves in the parts that were swept down, likewise. */
  private readonly swept: Int32Array;
  private buffer = new ArrayBuffer(0);
  private used = 0;

  constructor(private readonly restriction: Restriction) {
    this.wanted = new Int32Array(restriction.holds.length);
    this.swept = new Int32Array(wordsFor(restriction.circuit.index.optionAt.length));
  }

  baseline(): Baseline {
    const { circuit, holds } = this.restriction;
    const { valueOfOption } = circuit.network;
    const parts = range(0, partCount(circuit));
    const consistent = this.failing(parts).length === 0 && circuit.satisfiable;
    this.down(consistent ? parts : []);
    const possible = this.wanted.map((bits, word) => bits & holds[word]!);
    const options = new Uint8Array(valueOfOption.length).fill(State.Unavailable);
    valueOfOption.forEach((value, option) => {
      if (isIn(possible, circuit.leafOf[value]!)) options[option] = State.Available;
    });
    this.imply(options);
    return { consistent, options, possible };
  }

  /** Marks nothing as selected. */
  states(baseline: Baseline): States {
    const { parts, circuit } = this.restriction;
    const options = this.copyOf(baseline.options);
    const failing = this.failing(baseline.consistent ? parts : []);
    if (!baseline.consistent) return { consistent: false, options };
    if (failing.length === 0) {
      this.down(parts);
      this.block(baseline.possible, options);
      this.imply(options);
      return { consistent: true, options };
    }
    if (failing.length === 1) this.down(failing);
    circuit.network.valueOfOption.forEach((value, option) => {
      if (options[option] !== State.Unavailable)
        options[option] = this.isWanted(value) ? State.Available : State.Blocked;
    });
    return { consistent: false, options };
  }

  /** After `states`, for a value of a part that it touched. */
  isWanted(value: number): boolean {
    return isIn(this.wanted, this.restriction.circuit.leafOf[value]!);
  }

  /** Sweeps these parts up, and returns those without a solution. Nothing is wanted afterwards. */
  private failing(parts: readonly number[]): number[] {
    this.wanted.fill(0);
    return parts.filter((part) => !this.restriction.settle(part));
  }

  private down(parts: readonly number[]): void {
    const { restriction, wanted, swept } = this;
    const { leavesOf } = restriction.circuit.index;
    swept.fill(0);
    for (const part of parts) {
      addWanted(restriction, part, wanted);
      for (let at = leavesOf[part]!, end = leavesOf[part + 1]!; at < end; at += 2)
        swept[leavesOf[at]!]! |= leavesOf[at + 1]!;
    }
  }

  private copyOf(states: Uint8Array): Uint8Array {
    if (this.used + states.length > this.buffer.byteLength) {
      this.buffer = new ArrayBuffer(Math.max(states.length, Math.min(8 * states.length, SHARED_BYTES)));
      this.used = 0;
    }
    const copy = new Uint8Array(this.buffer, this.used, states.length);
    this.used += states.length;
    copy.set(states);
    return copy;
  }

  /** The options that were possible, and are not wanted now. */
  private block(possible: Int32Array, states: Uint8Array): void {
    const { wanted, swept } = this;
    const { firstLeaves, optionAt } = this.restriction.circuit.index;
    const { Blocked } = State;
    for (let word = 0; word < swept.length; word++) {
      const options = swept[word]! & ~firstLeaves[word]!;
      for (let lost = options & possible[word]! & ~wanted[word]!; lost !== 0;) {
        const last = greatest(word, lost);
        states[optionAt[least(word, lost)]!] = states[optionAt[last]!] = Blocked;
        lost &= (lost - 1) & ~(1 << last);
      }
    }
  }

  /**
   * The options that are their variable's only possible leaf. Each variable is read as a binary number, all of
   * a word at once. Subtracting 1 clears its lowest bit, as it has one; adding all ones then carries if any is left.
   */
  private imply(states: Uint8Array): void {
    const { wanted, swept } = this;
    const { circuit, holds } = this.restriction;
    const { firstLeaves, optionAt } = circuit.index;
    let borrow = 0;
    let carry = 0;
    for (let word = 0; word < swept.length; word++) {
      const own = swept[word]!;
      if (own === 0) continue;
      const nones = own & firstLeaves[word]!;
      const inner = own & ~((firstLeaves[word]! >>> 1) | (firstLeaves[word + 1]! << 31));
      const possible = own & wanted[word]! & holds[word]!;
      const difference = (possible >>> 0) - (nones >>> 0) - borrow;
      const rivals = possible & (difference | nones);
      const sum = ((rivals & inner) >>> 0) + (inner >>> 0) + carry;
      borrow = difference < 0 ? 1 : 0;
      carry = sum > 0xffffffff ? 1 : 0;
      // The last leaf of each variable that has no rival.
      for (let lasts = own & ~(inner | sum | rivals); lasts !== 0; lasts &= lasts - 1) {
        let home = word;
        let bits = possible & (lasts ^ (lasts - 1));
        while (bits === 0) bits = wanted[--home]! & holds[home]!;
        states[optionAt[greatest(home, bits)]!] = State.Implied;
      }
    }
  }
}
