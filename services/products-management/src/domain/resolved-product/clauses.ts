import type { OptionIdentity, Rule } from '@configurator/shared-kernel';
import type { Formula } from '../engine/index.js';
import { anyOf, formulaOf, not } from './formulas.js';
import type { OptionIndex, NumberedOption } from './option-index.js';
import type { TableIndex } from './table-index.js';
import type { TableEncoder } from './tables.js';

/** One constraint of the engine's model, with the thing in the catalog that it stands for. */
export type Clause = { readonly constraint: Formula | TableIndex } & (
  | { readonly kind: 'retired'; readonly option: NumberedOption }
  | { readonly kind: 'requires'; readonly option: NumberedOption; readonly anyOf: readonly OptionIdentity[] }
  | { readonly kind: 'excludes'; readonly option: NumberedOption; readonly other: NumberedOption }
  | { readonly kind: 'rule'; readonly rule: Rule }
);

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

function constraintOf(rule: Rule, optionIndex: OptionIndex, tables: TableEncoder): Formula | TableIndex {
  switch (rule.kind) {
    case 'assert':
      return formulaOf(rule.expression, optionIndex);
    case 'table':
      return tables.encode(rule.table, optionIndex);
  }
}

export function clausesOf(optionIndex: OptionIndex, rules: readonly Rule[], tables: TableEncoder): Clause[] {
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
    rules.map((rule) => ({ kind: 'rule', rule, constraint: constraintOf(rule, optionIndex, tables) })),
  );
}
