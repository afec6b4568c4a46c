/** "At most so many of these literals are true", in force while a guard is true. It takes no clauses. */
import type { Solver } from './solver.js';
import { NO_LITERAL, type Propagator, type Trail } from './trail.js';

export function addAtMost(solver: Solver, guard: number, most: number, literals: readonly number[]): void {
  if (most >= literals.length) return;
  if (most < 0) solver.addClause([guard ^ 1]);
  else if (most === literals.length - 1) solver.addClause([guard, ...literals].map((literal) => literal ^ 1));
  else solver.addPropagator(new AtMost(guard, most, literals), [guard, ...literals]);
}

class AtMost implements Propagator {
  /** Where the last scan first met a literal that was not true. The next starts there. */
  private start = 0;
  /** The true literals of the last reason. */
  private culprits: readonly number[] = [];

  constructor(
    private readonly guard: number,
    private readonly most: number,
    private readonly literals: readonly number[],
  ) {}

  propagate(trail: Trail): number {
    const { literals, start } = this;
    const { values } = trail;
    if (values[this.guard] !== 1) return NO_LITERAL;
    const needed = literals.length - this.most;
    let spare = 0;
    for (let step = 0; step < literals.length; step++) {
      const index = (start + step) % literals.length;
      if (values[literals[index]!] === 1) continue;
      if (spare === 0) this.start = index;
      if (++spare > needed) return NO_LITERAL;
    }
    if (spare < needed) return this.guard ^ 1;
    for (const literal of literals) if (values[literal] === 0) trail.assign(literal ^ 1, this);
    return NO_LITERAL;
  }

  reason(trail: Trail, _literal: number, before: number): number[] {
    const reason = [this.guard ^ 1];
    // Thousands of literals may each ask for the same reason.
    const known = this.culprits.every((literal) => trail.wasFalse(literal ^ 1, before));
    const suspects =
      known && before < Infinity && this.culprits.length === this.most ? this.culprits : this.literals;
    this.culprits = suspects.filter((literal) => trail.wasFalse(literal ^ 1, before));
    for (const literal of this.culprits) reason.push(literal ^ 1);
    return reason;
  }
}
