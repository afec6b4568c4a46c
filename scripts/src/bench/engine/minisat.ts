import { createRequire } from 'node:module';
import type { Cnf } from './cnf.js';
import { type Selections, State } from './subject.js';

/** The binding inside `logic-solver`, which spares MiniSat the cost of that package's named formulas. */
interface Binding {
  ensureVar(variable: number): void;
  addClause(literals: number[]): boolean;
  solveAssuming(variable: number): boolean;
  getSolution(): boolean[];
}

const MiniSat = createRequire(import.meta.url)('logic-solver/minisat_wrapper.js') as new () => Binding;

/** One incremental solver. Each call asks for any literal not seen yet, and each model is used in full. */
export class MiniSatPeer {
  readonly #solver = new MiniSat();
  readonly #cnf: Cnf;
  readonly #alive: number[];
  #variables: number;
  #milliseconds = 0;

  constructor(cnf: Cnf, baseline: Uint8Array) {
    this.#cnf = cnf;
    this.#alive = [...baseline.keys()].filter((option) => baseline[option] !== State.Unavailable);
    this.#variables = cnf.variables;
    this.#solver.ensureVar(cnf.variables);
    for (const clause of cnf.clauses) this.#solver.addClause(clause);
  }

  /** For selections that have a completion. Only the time inside the solver counts. */
  states(selections: Selections): { states: Uint8Array; milliseconds: number } {
    const { literals, slots } = this.#cnf;
    const literalOf = (option: number): number => literals[option] ?? 0;
    const taken = new Set(selections.map((option) => slots[option]));
    const others = this.#alive.filter((option) => !taken.has(slots[option]));
    this.#milliseconds = 0;
    const impossible = this.#impossible(
      selections.map(literalOf),
      others.flatMap((option) => [literalOf(option), -literalOf(option)]),
    );
    for (const replaced of selections) {
      const rivals = this.#alive.filter((option) => option !== replaced && slots[option] === slots[replaced]);
      const rest = selections.filter((option) => option !== replaced);
      for (const literal of this.#impossible(rest.map(literalOf), rivals.map(literalOf)))
        impossible.add(literal);
    }
    const states = new Uint8Array(literals.length).fill(State.Unavailable);
    for (const option of this.#alive) {
      if (impossible.has(literalOf(option))) states[option] = State.Blocked;
      else states[option] = impossible.has(-literalOf(option)) ? State.Implied : State.Available;
    }
    for (const option of selections) states[option] = State.Selected;
    return { states, milliseconds: this.#milliseconds };
  }

  /** On a busy machine a long call is likelier to be interrupted than a short one, so waiting is left out. */
  #solve(guard: number): boolean {
    const usage = process.cpuUsage();
    const start = performance.now();
    const satisfiable = this.#solver.solveAssuming(guard);
    const elapsed = performance.now() - start;
    const { user, system } = process.cpuUsage(usage);
    this.#milliseconds += Math.min(elapsed, (user + system) / 1000);
    return satisfiable;
  }

  /** The binding takes a single assumption, so a fresh variable stands for all that is given. */
  #impossible(given: number[], candidates: number[]): Set<number> {
    const solver = this.#solver;
    const guard = ++this.#variables;
    solver.ensureVar(guard);
    for (const literal of given) solver.addClause([-guard, literal]);
    let unseen = candidates;
    while (unseen.length > 0) {
      solver.addClause([-guard, ...unseen]);
      if (!this.#solve(guard)) break;
      const model = solver.getSolution();
      unseen = unseen.filter((literal) => model[Math.abs(literal)] !== literal > 0);
    }
    solver.addClause([-guard]);
    return new Set(unseen);
  }
}
