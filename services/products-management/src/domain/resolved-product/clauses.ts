import type { Comparison, OptionIdentity, Rule } from '@configurator/shared-kernel';
import type { Formula } from '../engine/index.js';
import type { Offer } from '../products/definition.js';
import { comparisonsIn } from './comparisons.js';
import { anyOf, type FormulaEncoder, not } from './formulas.js';
import type { NumberedGroup, NumberedOption, OptionIndex } from './option-index.js';
import type { TableIndex } from './table-index.js';
import type { TableEncoder } from './tables.js';

/** One constraint of the engine's model, with the thing in the catalog that it stands for. */
export type Clause = { readonly constraint: Formula | TableIndex } & (
  | { readonly kind: 'retired'; readonly option: NumberedOption }
  | { readonly kind: 'requires'; readonly option: NumberedOption; readonly anyOf: readonly OptionIdentity[] }
  | { readonly kind: 'excludes'; readonly option: NumberedOption; readonly other: NumberedOption }
  /** For an offer with `when`: its group is empty while that is false, and has its `min` while it is true. */
  | { readonly kind: 'hidden'; readonly group: NumberedGroup }
  | { readonly kind: 'min'; readonly group: NumberedGroup }
  | { readonly kind: 'rule'; readonly rule: Rule; readonly comparisons: readonly Comparison[] }
);

const NO_COMPARISONS: readonly Comparison[] = [];

function requirement(
  option: NumberedOption,
  needed: readonly OptionIdentity[],
  optionIndex: OptionIndex,
): Clause {
  return {
    kind: 'requires',
    option,
    anyOf: needed,
    constraint: anyOf([not(option.number), ...optionIndex.numbers(needed)]),
  };
}

/** A pair that is written on both sides is one exclusion. */
function isNewPair(one: NumberedOption, other: NumberedOption, pairs: Set<string>): boolean {
  const pair = `${Math.min(one.number, other.number)} ${Math.max(one.number, other.number)}`;
  const isNew = !pairs.has(pair);
  pairs.add(pair);
  return isNew;
}

function offerClauses({ group: id, when }: Offer, encoder: FormulaEncoder): Clause[] {
  const group = encoder.optionIndex.group(id);
  if (!group || !when) return [];
  const shown = encoder.formula(when);
  const some: Formula = { kind: 'group', group: group.number };
  const hidden: Clause = { kind: 'hidden', group, constraint: anyOf([shown, not(some)]) };
  if (group.min === 0) return [hidden];
  const weights = new Map(group.options.map(({ number }) => [number, 1n]));
  const enough: Formula =
    group.min === 1
      ? some
      : {
          kind: 'compare',
          left: BigInt(group.min),
          is: '<=',
          right: { kind: 'sum', each: 'option', weights },
        };
  return [hidden, { kind: 'min', group, constraint: anyOf([not(shown), enough]) }];
}

function constraintOf(rule: Rule, encoder: FormulaEncoder, tables: TableEncoder): Formula | TableIndex {
  switch (rule.kind) {
    case 'assert':
      return encoder.formula(rule.expression);
    case 'table':
      return tables.encode(rule.table, encoder.optionIndex);
  }
}

export function clausesOf(
  offers: readonly Offer[],
  rules: readonly Rule[],
  encoder: FormulaEncoder,
  tables: TableEncoder,
): Clause[] {
  const { optionIndex } = encoder;
  const clauses: Clause[] = [];
  const pairs = new Set<string>();
  for (const option of optionIndex.options) {
    const { retired, requires = [], excludes = [] } = option.option.definition;
    if (retired) clauses.push({ kind: 'retired', option, constraint: not(option.number) });
    for (const entry of requires) clauses.push(requirement(option, entry.anyOf, optionIndex));
    for (const identity of excludes) {
      const other = optionIndex.option(identity);
      if (other && isNewPair(option, other, pairs))
        clauses.push({
          kind: 'excludes',
          option,
          other,
          constraint: anyOf([not(option.number), not(other.number)]),
        });
    }
  }
  return clauses.concat(
    offers.flatMap((offer) => offerClauses(offer, encoder)),
    rules.map((rule) => ({
      kind: 'rule',
      rule,
      comparisons: rule.kind === 'assert' ? comparisonsIn(rule.expression) : NO_COMPARISONS,
      constraint: constraintOf(rule, encoder, tables),
    })),
  );
}
