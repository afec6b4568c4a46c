/**
 * Puts a network's rules into a solver, each under a guard. A rule is a constraint or a bound: constraints
 * are numbered first, then each group's `min` and `max`. Even "at most one" is a rule that can be lifted,
 * so that an explanation names it when it matters. Variables enter the solver when first mentioned.
 */
import { type Diagram, isOneVariable, type Network } from '../network/network.js';
import { numberVariables } from '../numbers/narrowing.js';
import type { Rules } from '../reasoner.js';
import { range } from '../support/lists.js';
import { addAtMost } from './at-most.js';
import { type Defining, define } from './definitions.js';
import { DiagramPropagator, Marks } from './diagram-propagator.js';
import { Solver } from './solver.js';
import { NO_LITERAL } from './trail.js';

function constraintCount(network: Network): number {
  return network.firstClause.length - 1;
}

/** Leaves out the bounds that say nothing. */
export function rulesOf(network: Network): number[] {
  const first = constraintCount(network);
  const rules = range(0, first);
  network.groups.forEach(({ size, min, max }, group) => {
    if (min > 0) rules.push(first + 2 * group);
    if (max < size) rules.push(first + 2 * group + 1);
  });
  return rules;
}

/**
 * A constraint that reads a group's one choice also says "at most one", and could be blamed for just that.
 * So those groups' own `max` come first, to be blamed in its place.
 */
export function withSinglesFirst(network: Network, rules: readonly number[]): number[] {
  const singles: number[] = [];
  for (const rule of rules) {
    for (const group of network.readers.get(rule)?.groups ?? [])
      if (network.groups[group]!.max === 1) singles.push(constraintCount(network) + 2 * group + 1);
  }
  return singles.length > 0 ? [...new Set([...singles, ...rules])] : [...rules];
}

export function nameRules(network: Network, rules: readonly number[]): Rules {
  const first = constraintCount(network);
  const bounds = rules.filter((rule) => rule >= first).map((rule) => rule - first);
  return {
    constraints: rules.filter((rule) => rule < first),
    minimums: bounds.filter((bound) => bound % 2 === 0).map((bound) => bound >> 1),
    maximums: bounds.filter((bound) => bound % 2 === 1).map((bound) => bound >> 1),
  };
}

/** Every rule in force for good, and every option present. */
export function encodeAll(network: Network): Encoding {
  const encoding = new Encoding(network, new Marks(network));
  for (const option of network.valueOfOption.keys()) encoding.literalOf(option);
  for (const variable of numberVariables(network)) encoding.literalsOf(variable);
  for (const rule of rulesOf(network)) encoding.addRule(rule, encoding.always);
  return encoding;
}

export class Encoding implements Defining {
  readonly solver = new Solver();
  readonly always = this.solver.addVariable();
  /** By value. */
  private readonly literals: Int32Array;
  /** By group: the guard of "at most one", which its `max` and its tables share. */
  private readonly singles = new Map<number, number>();
  /** Encodings of one network may share their marks. */
  constructor(
    readonly network: Network,
    private readonly marks: Marks,
  ) {
    this.literals = new Int32Array(network.variableOf.length).fill(NO_LITERAL);
    this.solver.addClause([this.always]);
    for (const clause of range(0, network.firstClause[0]!))
      this.solver.addClause(this.literalsOfClause(clause));
  }

  literalOf(option: number): number {
    return this.literalOfValue(this.network.valueOfOption[option]!);
  }

  /** Adds the definitions of all conditions, and returns the literal of each. */
  addConditions(): number[] {
    const { clauses, firstClause, valueOfCondition } = this.network;
    for (const clause of range(firstClause.at(-1)!, clauses.starts.length - 1)) {
      this.solver.addClause(this.literalsOfClause(clause));
    }
    return Array.from(valueOfCondition, (value) => this.literalOfValue(value));
  }

  /** The literals which say that these options are selected, and those are not. */
  assuming(present: readonly number[], absent: readonly number[] = []): number[] {
    const literals: number[] = [];
    for (const option of present) literals.push(this.literalOf(option));
    for (const option of absent) literals.push(this.literalOf(option) ^ 1);
    return literals;
  }

  /** The literals which say that no variable has one of these values. */
  excluding(values: readonly number[] = []): number[] {
    return values.map((value) => this.literalOfValue(value) ^ 1);
  }

  /** Returns the guard. */
  addRule(rule: number, guard = this.addGuard()): number {
    const bound = rule - constraintCount(this.network);
    if (bound < 0) this.addConstraint(rule, guard);
    else if (bound % 2 === 0) this.addMinimum(bound >> 1, guard);
    else this.addMaximum(bound >> 1, guard);
    return guard;
  }

  /** Off unless something asks for it, so that a lifted rule costs nothing. */
  private addGuard(): number {
    const guard = this.solver.addVariable();
    this.solver.prefer(guard ^ 1);
    return guard;
  }

  private addConstraint(constraint: number, guard: number): void {
    const { network, solver } = this;
    for (
      let clause = network.firstClause[constraint]!;
      clause < network.firstClause[constraint + 1]!;
      clause++
    ) {
      solver.addClause([...this.literalsOfClause(clause), guard ^ 1]);
    }
    const reader = network.readers.get(constraint);
    for (const group of reader?.groups ?? []) this.addSingle(group, guard);
    if (reader?.diagram) this.addDiagram(reader.diagram, guard);
  }

  private literalsOfClause(clause: number): number[] {
    const { starts, items } = this.network.clauses;
    const literals: number[] = [];
    for (let at = starts[clause]!; at < starts[clause + 1]!; at++)
      literals.push(this.literalOfValue(items[at]! >> 1) ^ (items[at]! & 1));
    return literals;
  }

  addDiagram(diagram: Diagram, guard: number): void {
    const { network, solver } = this;
    const wakers = [guard];
    for (const variable of diagram.scope) {
      for (let value = network.firstValue[variable]!; value < network.firstValue[variable + 1]!; value++) {
        const literal = this.literalOfValue(value);
        // Picking a value wakes the diagram once; ruling out one value after another would wake it for each.
        solver.prefer(literal);
        wakers.push(literal ^ 1);
      }
    }
    solver.addPropagator(new DiagramPropagator(network, diagram, guard, this.literals, this.marks), wakers);
  }

  private addMinimum(group: number, guard: number): void {
    const { groups, firstValue, firstVariable } = this.network;
    const bounds = groups[group]!;
    if (bounds.min === 1 && isOneVariable(bounds)) {
      this.solver.addClause([guard ^ 1, this.literalOfValue(firstValue[firstVariable[group]!]!) ^ 1]);
    } else {
      addAtMost(this.solver, guard, bounds.size - bounds.min, this.assuming([], this.optionsOf(group)));
    }
  }

  private addMaximum(group: number, guard: number): void {
    const { max } = this.network.groups[group]!;
    if (max === 1) this.addSingle(group, guard);
    else addAtMost(this.solver, guard, max, this.assuming(this.optionsOf(group)));
  }

  private addSingle(group: number, guard: number): void {
    this.solver.addClause([guard ^ 1, this.singleOf(group)]);
  }

  singleOf(group: number): number {
    const bounds = this.network.groups[group];
    if (!bounds || !isOneVariable(bounds) || bounds.size <= 1) return this.always;
    let single = this.singles.get(group);
    if (single === undefined) {
      single = this.addGuard();
      this.singles.set(group, single);
      addAtMost(this.solver, single, 1, this.assuming(this.optionsOf(group)));
    }
    return single;
  }

  literalsOf(variable: number): number[] {
    const { firstValue } = this.network;
    return range(firstValue[variable]!, firstValue[variable + 1]!).map((value) => this.literalOfValue(value));
  }

  private optionsOf(group: number): number[] {
    return range(this.network.firstOption[group]!, this.network.firstOption[group + 1]!);
  }

  literalOfValue(value: number): number {
    if (this.literals[value] === NO_LITERAL) this.addVariable(this.network.variableOf[value]!);
    return this.literals[value]!;
  }

  /** "None" is true exactly if no other value is. */
  private addVariable(variable: number): void {
    const { literals, solver } = this;
    const none = this.network.firstValue[variable]!;
    const others: number[] = [];
    for (let value = none + 1; value < this.network.firstValue[variable + 1]!; value++)
      others.push((literals[value] = solver.addVariable()));
    const some = others.length === 1 ? others[0]! : solver.addVariable();
    literals[none] = some ^ 1;
    if (others.length !== 1) {
      solver.addClause([some ^ 1, ...others]);
      for (const other of others) solver.addClause([other ^ 1, some]);
    }
    if (variable >= this.network.firstVariable.at(-1)!) addAtMost(solver, this.always, 1, others);
    const definition = this.network.definitions.get(variable);
    if (definition) define(this, variable, definition);
  }
}
