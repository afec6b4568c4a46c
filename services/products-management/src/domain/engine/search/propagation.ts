/**
 * Unit propagation with two watched literals a clause, followed by the propagators that a change woke.
 * Invariant at rest: a clause that is not true watches an open literal, so it cannot fail unnoticed.
 */
import type { Meter } from '../support/meter.js';
import { Worklist } from '../support/worklist.js';
import { type Clause, NO_LITERAL, type Propagator, type Trail } from './trail.js';

export class Propagation {
  /** By literal: the clauses to visit when it becomes false, and the propagators when it becomes true. */
  private readonly watchers: (Clause[] | undefined)[] = [];
  private readonly listeners: (number[] | undefined)[] = [];
  private readonly propagators: Propagator[] = [];
  private readonly waiting = new Worklist();
  private head = 0;

  constructor(private readonly trail: Trail) {}

  addVariable(): void {
    this.watchers.push(undefined, undefined);
    this.listeners.push(undefined, undefined);
  }

  watch(clause: Clause): void {
    this.watchOn(clause.literals[0]!, clause);
    this.watchOn(clause.literals[1]!, clause);
  }

  forget(clauses: ReadonlySet<Clause>): void {
    this.watchers.forEach(
      (list, literal) => (this.watchers[literal] = list?.filter((clause) => !clauses.has(clause))),
    );
  }

  listen(propagator: Propagator, literals: readonly number[]): void {
    const index = this.propagators.push(propagator) - 1;
    for (const literal of literals) (this.listeners[literal] ??= []).push(index);
    this.waiting.add(index);
  }

  /** After the trail was cut back to a level that was at rest. */
  rewind(): void {
    this.head = this.trail.literals.length;
    this.waiting.clear();
  }

  /** Returns the literals of a conflict, all false, if there is one. The meter stops it only between steps. */
  run(meter: Meter): readonly number[] | undefined {
    const { trail, waiting } = this;
    for (;;) {
      const conflict = this.runClauses(meter);
      if (conflict || waiting.isEmpty) return conflict;
      meter.work(256);
      const propagator = this.propagators[waiting.take()]!;
      const failed = propagator.propagate(trail);
      if (failed !== NO_LITERAL) return [failed, ...propagator.reason(trail, failed, Infinity)];
    }
  }

  private runClauses(meter: Meter): readonly number[] | undefined {
    const { trail } = this;
    while (this.head < trail.literals.length) {
      const literal = trail.literals[this.head]!;
      const watching = this.watchers[literal ^ 1];
      meter.work(1 + (watching?.length ?? 0));
      this.head++;
      const listening = this.listeners[literal];
      if (listening) {
        const cause = trail.causes[literal >> 1];
        for (const index of listening) if (this.propagators[index] !== cause) this.waiting.add(index);
      }
      const conflict = watching && this.visit(watching, literal ^ 1);
      if (conflict) return conflict.literals;
    }
    return undefined;
  }

  private visit(watching: Clause[], falsified: number): Clause | undefined {
    const { values } = this.trail;
    for (let index = watching.length - 1; index >= 0; index--) {
      const clause = watching[index]!;
      const { literals } = clause;
      const other = literals[0]! ^ literals[1]! ^ falsified;
      if (values[other] === 1) continue;
      let spare = 2;
      while (spare < literals.length && values[literals[spare]!] === -1) spare++;
      literals[0] = other;
      literals[1] = falsified;
      if (spare < literals.length) {
        literals[1] = literals[spare]!;
        literals[spare] = falsified;
        this.watchOn(literals[1], clause);
        watching[index] = watching[watching.length - 1]!;
        watching.pop();
      } else if (values[other] === -1) return clause;
      else this.trail.assign(other, clause);
    }
    return undefined;
  }

  private watchOn(literal: number, clause: Clause): void {
    const list = this.watchers[literal];
    if (list) list.push(clause);
    else this.watchers[literal] = [clause];
  }
}
