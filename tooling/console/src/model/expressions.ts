import { termText } from '@configurator/catalog-files/formulas/term-text.js';
import { decodeExpression } from '@configurator/contracts/convert';
import {
  type Comparison,
  type Expression,
  foldExpression,
  OptionGroupIdentity,
} from '@configurator/shared-kernel';

/** The editor offers "any option" of a group among the options. */
export type Kind = Exclude<Expression['kind'], 'group'>;

/** The place of an option that is still to be chosen. */
export const BLANK = decodeExpression('');

export const BLANK_COMPARISON = decodeExpression({ compare: ['', '=', ''] });

export function kindOf({ kind }: Expression): Kind {
  return kind === 'group' ? 'option' : kind;
}

export function partsOf(expression: Expression): readonly Expression[] {
  switch (expression.kind) {
    case 'option':
    case 'group':
    case 'compare':
      return [];
    case 'all':
    case 'any':
      return expression.parts;
    case 'not':
      return [expression.part];
    case 'if':
      return [expression.condition, expression.consequence];
  }
}

export function assemble(kind: Kind, parts: readonly Expression[]): Expression {
  const [first = BLANK, second = BLANK] = parts;
  if (kind === 'option') return first;
  if (kind === 'compare') return BLANK_COMPARISON;
  if (kind === 'not') return { kind, part: first };
  return kind === 'if' ? { kind, condition: first, consequence: second } : { kind, parts };
}

function isBlank({ left, right }: Comparison): boolean {
  return [left, right].every((side) => side.kind === 'constant' && side.value === '');
}

/** The references in it, with '' for each blank. */
export function leavesOf(expression: Expression): string[] {
  return foldExpression<string[]>(expression, {
    option: (option) => [option],
    group: (group) => [OptionGroupIdentity.wildcard(group)],
    all: (parts) => parts.flat(),
    any: (parts) => parts.flat(),
    not: (part) => part,
    if: (condition, consequence) => [...condition, ...consequence],
    compare: (comparison) => (isBlank(comparison) ? [''] : []),
  });
}

/** Changes an expression's kind. Only a change to a single option or a comparison can lose any of its options. */
export function convert(expression: Expression, kind: Kind): Expression {
  const from = kindOf(expression);
  if (from === kind) return expression;
  if (kind === 'option') return decodeExpression(leavesOf(expression).find(Boolean) ?? '');
  const parts = from === 'option' || from === 'compare' ? [expression, BLANK] : partsOf(expression);
  if (kind === 'not' || (kind === 'if' && parts.length > 2)) return assemble(kind, [expression]);
  if (from === 'not' && parts[0]?.kind === kind) return parts[0];
  return assemble(kind, parts);
}

interface Phrase {
  readonly text: string;
  readonly needsBrackets?: boolean;
}

function inner({ text, needsBrackets }: Phrase): string {
  return needsBrackets ? `[${text}]` : text;
}

/** The expression in words. */
export function describeExpression(expression: Expression, nameOf: (reference: string) => string): string {
  return foldExpression<Phrase>(expression, {
    option: (option) => ({ text: option === '' ? '…' : nameOf(option) }),
    group: (group) => ({ text: nameOf(OptionGroupIdentity.wildcard(group)) }),
    all: (parts) => ({ text: parts.map(inner).join(' and ') || 'always', needsBrackets: parts.length > 1 }),
    any: (parts) => ({ text: parts.map(inner).join(' or ') || 'never', needsBrackets: parts.length > 1 }),
    not: (part) => ({ text: `not ${inner(part)}` }),
    if: (condition, then) => ({ text: `if ${inner(condition)}, then ${inner(then)}`, needsBrackets: true }),
    compare: (comparison) => ({
      text: isBlank(comparison)
        ? '…'
        : `${termText(comparison.left)} ${comparison.operator} ${termText(comparison.right)}`,
    }),
  }).text;
}
