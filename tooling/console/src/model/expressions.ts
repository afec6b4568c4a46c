import type { Expression } from '@configurator/contracts';

export type Kind = 'option' | 'all' | 'any' | 'not' | 'if';

/** The place of an option that is still to be chosen. */
export const BLANK = '';

export function kindOf(expression: Expression): Kind {
  if (typeof expression === 'string') return 'option';
  if ('all' in expression) return 'all';
  if ('any' in expression) return 'any';
  return 'not' in expression ? 'not' : 'if';
}

export function partsOf(expression: Expression): Expression[] {
  if (typeof expression === 'string') return [];
  if ('all' in expression) return expression.all;
  if ('any' in expression) return expression.any;
  return 'not' in expression ? [expression.not] : [expression.if, expression.then];
}

export function assemble(kind: Kind, parts: Expression[]): Expression {
  const [first = BLANK, second = BLANK] = parts;
  if (kind === 'all') return { all: parts };
  if (kind === 'any') return { any: parts };
  if (kind === 'if') return { if: first, then: second };
  return kind === 'not' ? { not: first } : first;
}

function leavesOf(expression: Expression): string[] {
  return typeof expression === 'string' ? [expression] : partsOf(expression).flatMap(leavesOf);
}

export function isFinished(expression: Expression): boolean {
  return !leavesOf(expression).includes(BLANK);
}

/** Changes an expression's kind. Only a change to a single option can lose any of its options. */
export function convert(expression: Expression, kind: Kind): Expression {
  const from = kindOf(expression);
  if (from === kind) return expression;
  if (kind === 'option') return leavesOf(expression).find((leaf) => leaf !== BLANK) ?? BLANK;
  if (kind === 'not') return { not: expression };
  const parts = from === 'option' ? [expression, BLANK] : partsOf(expression);
  if (from === 'not' && kindOf(parts[0] ?? BLANK) === kind) return assemble('option', parts);
  if (kind === 'if' && parts.length > 2) return { if: expression, then: BLANK };
  return assemble(kind, parts);
}

/** The expression in words. */
export function describeExpression(expression: Expression, nameOf: (reference: string) => string): string {
  if (typeof expression === 'string') return expression === BLANK ? '…' : nameOf(expression);
  const kind = kindOf(expression);
  const parts = partsOf(expression).map((part) => {
    const words = describeExpression(part, nameOf);
    return partsOf(part).length > 1 ? `[${words}]` : words;
  });
  if (kind === 'all') return parts.join(' and ') || 'always';
  if (kind === 'any') return parts.join(' or ') || 'never';
  return kind === 'not' ? `not ${parts.join('')}` : `if ${parts.join(', then ')}`;
}
