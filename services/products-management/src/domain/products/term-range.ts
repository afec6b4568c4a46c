import {
  foldTerm,
  type GroupDefinition,
  type Operation,
  type OptionDefinition,
  OptionIdentity,
  propertyOf,
  type Term,
} from '@configurator/shared-kernel';
import Big from 'big.js';
import type { NumberDefinition } from '../values/value-definition.js';
import type { Input } from './definition.js';
import type { GroupLookup } from './offered-groups.js';

/** The least and the most that a term can be, whatever the rules say. */
export type Range = readonly [least: number, most: number];

/** Sheds the noise of binary fractions, so that 0.1 + 0.2 does not pass a bound of 0.3. */
function decimal(value: number): number {
  if (Number.isNaN(value)) return Infinity;
  return Number.isInteger(value) ? value : Number(value.toPrecision(15));
}

function spanOf(values: readonly number[]): Range | undefined {
  if (values.length === 0) return undefined;
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

const COMBINED: Record<Operation, (one: Range, other: Range) => Range> = {
  add: ([a, b], [c, d]) => [decimal(a + c), decimal(b + d)],
  times([a, b], [c, d]) {
    const corners = [a * c, a * d, b * c, b * d].map(decimal);
    return [Math.min(...corners), Math.max(...corners)];
  },
  min: ([a, b], [c, d]) => [Math.min(a, c), Math.min(b, d)],
  max: ([a, b], [c, d]) => [Math.max(a, c), Math.max(b, d)],
};

/** How many values an input with a step has. */
export function stepsOf({ min, max, step }: NumberDefinition): number {
  return step === undefined ? Infinity : Big(max).minus(min).div(step).round(0, Big.roundDown).toNumber() + 1;
}

function inputRange(input: Input | undefined): Range | undefined {
  if (input?.kind !== 'number') return undefined;
  const { min, max, step } = input;
  return [min, step === undefined ? max : Big(max).minus(Big(max).minus(min).mod(step)).toNumber()];
}

function numberOf(option: OptionDefinition, property: string): number | undefined {
  const value = propertyOf(option, property);
  return typeof value === 'number' ? value : undefined;
}

function sumRange(group: GroupDefinition | undefined, each: (option: OptionDefinition) => number): Range {
  if (!group) return [0, 0];
  const most = (sign: number): number =>
    group.options
      .map((option) => {
        const { min = 1, max = 1 } = option.quantity ?? {};
        return Math.max(sign * each(option) * min, sign * each(option) * max);
      })
      .sort((one, other) => other - one)
      .filter((value, index) => index < group.min || (index < group.max && value > 0))
      .reduce((sum, value) => decimal(sum + value), 0);
  return [-most(-1), most(1)];
}

/** Undefined for a term that is always missing, or is no number. */
export function rangeOf(term: Term, groups: GroupLookup, inputs: readonly Input[] = []): Range | undefined {
  return foldTerm<Range | undefined>(term, {
    constant: (value) => (typeof value === 'number' ? [value, value] : undefined),
    input: (id) => inputRange(inputs.find((input) => input.id === id)),
    property: (property, group) =>
      spanOf((groups(group)?.options ?? []).flatMap((option) => numberOf(option, property) ?? [])),
    sum: (property, summed) =>
      summed
        .map((id) => sumRange(groups(id), (option) => numberOf(option, property) ?? 0))
        .reduce(COMBINED.add),
    count: (group, counted) =>
      sumRange(groups(group), ({ id }) => Number(!counted || id === OptionIdentity.idOf(counted))),
    arithmetic: (operation, parts) =>
      parts.every((part) => part !== undefined) ? parts.reduce(COMBINED[operation]) : undefined,
    ceil: (part) => part && [Math.ceil(part[0]), Math.ceil(part[1])],
  });
}

/** How far from zero a term with this range can be. */
export function reachOf(range: Range | undefined): number {
  return range ? Math.max(Math.abs(range[0]), Math.abs(range[1])) : 0;
}
