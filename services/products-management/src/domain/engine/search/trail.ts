/**
 * The solver's assignment, in the order in which it was made. A literal is twice its variable, plus one if
 * negated. Invariant: a literal's cause refers only to literals that stand before it.
 */

/** The first literal is the one that the clause implied, if any; the first two are watched. */
export interface Clause {
  readonly literals: number[];
  /** For a learnt clause, how many decision levels it spanned: the fewer, the more useful. Otherwise 0. */
  readonly span: number;
}

/** A constraint that is cheaper to check than to write as clauses. */
export interface Propagator {
  /** Implies what follows. Returns a literal that follows but is false, or `NO_LITERAL`. */
  propagate(trail: Trail): number;
  /** Literals, false before that place on the trail, whose falsehood implies this one. */
  reason(trail: Trail, literal: number, before: number): number[];
}

type Cause = Clause | Propagator | undefined;

export const NO_LITERAL = -1;

export class Trail {
  /** By literal: 1 if true, -1 if false, 0 if open. */
  readonly values: number[] = [];
  readonly literals: number[] = [];
  /** Where each decision level starts. */
  readonly levelStarts: number[] = [];
  /** By variable. */
  readonly levels: number[] = [];
  readonly causes: Cause[] = [];
  private readonly places: number[] = [];

  get level(): number {
    return this.levelStarts.length;
  }

  /** Returns its positive literal. */
  addVariable(): number {
    this.levels.push(0);
    this.places.push(0);
    this.causes.push(undefined);
    return this.values.push(0, 0) - 2;
  }

  /** The literal must be open. */
  assign(literal: number, cause: Cause): void {
    const variable = literal >> 1;
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[variable] = this.levelStarts.length;
    this.causes[variable] = cause;
    this.places[variable] = this.literals.push(literal) - 1;
  }

  wasFalse(literal: number, before: number): boolean {
    return this.values[literal] === -1 && this.places[literal >> 1]! < before;
  }

  /** The false literals that implied this true one, and perhaps itself. Undefined for a decision. */
  reasonFor(literal: number): readonly number[] | undefined {
    const cause = this.causes[literal >> 1];
    if (!cause) return undefined;
    return 'span' in cause ? cause.literals : cause.reason(this, literal, this.places[literal >> 1]!);
  }
}
