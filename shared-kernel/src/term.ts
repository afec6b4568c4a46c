import type { OptionGroupIdentity, OptionIdentity } from './identities.js';

/** A value that a configuration has: something to compare, or to price by. It may be missing. */
export type Term =
  | { readonly kind: 'constant'; readonly value: number | string }
  /** A number input. Missing while it is blank or hidden. */
  | { readonly kind: 'input'; readonly input: string }
  /** Of the option selected in a single-choice group. Missing if there is none, or it lacks the property. */
  | { readonly kind: 'property'; readonly property: string; readonly group: OptionGroupIdentity }
  /** Quantity times property, over the selected options. One that lacks the property adds 0. */
  | { readonly kind: 'sum'; readonly property: string; readonly groups: readonly OptionGroupIdentity[] }
  /** The units selected of one option, or without one of the whole group. */
  | { readonly kind: 'count'; readonly group: OptionGroupIdentity; readonly option?: OptionIdentity }
  /** Of one part or more. Like `ceil`, it is missing if a part is. */
  | { readonly kind: 'arithmetic'; readonly operation: Operation; readonly parts: readonly Term[] }
  | { readonly kind: 'ceil'; readonly part: Term };

export type Operation = 'add' | 'times' | 'min' | 'max';

export const OPERATORS = ['<', '<=', '=', '!=', '>=', '>', 'in'] as const;
export type Operator = (typeof OPERATORS)[number];

/** False while a side is missing, whatever the operator, so that nothing unchecked is sold. */
export interface Comparison {
  readonly left: Term;
  readonly operator: Operator;
  readonly right: Term;
}

export interface TermFold<Result> {
  constant(value: number | string): Result;
  input(input: string): Result;
  property(property: string, group: OptionGroupIdentity): Result;
  sum(property: string, groups: readonly OptionGroupIdentity[]): Result;
  count(group: OptionGroupIdentity, option?: OptionIdentity): Result;
  arithmetic(operation: Operation, parts: Result[]): Result;
  ceil(part: Result): Result;
}

/** The one walk over a term. */
export function foldTerm<Result>(term: Term, fold: TermFold<Result>): Result {
  switch (term.kind) {
    case 'constant':
      return fold.constant(term.value);
    case 'input':
      return fold.input(term.input);
    case 'property':
      return fold.property(term.property, term.group);
    case 'sum':
      return fold.sum(term.property, term.groups);
    case 'count':
      return fold.count(term.group, term.option);
    case 'arithmetic':
      return fold.arithmetic(
        term.operation,
        term.parts.map((part) => foldTerm(part, fold)),
      );
    case 'ceil':
      return fold.ceil(foldTerm(term.part, fold));
  }
}
