import type { Rule, RuleSummary } from '@configurator/contracts';
import { ruleReferences, tableRows } from '@configurator/contracts/language';

export const RULE_FIELDS = ['message', 'translations', 'assert', 'table'] as const;

/** A rule as the catalog holds it. It is only ever replaced whole, so it has one stamp. */
export interface CatalogRule {
  readonly definition: Rule;
  /** Its place in the order of creation. */
  readonly position: number;
  readonly stamp: string;
}

export function summaryOf(rule: Rule): RuleSummary {
  const heading = { id: rule.id, ...(rule.message !== undefined && { message: rule.message }) };
  if (!rule.table)
    return {
      ...heading,
      kind: 'assert',
      groups: [...new Set(ruleReferences(rule).map(({ group }) => group))],
    };
  const { kind, rows } = tableRows(rule.table);
  return { ...heading, kind, groups: rule.table.groups, rows: rows.length };
}
