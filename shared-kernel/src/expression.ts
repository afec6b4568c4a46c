import type { OptionGroupIdentity, OptionIdentity } from './identities.js';
import type { Comparison } from './term.js';

/** A statement about a configuration. An empty `all` is true, and an empty `any` false. */
export type Expression =
  | { readonly kind: 'option'; readonly option: OptionIdentity }
  /** Some option of the group is selected. */
  | { readonly kind: 'group'; readonly group: OptionGroupIdentity }
  | { readonly kind: 'all' | 'any'; readonly parts: readonly Expression[] }
  | { readonly kind: 'not'; readonly part: Expression }
  | { readonly kind: 'if'; readonly condition: Expression; readonly consequence: Expression }
  | { readonly kind: 'compare'; readonly comparison: Comparison };

/** What each kind of expression comes to, given what its parts came to. */
export interface ExpressionFold<Result> {
  option(option: OptionIdentity): Result;
  group(group: OptionGroupIdentity): Result;
  all(parts: Result[]): Result;
  any(parts: Result[]): Result;
  not(part: Result): Result;
  if(condition: Result, consequence: Result): Result;
  compare(comparison: Comparison): Result;
}

/** The one walk over an expression, so that a new kind does not compile until every fold has a case for it. */
export function foldExpression<Result>(expression: Expression, fold: ExpressionFold<Result>): Result {
  switch (expression.kind) {
    case 'option':
      return fold.option(expression.option);
    case 'group':
      return fold.group(expression.group);
    case 'all':
    case 'any':
      return fold[expression.kind](expression.parts.map((part) => foldExpression(part, fold)));
    case 'not':
      return fold.not(foldExpression(expression.part, fold));
    case 'if':
      return fold.if(
        foldExpression(expression.condition, fold),
        foldExpression(expression.consequence, fold),
      );
    case 'compare':
      return fold.compare(expression.comparison);
  }
}
