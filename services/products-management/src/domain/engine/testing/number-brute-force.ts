/** The meaning of a model with numbers, read off its definition by listing every configuration. */
import { atomsIn, inputsIn, readingsIn, sidesOf, termsIn } from '../arithmetic/walks.js';
import type { Charge, Constraint, Costs, Formula, Model, RuledOut, Term } from '../index.js';
import { BLANK, HIDDEN, isTable } from '../model.js';
import type { Rules } from '../reasoner.js';
import { combinations, range } from '../support/lists.js';
import { optionsOfGroup } from './brute-force.js';

export interface Configuration {
  /** By option: 0 if it is not selected. */
  readonly units: readonly number[];
  readonly steps: readonly number[];
}

export class NumberBruteForce {
  readonly options: number[];
  readonly members: number[][];
  /** The inputs that a constraint names. */
  readonly ruled: number[];
  /** Each has a step for every input, named or not. */
  readonly valid: Configuration[];
  private readonly all: Configuration[];

  constructor(private readonly model: Model) {
    const groups = [...model.groups.keys()];
    this.members = groups.map((group) => optionsOfGroup(model.groups, group));
    this.options = this.members.flat();
    this.ruled = inputsIn(model.constraints.flatMap((each) => (isTable(each) ? [] : termsIn(each))));
    const unitsOf = (option: number): number[] => {
      const [min, max] = model.quantities?.get(option) ?? [1, 1];
      return [0, ...range(min, max + 1)];
    };
    this.all = combinations(this.options.map(unitsOf)).flatMap((units) => {
      const stepsOf = (model.inputs ?? []).map(({ steps, required, when }) =>
        when === undefined || this.holds(when, { units, steps: [] })
          ? range(required ? 0 : BLANK, steps)
          : [HIDDEN],
      );
      return combinations(stepsOf).map((steps) => ({ units, steps }));
    });
    this.valid = this.keeping({
      constraints: [...model.constraints.keys()],
      minimums: groups,
      maximums: groups,
    });
  }

  keeping({ constraints, minimums, maximums }: Rules): Configuration[] {
    const { model } = this;
    return this.all.filter(
      (one) =>
        minimums.every((group) => this.chosen(group, one).length >= model.groups[group]!.min) &&
        maximums.every((group) => this.chosen(group, one).length <= model.groups[group]!.max) &&
        constraints.every((index) => this.keeps(model.constraints[index]!, one)),
    );
  }

  completions(selections: readonly number[], given: RuledOut, among = this.valid): Configuration[] {
    const { quantities = [], inputs = [], declined = [] } = given;
    const staysBlank = (input: number): boolean =>
      !this.model.inputs![input]!.required &&
      !this.ruled.includes(input) &&
      !inputs.some(({ of }) => of === input);
    return among.filter(
      ({ units, steps }) =>
        selections.every((option) => units[option]! > 0) &&
        declined.every((option) => units[option] === 0 || selections.includes(option)) &&
        quantities.every(({ of, value }) => units[of] === 0 || units[of] === value) &&
        inputs.every(({ of, value }) => steps[of] === HIDDEN || steps[of] === value) &&
        steps.every((step, input) => step < 0 || !staysBlank(input)),
    );
  }

  choosing(selections: readonly number[], option: number): number[] {
    const group = this.members.findIndex((members) => members.includes(option));
    const replaced = this.model.groups[group]!.max === 1 ? this.members[group]! : [];
    return [...selections.filter((selection) => !replaced.includes(selection)), option];
  }

  costOf(one: Configuration, costs: Costs): number {
    const { conditions, rates, charges = [] } = this.model;
    const met = conditions.map((condition) => Number(this.holds(condition, one)));
    const unitCost = (option: number): number => {
      const rate = rates?.get(option)?.reduce((bits, condition, bit) => bits + met[condition]! * 2 ** bit, 0);
      return rate === undefined ? costs.options[option]! : costs.rates!.get(option)![rate]!;
    };
    return [
      ...this.options.map((option) => one.units[option]! * unitCost(option)),
      ...met.map((bit, index) => bit * costs.conditions[index]!),
      ...charges.map((charge, index) => this.charged(charge, costs.charges![index]!, one)),
    ].reduce((sum, amount) => sum + amount, 0);
  }

  private charged(charge: Charge, amounts: readonly number[], one: Configuration): number {
    if (!this.holds(charge.when, one)) return 0;
    if (charge.kind === 'per') {
      const exact = (amounts[0]! * Number(this.valueOf(charge.per, one) ?? 0)) / Number(charge.unit);
      return Math.sign(exact) * Math.round(Math.abs(exact));
    }
    const [row, column] = charge.by.map((term, axis) => {
      const value = this.valueOf(term, one);
      return charge.upTo[axis]!.findIndex((bound) => value !== undefined && value <= bound);
    });
    if (row === -1 || column === -1) return 0;
    return amounts[row! * (charge.upTo[1]?.length ?? 1) + (column ?? 0)]!;
  }

  private chosen(group: number, { units }: Configuration): number[] {
    return this.members[group]!.filter((option) => units[option]! > 0);
  }

  /** A term, like a table, says that the single-choice groups which it reads hold at most one choice. */
  private keeps(constraint: Constraint, one: Configuration): boolean {
    if (isTable(constraint)) throw new Error('Tables have a brute force of their own.');
    const atoms = atomsIn(constraint);
    const readings = atoms.flatMap(sidesOf).flatMap(readingsIn);
    const isRead = (group: number): boolean =>
      [...atoms, ...readings].some((each) =>
        'weights' in each
          ? this.members[group]!.some((option) => each.weights.has(option))
          : 'group' in each && each.group === group,
      );
    const isOverfull = ({ max }: { max: number }, group: number): boolean =>
      max <= 1 && this.chosen(group, one).length > 1 && isRead(group);
    return !this.model.groups.some(isOverfull) && this.holds(constraint, one);
  }

  private holds(formula: Formula, one: Configuration): boolean {
    if (typeof formula === 'number') return one.units[formula]! > 0;
    switch (formula.kind) {
      case 'all':
        return formula.parts.every((part) => this.holds(part, one));
      case 'any':
        return formula.parts.some((part) => this.holds(part, one));
      case 'not':
        return !this.holds(formula.part, one);
      case 'group':
        return this.chosen(formula.group, one).length > 0;
      case 'listed':
        return (
          formula.lists[this.placeIn(formula.group, one)]?.includes(this.valueOf(formula.item, one)!) ?? false
        );
      case 'compare': {
        const [left, right] = [this.valueOf(formula.left, one), this.valueOf(formula.right, one)];
        if (left === undefined || right === undefined) return false;
        return { '<=': left <= right, '=': left === right, '!=': left !== right }[formula.is];
      }
    }
  }

  private placeIn(group: number, one: Configuration): number {
    return this.members[group]!.findIndex((option) => one.units[option]! > 0);
  }

  private valueOf(term: Term, one: Configuration): bigint | undefined {
    if (typeof term === 'bigint') return term;
    if (term.kind === 'input') return one.steps[term.input]! < 0 ? undefined : BigInt(one.steps[term.input]!);
    if (term.kind === 'property') return term.values[this.placeIn(term.group, one)];
    if (term.kind === 'sum') {
      const timesOf = (option: number): number =>
        Math.min(one.units[option]!, term.each === 'unit' ? Infinity : 1);
      return [...term.weights].reduce((sum, [option, weight]) => sum + weight * BigInt(timesOf(option)), 0n);
    }
    const parts = (term.kind === 'ceil' ? [term.part] : term.parts).map((part) => this.valueOf(part, one));
    const values = parts.filter((part) => part !== undefined);
    if (values.length === 0 || values.length < parts.length) return undefined;
    if (term.kind === 'ceil') {
      const below = ((values[0]! % term.unit) + term.unit) % term.unit;
      return (values[0]! - below) / term.unit + (below > 0n ? 1n : 0n);
    }
    return values.reduce((left, right) => {
      const [less, more] = left < right ? [left, right] : [right, left];
      return { add: left + right, times: left * right, min: less, max: more }[term.kind];
    });
  }
}
