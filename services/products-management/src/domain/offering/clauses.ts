import type { Rule } from '@configurator/contracts';
import type { Constraint } from '../engine/index.js';
import { anyOf, formulaOf, not } from './formulas.js';
import type { Layout, NumberedOption } from './layout.js';
import { tableConstraint } from './tables.js';

/** One constraint of the engine's model, with the thing in the catalog that it stands for. */
export type Clause = { readonly constraint: Constraint } & (
  | { readonly kind: 'retired'; readonly option: NumberedOption }
  | { readonly kind: 'requires'; readonly option: NumberedOption; readonly anyOf: readonly string[] }
  | { readonly kind: 'excludes'; readonly option: NumberedOption; readonly other: NumberedOption }
  | { readonly kind: 'rule'; readonly rule: Rule }
);

function requirements(option: NumberedOption, layout: Layout): Clause[] {
  return (option.source.requires ?? []).map((entry) => ({
    kind: 'requires',
    option,
    anyOf: entry.anyOf,
    constraint: anyOf([not(option.number), ...layout.numbers(entry.anyOf)]),
  }));
}

/** A pair that is written on both sides is one exclusion. */
function exclusions(option: NumberedOption, layout: Layout, pairs: Set<string>): Clause[] {
  return (option.source.excludes ?? []).flatMap((reference) => {
    const other = layout.option(reference);
    if (!other) return [];
    const pair = `${Math.min(option.number, other.number)} ${Math.max(option.number, other.number)}`;
    if (pairs.has(pair)) return [];
    pairs.add(pair);
    return { kind: 'excludes', option, other, constraint: anyOf([not(option.number), not(other.number)]) };
  });
}

function ruleClause(rule: Rule, layout: Layout): Clause {
  const { table, assert = { all: [] } } = rule;
  return {
    kind: 'rule',
    rule,
    constraint: table ? tableConstraint(table, layout) : formulaOf(assert, layout),
  };
}

export function clausesOf(layout: Layout, rules: readonly Rule[]): Clause[] {
  const pairs = new Set<string>();
  const retirement = (option: NumberedOption): Clause[] =>
    option.source.retired ? [{ kind: 'retired', option, constraint: not(option.number) }] : [];
  return [
    ...layout.options.flatMap((option) => [
      ...retirement(option),
      ...requirements(option, layout),
      ...exclusions(option, layout, pairs),
    ]),
    ...rules.map((rule) => ruleClause(rule, layout)),
  ];
}
