import type { Formula } from '../engine/index.js';
import type { OptionIndex, NumberedGroup } from './option-index.js';
import type { TableIndex } from './table-index.js';

/** Some of a product's options, taken as final: every other one is off. */
export class OptionSet {
  readonly members: readonly number[];
  // Plain arrays with holes, as allocating a typed one or filling one takes longer than all the rest.
  readonly #has: number[];
  readonly #counts: number[];
  readonly #places: number[];

  constructor(optionIndex: OptionIndex, members: readonly number[]) {
    this.members = members;
    this.#has = new Array<number>(optionIndex.options.length);
    this.#counts = new Array<number>(optionIndex.groups.length);
    this.#places = new Array<number>(optionIndex.groups.length);
    for (const member of members) {
      const group = optionIndex.groupOf[member] ?? 0;
      this.#has[member] = 1;
      this.#counts[group] = (this.#counts[group] ?? 0) + 1;
      this.#places[group] = optionIndex.placeOf[member] ?? 0;
    }
  }

  has(option: number): boolean {
    return this.#has[option] === 1;
  }

  /** A scan is quicker than a sort, as a configuration often has half of all the options. */
  ascending(): number[] {
    const members: number[] = [];
    for (let option = 0; option < this.#has.length; option++) if (this.has(option)) members.push(option);
    return members;
  }

  countIn(group: NumberedGroup): number {
    return this.#counts[group.number] ?? 0;
  }

  fits(group: NumberedGroup): boolean {
    const count = this.countIn(group);
    return count >= group.min && count <= group.max;
  }

  /** A table says nothing of a group with several choices: that is the fault of the group's bound alone. */
  keeps(constraint: Formula | TableIndex): boolean {
    if (typeof constraint === 'number') return this.has(constraint);
    switch (constraint.kind) {
      case 'all':
        for (const part of constraint.parts) if (!this.keeps(part)) return false;
        return true;
      case 'any':
        for (const part of constraint.parts) if (this.keeps(part)) return true;
        return false;
      case 'not':
        return !this.keeps(constraint.part);
      case 'group':
        return this.#places[constraint.group] !== undefined;
      case 'table':
        return (
          constraint.allows(this.#places) ||
          constraint.table.groups.some((group) => (this.#counts[group] ?? 0) > 1)
        );
      default:
        throw new Error('Options alone do not settle a comparison; a KnownConfiguration does.');
    }
  }
}
