import { type Expression, foldExpression } from '@configurator/shared-kernel';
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
  return foldExpression<Formula>(expression, {
    option: (option) => optionIndex.option(option)?.number ?? NEVER,
    group(id) {
      const group = optionIndex.group(id);
      return group ? { kind: 'group', group: group.number } : NEVER;
    },
    all: (parts) => ({ kind: 'all', parts }),
    any: anyOf,
    not,
    if: (condition, consequence) => anyOf([not(condition), consequence]),
  });
}
