import { type Expression, foldExpression } from '@configurator/shared-kernel';
import type { Formula } from '../engine/index.js';
import type { OptionIndex } from './option-index.js';
import type { SteppedInput } from './stepped-input.js';
import { TermEncoder } from './terms.js';

export const ALWAYS: Formula = { kind: 'all', parts: [] };
const NEVER: Formula = { kind: 'any', parts: [] };

export function not(part: Formula): Formula {
  return { kind: 'not', part };
}

export function anyOf(parts: readonly Formula[]): Formula {
  return { kind: 'any', parts };
}

/** Puts expressions into the engine's numbers. What the product does not offer is never selected. */
export class FormulaEncoder {
  readonly terms: TermEncoder;

  constructor(
    readonly optionIndex: OptionIndex,
    readonly inputs: ReadonlyMap<string, SteppedInput>,
  ) {
    this.terms = new TermEncoder(optionIndex, inputs);
  }

  formula(expression: Expression): Formula {
    const { optionIndex } = this;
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
      compare: (comparison) => this.terms.comparison(comparison),
    });
  }
}
