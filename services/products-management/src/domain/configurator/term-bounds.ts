/** The least and the most that a term can still come to. No rule is heeded, so the truth may be narrower. */
import {
  foldTerm,
  type Operation,
  type OptionGroupIdentity,
  propertyOf,
  type Term,
} from '@configurator/shared-kernel';
import Big from 'big.js';
import type { Quantities } from '../products/definition.js';
import { isQuantityOf, type NumberedOption } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { validValue } from '../values/typed-value.js';
import type { Values } from '../values/value.js';

export type Bounds = readonly [least: Big, most: Big];

/** What is known so far. All else is open. */
export interface Known {
  readonly options: readonly NumberedOption[];
  readonly quantities?: Quantities;
  readonly inputs: Values;
}

const ZERO: Bounds = [Big(0), Big(0)];

const lesser = (one: Big, other: Big): Big => (other.lt(one) ? other : one);
const greater = (one: Big, other: Big): Big => (other.gt(one) ? other : one);

function around(values: readonly Big[]): Bounds {
  return [values.reduce(lesser), values.reduce(greater)];
}

const OPERATIONS: Record<Operation, (one: Bounds, other: Bounds) => Bounds> = {
  add: (one, other) => [one[0].plus(other[0]), one[1].plus(other[1])],
  times: (one, other) => around(one.flatMap((factor) => other.map((each) => each.times(factor)))),
  min: (one, other) => [lesser(one[0], other[0]), lesser(one[1], other[1])],
  max: (one, other) => [greater(one[0], other[0]), greater(one[1], other[1])],
};

function roundedUp(value: Big): Big {
  return value.round(0, value.lt(0) ? Big.roundDown : Big.roundUp);
}

/** Undefined for a text, and for what is surely missing. */
export function boundsOf(term: Term, resolved: ResolvedProduct, known: Known): Bounds | undefined {
  const numberOf = ({ option }: NumberedOption, property: string): number | undefined => {
    const value = propertyOf(option.definition, property);
    return typeof value === 'number' ? value : undefined;
  };
  const candidatesIn = (id: OptionGroupIdentity): readonly NumberedOption[] => {
    const chosen = known.options.filter(({ group }) => group.id === id);
    return chosen.length > 0 ? chosen : (resolved.optionIndex.group(id)?.options ?? []);
  };
  const sumIn = (
    id: OptionGroupIdentity,
    weightOf: (option: NumberedOption) => number | undefined,
  ): Bounds => {
    const group = resolved.optionIndex.group(id);
    if (!group) return ZERO;
    const shareOf = (option: NumberedOption): Big[] => {
      const { min = 1, max = 1 } = option.option.definition.quantity ?? {};
      const given = known.quantities?.[option.identity];
      const units = given !== undefined && isQuantityOf(option, given) ? [given] : [...new Set([min, max])];
      return units.map((each) => Big(weightOf(option) ?? 0).times(each));
    };
    const chosen = known.options.filter((option) => option.group === group);
    if (group.max === 1 && chosen.length === 0) {
      const mayBeEmpty = group.min === 0 || group.when !== undefined || group.options.length === 0;
      return around([...(mayBeEmpty ? ZERO : []), ...group.options.flatMap(shareOf)]);
    }
    return (chosen.length < group.max ? group.options : chosen)
      .map((option) => around([...(chosen.includes(option) ? [] : ZERO), ...shareOf(option)]))
      .reduce(OPERATIONS.add, ZERO);
  };
  return foldTerm<Bounds | undefined>(term, {
    constant: (value) => (typeof value === 'number' ? [Big(value), Big(value)] : undefined),
    input(id) {
      const input = resolved.steppedInputs.get(id)?.definition;
      const value = input && validValue(input, known.inputs);
      return (
        input &&
        around((typeof value === 'number' ? [value] : [input.min, input.max]).map((each) => Big(each)))
      );
    },
    property(property, group) {
      const values = new Set(candidatesIn(group).flatMap((option) => numberOf(option, property) ?? []));
      return values.size > 0 ? around(Array.from(values, (value) => Big(value))) : undefined;
    },
    sum: (property, groups) =>
      groups
        .map((group) => sumIn(group, (option) => numberOf(option, property)))
        .reduce(OPERATIONS.add, ZERO),
    count: (group, only) => sumIn(group, ({ identity }) => (!only || identity === only ? 1 : 0)),
    arithmetic: (operation, parts) =>
      parts.every((part) => part !== undefined) ? parts.reduce(OPERATIONS[operation]) : undefined,
    ceil: (part) => part && [roundedUp(part[0]), roundedUp(part[1])],
  });
}
