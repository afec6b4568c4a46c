/**
 * What is left of the network under the decisions so far. Clauses, diagrams and sums are numbered
 * together, in that order. Invariant after a successful `start` or `decide`: no single constraint rules out a
 * value that is left, and each open constraint still depends on two variables or more.
 */
import { ACCEPT, type Network, REJECT } from '../network/network.js';
import { listAt, type Lists, ListsBuilder, range, transposed } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { Worklist } from '../support/worklist.js';
import { Clauses, Verdict } from './clauses.js';
import { Diagrams } from './diagrams.js';
import { Domains } from './domains.js';
import { Sums } from './sums.js';

const OPEN_CLAUSE = -1;
const UNSEEN_SUM = -2;

export class Residual {
  readonly domains: Domains;
  /** By constraint: `ACCEPT` once it is met; until then a diagram's root, a sum's number, or `OPEN_CLAUSE`. */
  readonly remainders: Int32Array;
  private readonly suspended: Int32Array;
  /** Where `openVariables` writes. */
  readonly found: Int32Array;
  private readonly clauses: Clauses;
  private readonly diagrams: Diagrams;
  private readonly sums: Sums;
  readonly firstSum: number;
  /** By variable. */
  private readonly constraintsOn: Lists;
  /** Pairs of a constraint and its remainder before a change. */
  private readonly trail: number[] = [];
  /** The lengths of both trails before each decision. */
  private readonly marks: number[] = [];
  private readonly waiting = new Worklist();
  /** By variable: how much of the trail its constraints have seen, plus an offset that outdates earlier calls. */
  private readonly seenUpTo: Float64Array;
  private wakeOffset = 0;

  constructor(
    private readonly network: Network,
    private readonly meter: Meter,
  ) {
    this.domains = new Domains(network);
    this.clauses = new Clauses(network, this.domains, meter);
    this.diagrams = new Diagrams(network, this.domains, meter);
    this.found = new Int32Array(network.firstValue.length);
    this.seenUpTo = new Float64Array(network.firstValue.length);
    const { count } = this.clauses;
    this.sums = new Sums(network.sums, this.domains, this.diagrams.nodes, meter);
    this.firstSum = count + network.diagrams.length;
    this.remainders = meter.integers(this.firstSum + network.sums.length);
    this.remainders.fill(OPEN_CLAUSE).fill(UNSEEN_SUM, this.firstSum);
    this.suspended = meter.integers(this.remainders.length);
    const scopes = new ListsBuilder(meter);
    for (let clause = 0; clause < count; clause++) scopes.add(this.found, 0, this.openVariables(clause));
    for (const { root, scope } of network.diagrams) this.remainders[scopes.add(scope)] = root;
    for (const { scope } of network.sums) scopes.add(scope);
    this.constraintsOn = transposed(scopes.build(), this.domains.sizes.length, meter);
  }

  /** False if propagation alone shows that there is no solution without the spare values. */
  start(spare: ReadonlySet<number>): boolean {
    const variables = new Set(Array.from(spare, (value) => this.network.variableOf[value]!));
    for (const variable of variables) this.domains.keep(variable, (value) => !spare.has(value));
    return this.remainders.every((_, constraint) => this.revisit(constraint)) && this.propagate(0);
  }

  /** Narrows the variable to `values[from]` up to `values[to]`. Whatever it returns, `retract` undoes it. */
  decide(variable: number, values: Int32Array, from: number, to: number): boolean {
    const changes = this.domains.trail.length;
    this.marks.push(changes, this.trail.length);
    this.domains.filter(variable, values, from, to, true);
    return this.propagate(changes);
  }

  retract(): void {
    const { trail, remainders } = this;
    for (const length = this.marks.pop()!; trail.length > length;) {
      const remainder = trail.pop()!;
      remainders[trail.pop()!] = remainder;
    }
    this.domains.undo(this.marks.pop()!);
  }

  /** Between decisions: these constraints count as met until they are resumed. */
  suspend(constraints: Iterable<number>): void {
    for (const constraint of constraints) {
      this.suspended[constraint] = this.remainders[constraint]!;
      this.remainders[constraint] = ACCEPT;
    }
  }

  /** Suspends the constraints on these variables, which share none with others. Returns those still open. */
  suspendAround(variables: Iterable<number>): number[] {
    for (const variable of variables) this.suspend(listAt(this.constraintsOn, variable));
    return range(0, this.remainders.length).filter((constraint) => this.remainders[constraint] !== ACCEPT);
  }

  resume(constraints: readonly number[]): void {
    for (const constraint of constraints) this.remainders[constraint] = this.suspended[constraint]!;
  }

  /** Writes the variables that an open constraint depends on to `found`, and returns how many. */
  openVariables(constraint: number): number {
    if (constraint < this.clauses.count) return this.clauses.openVariables(constraint, this.found);
    if (constraint >= this.firstSum) return this.sums.openVariables(constraint - this.firstSum, this.found);
    const variables = this.diagrams.openVariables(this.remainders[constraint]!);
    for (let index = 0; index < variables.length; index++) this.found[index] = variables[index]!;
    return variables.length;
  }

  /** By constraint: the variables that it still depends on. */
  scopes(): Lists {
    const scopes = new ListsBuilder(this.meter);
    this.remainders.forEach((remainder, constraint) =>
      scopes.add(this.found, 0, remainder === ACCEPT ? 0 : this.openVariables(constraint)),
    );
    return scopes.build();
  }

  /** With the domains, this number tells what an open constraint still asks. -1 if the domains alone do. */
  identity(constraint: number): number {
    if (constraint >= this.clauses.count) return this.clauses.count + this.remainders[constraint]!;
    return this.clauses.width(constraint) > 2 ? constraint : -1;
  }

  /** Diagrams and sums cost more than clauses, so they wait until the clauses have nothing more to say. */
  private propagate(from: number): boolean {
    const { waiting } = this;
    let consistent = this.wake(from, -1);
    while (consistent && !waiting.isEmpty) {
      const constraint = waiting.take();
      const changes = this.domains.trail.length;
      consistent = this.enforce(constraint) && this.wake(changes, constraint);
    }
    waiting.clear();
    return consistent;
  }

  /** Revisits the constraints on changed variables, but for the diagram that made the first changes. */
  private wake(from: number, cause: number): boolean {
    const { trail } = this.domains;
    const { starts, items } = this.constraintsOn;
    const caused = trail.length;
    const offset = (this.wakeOffset += 2 * this.domains.values.length + 2);
    for (let change = from; change < trail.length; change += 2) {
      const variable = trail[change]!;
      if (this.seenUpTo[variable]! > offset + change) continue;
      this.seenUpTo[variable] = offset + (change < caused ? caused : trail.length);
      const end = starts[variable + 1]!;
      this.meter.work(end - starts[variable]!);
      for (let at = starts[variable]!; at < end; at++) {
        if ((items[at] !== cause || change >= caused) && !this.revisit(items[at]!)) return false;
      }
    }
    return true;
  }

  private revisit(constraint: number): boolean {
    const remainder = this.remainders[constraint];
    if (remainder === ACCEPT) return true;
    if (remainder !== OPEN_CLAUSE) {
      this.waiting.add(constraint);
      return true;
    }
    const verdict = this.clauses.enforce(constraint);
    if (verdict === Verdict.Met) this.replace(constraint, ACCEPT);
    return verdict !== Verdict.Broken;
  }

  private enforce(constraint: number): boolean {
    const diagram = this.network.diagrams[constraint - this.clauses.count];
    const remainder = diagram
      ? this.diagrams.enforce(this.remainders[constraint]!, diagram.scope)
      : this.sums.enforce(constraint - this.firstSum);
    this.replace(constraint, remainder);
    return remainder !== REJECT;
  }

  private replace(constraint: number, remainder: number): void {
    this.trail.push(constraint, this.remainders[constraint]!);
    this.remainders[constraint] = remainder;
  }
}
