import type { Expression, Rule } from '@configurator/contracts';
import { BLANK, isFinished } from './expressions.js';
import { suggestId } from './forms.js';
import { type Grid, gridOf, tableOf } from './grid.js';

export interface RuleFields {
  readonly id: string;
  readonly message: string;
  readonly translations: Record<string, { message?: string }>;
  /** One field, since a merge of two edits must not mix them. Both forms are kept, so a switch loses nothing. */
  readonly condition: {
    readonly kind: 'formula' | 'table';
    readonly formula: Expression;
    readonly grid: Grid;
  };
}

export function fieldsOf({ id, message = '', translations = {}, assert, table }: Rule): RuleFields {
  const grid = gridOf(table ?? { groups: [], allow: [] });
  const formula = assert ?? { if: BLANK, then: BLANK };
  return { id, message, translations, condition: { kind: table ? 'table' : 'formula', formula, grid } };
}

/** Throws, in words for the person at the form, if the rule is not finished. */
export function ruleOf({ id, message, translations, condition: { kind, formula, grid } }: RuleFields): Rule {
  if (kind === 'formula' && !isFinished(formula))
    throw new Error('Choose an option in each empty place of the formula, or remove that place.');
  if (kind === 'table' && grid.groups.length === 0) throw new Error('Add at least one column to the table.');
  const messages = Object.entries(translations).flatMap(([language, texts]) =>
    texts.message === undefined ? [] : [[language, { message: texts.message }] as const],
  );
  return {
    id: id || suggestId(message),
    message: message || undefined,
    translations: messages.length > 0 ? Object.fromEntries(messages) : undefined,
    ...(kind === 'table' ? { table: tableOf(grid) } : { assert: formula }),
  };
}
