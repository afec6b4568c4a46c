/**
 * Unit propagation over clauses that may be shortened or lifted between two trials. It takes each value for a
 * variable of its own, so it finds less than the compiler does, and nothing wrong.
 */
import type { Meter } from '../support/meter.js';

export class Implications {
  /** By literal: 1 if true, -1 if false, 0 if open. */
  readonly truth: Int8Array;
  /** The true literals, in the order in which they were found. */
  readonly trail: number[] = [];
  steps = 0;
  /** By literal: the clauses that had it at first. */
  private readonly occurrences: (number[] | undefined)[];

  /** A clause that is undefined has been lifted. */
  constructor(
    private readonly clauses: readonly (readonly number[] | undefined)[],
    literals: number,
    private readonly meter: Meter,
  ) {
    this.truth = new Int8Array(literals);
    this.occurrences = new Array<undefined>(literals).fill(undefined);
    clauses.forEach((clause, index) => {
      for (const literal of clause ?? []) (this.occurrences[literal] ??= []).push(index);
    });
  }

  countOf(literal: number): number {
    return this.occurrences[literal]?.length ?? 0;
  }

  /** False if that breaks a clause. Either way, `undo` takes it back. */
  assume(literal: number): boolean {
    const { truth, trail, clauses } = this;
    if (truth[literal] !== 0) return truth[literal] === 1;
    for (let at = this.assign(literal); at < trail.length; at++) {
      const weakened = this.occurrences[trail[at]! ^ 1];
      if (!weakened) continue;
      this.steps += weakened.length;
      this.meter.work(weakened.length);
      for (const index of weakened) {
        const clause = clauses[index];
        if (clause && !this.enforce(clause)) return false;
      }
    }
    return true;
  }

  /** Returns what was true beyond that length. */
  undo(length: number): number[] {
    const undone = this.trail.splice(length);
    for (const literal of undone) this.truth[literal] = this.truth[literal ^ 1] = 0;
    return undone;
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

  private assign(literal: number): number {
    this.truth[literal] = 1;
    this.truth[literal ^ 1] = -1;
    return this.trail.push(literal) - 1;
  }
}
