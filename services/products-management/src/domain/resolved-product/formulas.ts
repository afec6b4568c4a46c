import type { Expression } from '@configurator/contracts';
import type { Formula } from '../engine/index.js';
import type { OptionIndex } from './option-index.js';

const NEVER: Formula = { kind: 'any', parts: [] };

export function not(part: Formula): Formula {
  return { kind: 'not', part };
}

export function anyOf(parts: readonly Formula[]): Formula {
  return { kind: 'any', parts };
}

/** What the product does not offer is never selected. */
export function formulaOf(expression: Expression, optionIndex: OptionIndex): Formula {
  const encode = (part: Expression): Formula => formulaOf(part, optionIndex);
  if (typeof expression === 'string') {
    if (!expression.endsWith(':*')) return optionIndex.option(expression)?.number ?? NEVER;
    const group = optionIndex.group(expression.slice(0, -':*'.length));
    return group ? { kind: 'group', group: group.number } : NEVER;
  }
  if ('all' in expression) return { kind: 'all', parts: expression.all.map(encode) };
  if ('any' in expression) return anyOf(expression.any.map(encode));
  if ('not' in expression) return not(encode(expression.not));
  return anyOf([not(encode(expression.if)), encode(expression.then)]);
}
