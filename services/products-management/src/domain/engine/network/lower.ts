/** From a model to its network. Each constraint keeps its own clauses, so that explanations can name it. */
import { isTable, type Model } from '../model.js';
import type { Meter } from '../support/meter.js';
import { lowerBounds } from './bounds.js';
import { NetworkBuilder } from './builder.js';
import { defineAs, requireFormula } from './formulas.js';
import type { LoweredTable, Network } from './network.js';
import { lowerTable } from './tables.js';

/** Search keeps bounds by counting, so for search they are left out. */
export function lower(model: Model, purpose: 'compiling' | 'search', meter: Meter): Network {
  const { groups, constraints, conditions } = model;
  const builder = new NetworkBuilder(groups, meter);
  const conditionLiterals = conditions.map(() => builder.addBoolean());
  const visibleVariables = builder.variableCount;

  const demand = new Int32Array(groups.length);
  for (const table of constraints.filter(isTable)) for (const group of table.groups) demand[group]!++;
  const tables = new Map<number, LoweredTable>();
  const firstClause = meter.integers(constraints.length + 1);
  constraints.forEach((constraint, index) => {
    if (!isTable(constraint)) requireFormula(builder, constraint);
    else tables.set(index, { groups: constraint.groups, diagram: lowerTable(builder, constraint, demand) });
    firstClause[index + 1] = builder.clauses.count;
  });
  if (purpose === 'compiling') for (const group of groups.keys()) lowerBounds(builder, group);
  conditions.forEach((condition, index) => defineAs(builder, conditionLiterals[index]!, condition));

  return {
    groups,
    firstOption: Int32Array.from(builder.firstOption),
    firstVariable: Int32Array.from(builder.firstVariable),
    firstValue: Int32Array.from(builder.firstValue),
    variableOf: Int32Array.from(builder.variableOf),
    valueOfOption: Int32Array.from(builder.valueOfOption),
    valueOfCondition: Int32Array.from(conditionLiterals, (literal) => literal >> 1),
    visibleVariables,
    clauses: builder.clauses.build(),
    firstClause,
    tables,
    diagrams: builder.diagrams,
    nodes: builder.nodes.lists.build(),
  };
}
