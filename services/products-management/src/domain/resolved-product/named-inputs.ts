import { type Expression, foldTerm, type Term } from '@configurator/shared-kernel';
import type { Product } from '../products/product.js';
import { comparisonsIn } from './comparisons.js';
import { type Shape, surchargeParts } from './price-parts.js';
import { SteppedInput } from './stepped-input.js';

function inputsOfTerm(term: Term): string[] {
  return foldTerm<string[]>(term, {
    constant: () => [],
    input: (input) => [input],
    property: () => [],
    sum: () => [],
    count: () => [],
    arithmetic: (_, parts) => parts.flat(),
    ceil: (part) => part,
  });
}

export function inputsOfExpression(expression: Expression): string[] {
  return comparisonsIn(expression).flatMap(({ left, right }) => [left, right].flatMap(inputsOfTerm));
}

/** The number inputs that the product's rules and prices name, by id and in the product's order. */
export function steppedInputsOf({
  inputs = [],
  rules = [],
  prices = [],
}: Product): Map<string, SteppedInput> {
  const shapes = prices.flatMap((list): Shape[] => [
    ...surchargeParts(list),
    ...(list.surcharges ?? []),
    ...(list.overrides ?? []),
  ]);
  const named = new Set([
    ...rules.flatMap((rule) => (rule.kind === 'assert' ? inputsOfExpression(rule.expression) : [])),
    ...shapes.flatMap(({ when }) => (when ? inputsOfExpression(when) : [])),
    ...shapes.flatMap(({ per, grid }) => grid?.by ?? per ?? []).flatMap(inputsOfTerm),
  ]);
  const stepped = inputs.filter((input) => input.kind === 'number').filter(({ id }) => named.has(id));
  return new Map(stepped.map((input, number) => [input.id, new SteppedInput(number, input)]));
}
