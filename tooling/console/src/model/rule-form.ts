import type * as wire from '@configurator/contracts';
import { decodeRule, encodeRule, type NothingLeft } from '@configurator/contracts/convert';
import { type Expression, identified, type Rule, type Table } from '@configurator/shared-kernel';
import { assemble, leavesOf } from './expressions.js';
import { suggestId } from './forms.js';
import type { Grid } from './grid.js';

export interface RuleFields {
  readonly id: string;
  readonly message: string;
  readonly translations: Record<string, { message?: string }>;
  /** One field, since a merge of two edits must not mix them. Both forms are kept, so a switch loses nothing. */
  readonly condition: {
    readonly kind: Rule['kind'];
    readonly formula: Expression;
    readonly grid: Grid;
  };
}

export const NEW_RULE: RuleFields = {
  id: '',
  message: '',
  translations: {},
  condition: { kind: 'assert', formula: assemble('if', []), grid: { mode: 'allow', groups: [], rows: [] } },
};

function conditionOf(rule: Rule): RuleFields['condition'] {
  switch (rule.kind) {
    case 'assert':
      return { ...NEW_RULE.condition, kind: rule.kind, formula: rule.expression };
    case 'table':
      return { ...NEW_RULE.condition, kind: rule.kind, grid: rule.table };
  }
}

export function fieldsOf(rule: wire.Rule): RuleFields {
  const { id, message = '', translations = {}, assert, table, ...rest } = rule;
  // A save replaces the whole rule, so a field that the form lacks would be lost.
  rest satisfies NothingLeft;
  return { id, message, translations, condition: conditionOf(decodeRule(rule)) };
}

/** Throws, in words for the person at the form, if the rule is not finished. */
export function ruleOf({
  id,
  message,
  translations,
  condition: { kind, formula, grid },
}: RuleFields): wire.Rule {
  const messages = Object.entries(translations).flatMap(([language, texts]) =>
    texts.message === undefined ? [] : [[language, { ...texts, message: texts.message }] as const],
  );
  const heading = {
    id: id || suggestId(message),
    message: message || undefined,
    translations: messages.length > 0 ? Object.fromEntries(messages) : undefined,
  };
  switch (kind) {
    case 'assert':
      if (leavesOf(formula).includes(''))
        throw new Error(
          'Choose an option in each empty place of the formula and finish each comparison, or remove that place.',
        );
      return encodeRule({ ...heading, kind, expression: formula });
    case 'table':
      if (grid.groups.length === 0) throw new Error('Add at least one column to the table.');
      return encodeRule({ ...heading, kind, table: identified<Table>(grid) });
  }
}
