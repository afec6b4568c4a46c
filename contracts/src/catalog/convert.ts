// Between the wire's form of groups, rules and expressions, which is also the stored one, and the kernel's.
import * as kernel from '@configurator/shared-kernel';
import type { Expression } from './expression.js';
import type { Group } from './group.js';
import type { Rule, Table } from './rule.js';
import type { Term } from './term.js';

/** Takes what is left of an object once its known fields are out, so that a new field does not compile. */
export type NothingLeft = Record<string, never>;

export function decodeGroup(group: Group): kernel.GroupDefinition {
  return kernel.identified<kernel.GroupDefinition>(group);
}

export function decodeTerm(term: Term): kernel.Term {
  if (typeof term !== 'object') return { kind: 'constant', value: term };
  if ('input' in term) return { kind: 'input', input: term.input };
  if ('property' in term)
    return {
      kind: 'property',
      property: term.property,
      group: kernel.identified<kernel.OptionGroupIdentity>(term.of),
    };
  if ('sum' in term)
    return {
      kind: 'sum',
      property: term.sum,
      groups: kernel.identified<kernel.OptionGroupIdentity[]>(term.of),
    };
  if ('count' in term) {
    const group = kernel.OptionGroupIdentity.fromWildcard(term.count);
    const option = kernel.identified<kernel.OptionIdentity>(term.count);
    return group
      ? { kind: 'count', group }
      : { kind: 'count', group: kernel.OptionIdentity.groupOf(option), option };
  }
  if ('ceil' in term) return { kind: 'ceil', part: decodeTerm(term.ceil) };
  const of = (operation: kernel.Operation, parts: Term[]): kernel.Term => ({
    kind: 'arithmetic',
    operation,
    parts: parts.map(decodeTerm),
  });
  if ('add' in term) return of('add', term.add);
  if ('times' in term) return of('times', term.times);
  return 'min' in term ? of('min', term.min) : of('max', term.max);
}

const ENCODED_TERM: kernel.TermFold<Term> = {
  constant: (value) => value,
  input: (input) => ({ input }),
  property: (property, of) => ({ property, of }),
  sum: (sum, of) => ({ sum, of: [...of] }),
  count: (group, option) => ({ count: option ?? kernel.OptionGroupIdentity.wildcard(group) }),
  arithmetic: (operation, parts) => ({ [operation]: parts }) as Term,
  ceil: (ceil) => ({ ceil }),
};

export function encodeTerm(term: kernel.Term): Term {
  return kernel.foldTerm(term, ENCODED_TERM);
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
  if ('compare' in expression) {
    const [left, operator, right] = expression.compare;
    return { kind: 'compare', comparison: { left: decodeTerm(left), operator, right: decodeTerm(right) } };
  }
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
  compare: ({ left, operator, right }) => ({ compare: [encodeTerm(left), operator, encodeTerm(right)] }),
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
