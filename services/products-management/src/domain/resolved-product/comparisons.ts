import { type Comparison, type Expression, foldExpression } from '@configurator/shared-kernel';

export function comparisonsIn(expression: Expression): Comparison[] {
  return foldExpression<Comparison[]>(expression, {
    option: () => [],
    group: () => [],
    all: (parts) => parts.flat(),
    any: (parts) => parts.flat(),
    not: (part) => part,
    if: (condition, consequence) => [...condition, ...consequence],
    compare: (comparison) => [comparison],
  });
}
