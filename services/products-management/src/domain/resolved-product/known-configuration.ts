import {
  comparisonHolds,
  type Expression,
  type Facts,
  foldExpression,
  type OptionGroupIdentity,
  type SelectedUnits,
  type Term,
  termValue,
} from '@configurator/shared-kernel';
import Big from 'big.js';
import type { Input, Quantities } from '../products/definition.js';
import { validValue } from '../values/typed-value.js';
import type { Value, Values } from '../values/value.js';
import type { Clause } from './clauses.js';
import { isQuantityOf, itemAt, type NumberedGroup, type NumberedOption } from './option-index.js';
import { OptionSet } from './option-set.js';
import type { ResolvedProduct } from './resolved-product.js';

interface Filled {
  readonly quantities?: Quantities;
  readonly inputs?: Values;
}

/** Options, quantities and inputs taken as final, so that every rule and term has an exact value without the engine. */
export class KnownConfiguration implements Facts {
  readonly resolved: ResolvedProduct;
  readonly members: OptionSet;
  #options: readonly NumberedOption[] | undefined;
  readonly #quantities: Quantities;
  readonly #inputs: Values;

  constructor(
    resolved: ResolvedProduct,
    options: readonly number[],
    { quantities = {}, inputs = {} }: Filled,
  ) {
    this.resolved = resolved;
    this.members = new OptionSet(resolved.optionIndex, options);
    this.#quantities = quantities;
    this.#inputs = inputs;
  }

  /** In the product's order, so that the order of the clicks does not show. */
  get options(): readonly NumberedOption[] {
    const { options } = this.resolved.optionIndex;
    return (this.#options ??= this.members.ascending().map((number) => itemAt(options, number)));
  }

  /** The least, unless a right one is given. */
  quantityOf(option: NumberedOption): number {
    const range = option.option.definition.quantity;
    if (!range) return 1;
    const given = this.#quantities[option.identity];
    return given !== undefined && isQuantityOf(option, given) ? given : range.min;
  }

  /** Of the options that have a quantity. */
  quantities(): Quantities {
    const counted = this.options.filter(({ option }) => option.definition.quantity);
    return Object.fromEntries(counted.map((option) => [option.identity, this.quantityOf(option)]));
  }

  /** Undefined while it is blank, wrong or hidden. */
  valueFor(input: Input): Value | undefined {
    return this.holds(input.when) ? validValue(input, this.#inputs) : undefined;
  }

  input(id: string): number | undefined {
    const input = this.resolved.product.inputs?.find((each) => each.id === id);
    const value = input && this.valueFor(input);
    return typeof value === 'number' ? value : undefined;
  }

  optionsIn(group: OptionGroupIdentity): NumberedOption[] {
    return this.options.filter((option) => option.group.id === group);
  }

  selectedIn(group: OptionGroupIdentity): SelectedUnits[] {
    return this.optionsIn(group).map((option) => ({
      option: option.identity,
      properties: option.option.definition.properties,
      quantity: this.quantityOf(option),
    }));
  }

  /** Undefined if the term is missing. */
  number(term: Term): Big | undefined {
    const value = termValue(term, this);
    return value instanceof Big ? value : undefined;
  }

  /** What has no `when` always applies. */
  holds(when: Expression | undefined): boolean {
    if (when === undefined) return true;
    const { optionIndex } = this.resolved;
    return foldExpression<boolean>(when, {
      option: (option) => this.members.has(optionIndex.option(option)?.number ?? -1),
      group: (id) => {
        const group = optionIndex.group(id);
        return group !== undefined && this.members.countIn(group) > 0;
      },
      all: (parts) => !parts.includes(false),
      any: (parts) => parts.includes(true),
      not: (part) => !part,
      if: (condition, consequence) => !condition || consequence,
      compare: (comparison) => comparisonHolds(comparison, this),
    });
  }

  keeps(clause: Clause): boolean {
    if (clause.kind === 'hidden')
      return this.members.countIn(clause.group) === 0 || this.holds(clause.group.when);
    if (clause.kind === 'min') return !this.lacks(clause.group);
    if (clause.kind === 'rule' && clause.comparisons.length > 0 && clause.rule.kind === 'assert')
      return this.holds(clause.rule.expression);
    return this.members.keeps(clause.constraint);
  }

  /** Whether the group is shown, and has too few choices. */
  lacks(group: NumberedGroup): boolean {
    return this.members.countIn(group) < group.min && this.holds(group.when);
  }

  isValid(): boolean {
    const { optionIndex, clauses } = this.resolved;
    return (
      optionIndex.groups.every((group) => !this.lacks(group) && this.members.countIn(group) <= group.max) &&
      clauses.every((clause) => this.keeps(clause))
    );
  }
}
