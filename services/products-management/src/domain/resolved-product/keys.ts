/** Texts that are equal for equal expressions and terms, and only for those. */
import {
  type Expression,
  type ExpressionFold,
  foldExpression,
  foldTerm,
  OptionGroupIdentity,
  type Term,
  type TermFold,
} from '@configurator/shared-kernel';

const sized = (text: string): string => `${text.length}"${text}`;

const TERM_KEY: TermFold<string> = {
  constant: (value) => (typeof value === 'string' ? sized(value) : String(value)),
  input: (input) => `input[${input}]`,
  property: (property, group) => `property[${sized(property)},${group}]`,
  sum: (property, groups) => `sum[${sized(property)},${groups.join()}]`,
  count: (group, option) => `count[${option ?? group}]`,
  arithmetic: (operation, parts) => `${operation}[${parts.join()}]`,
  ceil: (part) => `ceil[${part}]`,
};

const EXPRESSION_KEY: ExpressionFold<string> = {
  option: (option) => `"${option}"`,
  group: (group) => `"${OptionGroupIdentity.wildcard(group)}"`,
  all: (parts) => `all[${parts.join()}]`,
  any: (parts) => `any[${parts.join()}]`,
  not: (part) => `not[${part}]`,
  if: (condition, consequence) => `if[${condition},${consequence}]`,
  compare: ({ left, operator, right }) => `${operator}[${keyOfTerm(left)},${keyOfTerm(right)}]`,
};

export function keyOfTerm(term: Term): string {
  return foldTerm(term, TERM_KEY);
}

export function keyOfExpression(expression: Expression): string {
  return foldExpression(expression, EXPRESSION_KEY);
}

/** Numbers things by their keys, equal ones together, in an order that no change of amounts disturbs. */
export class Numbering<Thing> {
  readonly things: readonly Thing[];
  readonly #numbers: ReadonlyMap<string, number>;
  /** The very things that were given are found without a key. */
  readonly #known: ReadonlyMap<Thing, number | undefined>;

  constructor(
    things: readonly Thing[],
    private readonly keyOf: (thing: Thing) => string,
  ) {
    const keyed = things.map((thing) => [keyOf(thing), thing] as const);
    const byKey = [...new Map(keyed)];
    byKey.sort(([one], [other]) => (one < other ? -1 : 1));
    this.things = byKey.map(([, thing]) => thing);
    this.#numbers = new Map(byKey.map(([key], number) => [key, number]));
    this.#known = new Map(keyed.map(([key, thing]) => [thing, this.#numbers.get(key)]));
  }

  /** -1 if it is not among them. */
  numberOf(thing: Thing): number {
    return this.#known.get(thing) ?? this.#numbers.get(this.keyOf(thing)) ?? -1;
  }
}
