import {
  differingFields,
  groupsNamedBy,
  type OptionGroupIdentity,
  type Rule,
} from '@configurator/shared-kernel';

/** A rule as the catalog holds it. It is only ever replaced whole, so it has one stamp. */
export interface CatalogRule {
  readonly definition: Rule;
  /** Its place in the order of creation. */
  readonly position: number;
  readonly stamp: string;
}

export interface RuleSummary {
  readonly id: string;
  readonly message?: string;
  readonly kind: 'assert' | 'allow' | 'forbid';
  readonly groups: OptionGroupIdentity[];
  readonly rows?: number;
}

export function summaryOf(rule: Rule): RuleSummary {
  const heading = { id: rule.id, ...(rule.message !== undefined && { message: rule.message }) };
  const groups = groupsNamedBy(rule);
  switch (rule.kind) {
    case 'assert':
      return { ...heading, kind: 'assert', groups };
    case 'table':
      return { ...heading, kind: rule.table.mode, groups, rows: rule.table.rows.length };
  }
}

/** A rule's body is a field by the name of its kind. */
export function changedRuleFields(before: Rule, after: Rule): string[] {
  const fieldsOf = ({ message, translations, kind, ...body }: Rule): Record<string, unknown> => ({
    message,
    translations,
    [kind]: body,
  });
  const kinds = [...new Set([before.kind, after.kind])].sort();
  return differingFields(fieldsOf(before), fieldsOf(after), ['message', 'translations', ...kinds]);
}
