/** The meaning of a model, read off its definition. A set of options is a bit mask. */
import {
  ANY,
  type Constraint,
  type Costs,
  type Group,
  listCell,
  type Model,
  NONE,
  State,
  type Table,
} from '../index.js';
import type { Rules } from '../reasoner.js';
import { range } from '../support/lists.js';

export function optionsOfGroup(groups: readonly Group[], group: number): number[] {
  const first = groups.slice(0, group).reduce((sum, { size }) => sum + size, 0);
  return range(first, first + groups[group]!.size);
}

export function maskOf(options: readonly number[]): number {
  return options.reduce((mask, option) => mask | (1 << option), 0);
}

export class BruteForce {
  readonly options: number[];
  readonly valid: number[];
  private readonly members: number[][];

  constructor(private readonly model: Model) {
    const groups = [...model.groups.keys()];
    this.members = groups.map((group) => optionsOfGroup(model.groups, group));
    this.options = this.members.flat();
    this.valid = this.keeping({
      constraints: [...model.constraints.keys()],
      minimums: groups,
      maximums: groups,
    });
  }

  keeping({ constraints, minimums, maximums }: Rules): number[] {
    const { model } = this;
    return range(0, 1 << this.options.length).filter(
      (set) =>
        minimums.every((group) => this.chosen(group, set).length >= model.groups[group]!.min) &&
        maximums.every((group) => this.chosen(group, set).length <= model.groups[group]!.max) &&
        constraints.every((constraint) => this.holds(model.constraints[constraint]!, set)),
    );
  }

  completions(selections: readonly number[], among = this.valid): number[] {
    const wanted = maskOf(selections);
    return among.filter((set) => (set & wanted) === wanted);
  }

  choosing(selections: readonly number[], option: number): number[] {
    const group = this.members.findIndex((members) => members.includes(option));
    const replaced = this.model.groups[group]!.max === 1 ? this.members[group]! : [];
    return [...selections.filter((selection) => !replaced.includes(selection)), option];
  }

  stateOf(selections: readonly number[], option: number): number {
    const completions = this.completions(selections);
    if (selections.includes(option)) return State.Selected;
    if (this.completions([option]).length === 0) return State.Unavailable;
    if (completions.length > 0 && completions.every((set) => set & (1 << option))) return State.Implied;
    return this.completions(this.choosing(selections, option)).length > 0 ? State.Available : State.Blocked;
  }

  costOf(set: number, costs: Costs): number {
    const amounts = [
      ...this.options.map((option) => (set & (1 << option) ? costs.options[option]! : 0)),
      ...this.model.conditions.map((condition, index) =>
        this.holds(condition, set) ? costs.conditions[index]! : 0,
      ),
    ];
    return amounts.reduce((sum, amount) => sum + amount, 0);
  }

  private chosen(group: number, set: number): number[] {
    return this.members[group]!.filter((option) => set & (1 << option));
  }

  private holds(constraint: Constraint, set: number): boolean {
    if (typeof constraint === 'number') return (set & (1 << constraint)) !== 0;
    switch (constraint.kind) {
      case 'all':
        return constraint.parts.every((part) => this.holds(part, set));
      case 'any':
        return constraint.parts.some((part) => this.holds(part, set));
      case 'not':
        return !this.holds(constraint.part, set);
      case 'group':
        return this.chosen(constraint.group, set).length > 0;
      case 'compare':
      case 'listed':
        throw new Error('Numbers have a brute force of their own.');
      default:
        return this.tableHolds(constraint, set);
    }
  }

  private tableHolds({ kind, groups, cells, lists }: Table, set: number): boolean {
    const choices = groups.map((group) => this.chosen(group, set));
    const matches = (cell: number, [choice = NONE]: number[]) =>
      cell === ANY || cell === choice || (cell < ANY && lists[listCell(cell)]!.includes(choice));
    const someRow = range(0, cells.length / groups.length).some((row) =>
      choices.every((choice, column) => matches(cells[row * groups.length + column]!, choice)),
    );
    return choices.every((choice) => choice.length <= 1) && someRow === (kind === 'allow');
  }
}
