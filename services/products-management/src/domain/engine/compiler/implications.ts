/**
 * Unit propagation over clauses that may be shortened or lifted between two trials. It takes each value for a
 * variable of its own, so it finds less than the compiler does, and nothing wrong.
 */
import type { Meter } from '../support/meter.js';

const NO_PARTNER = -1;

export class Implications {
  /** By literal: 1 if true, -1 if false, 0 if open. */
  readonly truth: Int8Array;
  /** The true literals, in the order in which they were found. */
  readonly trail: Int32Array;
  known = 0;
  steps = 0;
  /** By literal, from `starts`: pairs of a clause that had it at first, and its partner if that clause had two. */
  private readonly occurrences: Int32Array;
  private readonly starts: Int32Array;

  /** A clause that is undefined has been lifted. */
  constructor(
    private readonly clauses: readonly (readonly number[] | undefined)[],
    literals: number,
    private readonly meter: Meter,
  ) {
    this.truth = new Int8Array(literals);
    this.trail = new Int32Array(literals);
    const starts = (this.starts = new Int32Array(literals + 1));
    for (const clause of clauses) for (const literal of clause!) starts[literal]! += 2;
    for (let literal = 0; literal < literals; literal++) starts[literal + 1]! += starts[literal]!;
    const occurrences = (this.occurrences = new Int32Array(starts[literals]!));
    for (let index = clauses.length - 1; index >= 0; index--) {
      const clause = clauses[index]!;
      for (const literal of clause) {
        occurrences[--starts[literal]!] =
          clause.length === 2 ? clause[0]! ^ clause[1]! ^ literal : NO_PARTNER;
        occurrences[--starts[literal]!] = index;
      }
    }
  }

  countOf(literal: number): number {
    return (this.starts[literal + 1]! - this.starts[literal]!) >> 1;
  }

  /** False if that breaks a clause. Either way, `undo` takes it back. */
  assume(literal: number): boolean {
    if (this.truth[literal] !== 0) return this.truth[literal] === 1;
    const { known, steps } = this;
    this.assign(literal);
    const isConsistent = this.propagate(known);
    this.meter.work(this.steps - steps);
    return isConsistent;
  }

  /** Keeps this many of the true literals. The others stay on the trail until the next `assume`. */
  undo(known: number): void {
    const { truth, trail } = this;
    for (let at = known; at < this.known; at++) truth[trail[at]!] = truth[trail[at]! ^ 1] = 0;
    this.known = known;
  }

  private propagate(from: number): boolean {
    const { truth, trail, clauses, starts, occurrences } = this;
    for (let next = from; next < this.known; next++) {
      const weakened = trail[next]! ^ 1;
      const end = starts[weakened + 1]!;
      this.steps += this.countOf(weakened);
      for (let at = starts[weakened]!; at < end; at += 2) {
        const partner = occurrences[at + 1]!;
        if (partner !== NO_PARTNER && truth[partner] === 1) continue;
        const clause = clauses[occurrences[at]!];
        if (clause === undefined) continue;
        if (partner !== NO_PARTNER && clause.length === 2 && truth[partner] === 0) this.assign(partner);
        else if (!this.enforce(clause)) return false;
      }
    }
    return true;
  }

  private enforce(clause: readonly number[]): boolean {
    const { truth } = this;
    let open = -1;
    for (const literal of clause) {
      if (truth[literal] === -1) continue;
      if (truth[literal] === 1 || open >= 0) return true;
      open = literal;
    }
    if (open >= 0) this.assign(open);
    return open >= 0;
  }

  private assign(literal: number): void {
    this.truth[literal] = 1;
    this.truth[literal ^ 1] = -1;
    this.trail[this.known++] = literal;
  }
}
