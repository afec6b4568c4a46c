import Big from 'big.js';
import type { OptionDefinition } from './definitions.js';
import type { OptionGroupIdentity, OptionIdentity } from './identities.js';
import { propertyOf } from './properties.js';
import { type Comparison, foldTerm, type Operation, type Operator, type Term } from './term.js';

/** A number is an exact decimal, and `undefined` is a missing value. */
export type TermValue = Big | string | readonly string[] | undefined;

export interface SelectedUnits {
  readonly option: OptionIdentity;
  readonly properties: OptionDefinition['properties'];
  readonly quantity: number;
}

/** What terms read of one configuration. */
export interface Facts {
  selectedIn(group: OptionGroupIdentity): readonly SelectedUnits[];
  /** Undefined while it is blank or hidden. */
  input(id: string): number | undefined;
}

const OPERATIONS: Record<Operation, (one: Big, other: Big) => Big> = {
  add: (one, other) => one.plus(other),
  times: (one, other) => one.times(other),
  min: (one, other) => (other.lt(one) ? other : one),
  max: (one, other) => (other.gt(one) ? other : one),
};

function isNumber(value: TermValue): value is Big {
  return value instanceof Big;
}

function exact(value: number | string | readonly string[] | undefined): TermValue {
  return typeof value === 'number' ? new Big(value) : value;
}

function total(units: readonly SelectedUnits[], each: (unit: SelectedUnits) => TermValue): Big {
  return units.reduce((sum, unit) => {
    const value = each(unit);
    return isNumber(value) ? sum.plus(value.times(unit.quantity)) : sum;
  }, new Big(0));
}

export function termValue(term: Term, facts: Facts): TermValue {
  return foldTerm<TermValue>(term, {
    constant: exact,
    input: (id) => exact(facts.input(id)),
    property(property, group) {
      const [selected, another] = facts.selectedIn(group);
      return selected && !another ? exact(propertyOf(selected, property)) : undefined;
    },
    sum: (property, groups) =>
      total(
        groups.flatMap((group) => facts.selectedIn(group)),
        (unit) => exact(propertyOf(unit, property)),
      ),
    count: (group, option) =>
      total(facts.selectedIn(group), (unit) => exact(!option || unit.option === option ? 1 : 0)),
    arithmetic: (operation, parts) =>
      parts.every(isNumber) ? parts.reduce(OPERATIONS[operation]) : undefined,
    ceil: (part) => (isNumber(part) ? part.round(0, part.lt(0) ? Big.roundDown : Big.roundUp) : undefined),
  });
}

/** Values of types that the operator does not take compare as missing ones do. */
export function compareValues(left: TermValue, operator: Operator, right: TermValue): boolean {
  if (operator === 'in') return typeof left === 'string' && Array.isArray(right) && right.includes(left);
  if (typeof left === 'string' && typeof right === 'string')
    return operator === (left === right ? '=' : '!=');
  if (!isNumber(left) || !isNumber(right)) return false;
  const order = left.cmp(right);
  return {
    '<': order < 0,
    '<=': order <= 0,
    '=': order === 0,
    '!=': order !== 0,
    '>=': order >= 0,
    '>': order > 0,
  }[operator];
}

export function comparisonHolds({ left, operator, right }: Comparison, facts: Facts): boolean {
  return compareValues(termValue(left, facts), operator, termValue(right, facts));
}
