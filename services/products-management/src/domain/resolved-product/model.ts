import type { Model, Range } from '../engine/index.js';
import type { Clause } from './clauses.js';
import type { FormulaEncoder } from './formulas.js';
import type { PriceShapes } from './price-shapes.js';
import { TableIndex } from './table-index.js';

/** A product as the engine knows it. */
export function modelOf(encoder: FormulaEncoder, clauses: readonly Clause[], prices: PriceShapes): Model {
  const { groups, options } = encoder.optionIndex;
  // The `min` of a group that may be hidden is among the clauses.
  const hideable = new Set(clauses.flatMap((clause) => (clause.kind === 'hidden' ? clause.group : [])));
  const quantities = new Map<number, Range>();
  for (const { number, option } of options) {
    const { quantity } = option.definition;
    if (quantity) quantities.set(number, [quantity.min, quantity.max]);
  }
  return {
    groups: groups.map((group) => ({
      size: group.options.length,
      min: hideable.has(group) ? 0 : group.min,
      max: group.max,
    })),
    constraints: clauses.map(({ constraint }) =>
      constraint instanceof TableIndex ? constraint.table : constraint,
    ),
    quantities,
    inputs: Array.from(encoder.inputs.values(), ({ steps, definition: { required = false, when } }) => ({
      steps,
      required,
      when: when && encoder.formula(when),
    })),
    ...prices.encoded(),
  };
}
