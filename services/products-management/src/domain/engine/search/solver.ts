/**
 * A conflict-driven clause-learning solver under assumptions, with activity-based decisions, saved phases
 * and restarts. Assumption `i` is decided at level `i + 1`, and a call keeps the levels of the assumptions
 * that it shares with the call before. Invariant: every learnt clause follows from the constraints alone.
 */
import { Heap } from '../support/heap.js';
import type { Meter } from '../support/meter.js';
import { Analysis } from './analysis.js';
import { Propagation } from './propagation.js';
import { type Clause, NO_LITERAL, type Propagator, Trail } from './trail.js';

const ACTIVITY_GROWTH = 1.05;
const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.2;
/** The worse half of the learnt clauses goes when they hold this many literals, which bounds memory. */
const MOST_LEARNT_LITERALS = 400_000;

export class Solver {
  private readonly trail = new Trail();
  private readonly propagation = new Propagation(this.trail);
  private readonly analysis = new Analysis(this.trail);
  private readonly activity = new Heap();
  /** By variable: the literal that it last had. */
  private readonly phases: number[] = [];
  /** By variable: whether it keeps its phase whatever it was last. */
  private readonly eager: boolean[] = [];
  private readonly learnt: Clause[] = [];
  private learntLiterals = 0;
  private bump = 1;
  private contradictory = false;
  private assumed: readonly number[] = [];
  private blamed = NO_LITERAL;

  /** Returns its positive literal. */
  addVariable(): number {
    const literal = this.trail.addVariable();
    this.propagation.addVariable();
    this.activity.add(0);
    this.phases.push(literal ^ 1);
    this.eager.push(false);
    return literal;
  }

  prefer(literal: number): void {
    this.phases[literal >> 1] = literal;
    this.eager[literal >> 1] = true;
  }

  addClause(literals: readonly number[]): void {
    const { values } = this.trail;
    this.backtrack(0);
    if (literals.some((literal) => values[literal] === 1)) return;
    const open = [...new Set(literals)].filter((literal) => values[literal] === 0);
    if (open.length === 0) this.contradictory = true;
    else if (open.length === 1) this.trail.assign(open[0]!, undefined);
    else this.propagation.watch({ literals: open.slice(), span: 0 });
  }

  /** It runs whenever one of `wakers` becomes true. */
  addPropagator(propagator: Propagator, wakers: readonly number[]): void {
    this.backtrack(0);
    this.propagation.listen(propagator, wakers);
  }

  /**
   * Whether a solution has all the assumptions. `wishes` are tried once each, in order, before anything else.
   * The meter may throw; the solver stays usable.
   */
  solve(assumptions: readonly number[], meter: Meter, wishes: readonly number[] = []): boolean {
    const { trail } = this;
    const inherited = this.assume(assumptions);
    let wished = 0;
    let patience = FIRST_RESTART;
    let conflicts = 0;
    while (!this.contradictory) {
      const conflict = this.propagation.run(meter);
      if (conflict) {
        this.resolve(conflict, inherited);
        if (++conflicts < patience) continue;
        conflicts = 0;
        patience *= RESTART_GROWTH;
        this.backtrack(assumptions.length);
        continue;
      }
      while (
        wished < wishes.length &&
        trail.level >= assumptions.length &&
        trail.values[wishes[wished]!] !== 0
      )
        wished++;
      const next = assumptions[trail.level] ?? wishes[wished++] ?? this.mostActive();
      if (next === NO_LITERAL) return true;
      if (trail.values[next] === -1) {
        this.blamed = next;
        return false;
      }
      trail.levelStarts.push(trail.literals.length);
      if (trail.values[next] === 0) trail.assign(next, undefined);
    }
    return false;
  }

  /** Right after a `solve` that succeeded: whether its solution has the literal. */
  holds(literal: number): boolean {
    return this.trail.values[literal] === 1;
  }

  /** Right after a `solve` that failed: assumptions that are enough to make it fail. */
  core(): number[] {
    return this.contradictory ? [] : this.analysis.blame(this.blamed);
  }

  /** Returns how many assumptions the call before had too. */
  private assume(assumptions: readonly number[]): number {
    let shared = 0;
    while (shared < assumptions.length && assumptions[shared] === this.assumed[shared]) shared++;
    this.backtrack(shared);
    this.assumed = assumptions.slice();
    return shared;
  }

  private mostActive(): number {
    for (let variable = this.activity.pop(); variable >= 0; variable = this.activity.pop()) {
      if (this.trail.values[2 * variable] === 0) return this.phases[variable]!;
    }
    return NO_LITERAL;
  }

  /** Jumps back no further than it must into the inherited levels, which are costly to redo and likely to stay. */
  private resolve(conflict: readonly number[], inherited: number): void {
    const { trail, activity } = this;
    if (trail.level === 0) {
      this.contradictory = true;
      return;
    }
    const literals = this.analysis.learn(conflict, (variable) =>
      activity.rescore(variable, activity.scoreOf(variable) + this.bump),
    );
    const clause = { literals, span: new Set(literals.map((literal) => trail.levels[literal >> 1])).size };
    const floor = Math.min(inherited, trail.level - 1);
    this.backtrack(literals.length > 1 ? Math.max(floor, trail.levels[literals[1]! >> 1]!) : 0);
    if (literals.length > 1) this.remember(clause);
    trail.assign(literals[0]!, clause);
    this.bump *= ACTIVITY_GROWTH;
    if (this.bump < 1e100) return;
    activity.scaleAll(1 / this.bump);
    this.bump = 1;
  }

  private remember(clause: Clause): void {
    if (this.learntLiterals > MOST_LEARNT_LITERALS) {
      this.learnt.reverse().sort((a, b) => a.span - b.span);
      this.propagation.forget(new Set(this.learnt.splice(this.learnt.length >> 1)));
      this.learntLiterals = this.learnt.reduce((sum, { literals }) => sum + literals.length, 0);
    }
    this.learnt.push(clause);
    this.learntLiterals += clause.literals.length;
    this.propagation.watch(clause);
  }

  private backtrack(level: number): void {
    const { literals, levelStarts, values } = this.trail;
    if (level >= levelStarts.length) return;
    while (literals.length > levelStarts[level]!) {
      const literal = literals.pop()!;
      values[literal] = values[literal ^ 1] = 0;
      if (!this.eager[literal >> 1]) this.phases[literal >> 1] = literal;
      this.activity.restore(literal >> 1);
    }
    levelStarts.length = level;
    this.propagation.rewind();
  }
}
