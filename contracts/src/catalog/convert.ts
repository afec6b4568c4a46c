// Between the wire's form of groups, rules and expressions, which is also the stored one, and the kernel's.
import * as kernel from '@configurator/shared-kernel';
import type { Expression } from './expression.js';
import type { Group } from './group.js';
import type { Rule, Table } from './rule.js';

/** Takes what is left of an object once its known fields are out, so that a new field does not compile. */
export type NothingLeft = Record<string, never>;

export function decodeGroup(group: Group): kernel.GroupDefinition {
  return kernel.identified<kernel.GroupDefinition>(group);
}

export function decodeExpression(expression: Expression): kernel.Expression {
  if (typeof expression === 'string') {
    const group = kernel.OptionGroupIdentity.fromWildcard(expression);
    if (group) return { kind: 'group', group };
    return { kind: 'option', option: kernel.identified<kernel.OptionIdentity>(expression) };
  }
  if ('all' in expression) return { kind: 'all', parts: expression.all.map(decodeExpression) };
  if ('any' in expression) return { kind: 'any', parts: expression.any.map(decodeExpression) };
  if ('not' in expression) return { kind: 'not', part: decodeExpression(expression.not) };
  return {
    kind: 'if',
    condition: decodeExpression(expression.if),
    consequence: decodeExpression(expression.then),
  };
}

const ENCODED: kernel.ExpressionFold<Expression> = {
  option: (option) => option,
  group: kernel.OptionGroupIdentity.wildcard,
  all: (all) => ({ all }),
  any: (any) => ({ any }),
  not: (not) => ({ not }),
  if: (condition, then) => ({ if: condition, then }),
};

export function encodeExpression(expression: kernel.Expression): Expression {
  return kernel.foldExpression(expression, ENCODED);
}

export function decodeTable({ groups, allow, forbid = [], ...rest }: Table): kernel.Table {
  rest satisfies NothingLeft;
  const columns = kernel.identified<kernel.OptionGroupIdentity[]>(groups);
  return { mode: allow ? 'allow' : 'forbid', groups: columns, rows: allow ?? forbid };
}

function headingOf({ id, message, translations }: Pick<Rule, 'id' | 'message' | 'translations'>): Rule {
  return { id, ...(message !== undefined && { message }), ...(translations && { translations }) };
}

export function decodeRule({ id, message, translations, assert, table, ...rest }: Rule): kernel.Rule {
  rest satisfies NothingLeft;
  const heading = headingOf({ id, message, translations });
  if (table) return { ...heading, kind: 'table', table: decodeTable(table) };
  if (assert !== undefined) return { ...heading, kind: 'assert', expression: decodeExpression(assert) };
  throw new TypeError(`The rule "${id}" says nothing.`);
}

export function encodeRule(rule: kernel.Rule): Rule {
  switch (rule.kind) {
    case 'assert':
      return { ...headingOf(rule), assert: encodeExpression(rule.expression) };
    case 'table':
      return { ...headingOf(rule), table: { groups: rule.table.groups, [rule.table.mode]: rule.table.rows } };
  }
}
