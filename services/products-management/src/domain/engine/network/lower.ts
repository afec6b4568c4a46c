/** From a model to its network. Each constraint keeps its own clauses, so that explanations can name it. */
import { isTable, type Model } from '../model.js';
import type { Meter } from '../support/meter.js';
import { lowerBounds } from './bounds.js';
import { Draft } from './draft.js';
import { defineAs, requireFormula } from './formulas.js';
import type { LoweredTable, Network } from './network.js';
import { lowerTable } from './tables.js';

/** Search keeps bounds by counting, and has no use for conditions, so for search both are left out. */
export function lower(model: Model, purpose: 'compiling' | 'search', meter: Meter): Network {
  const { groups, constraints } = model;
  const conditions = purpose === 'compiling' ? model.conditions : [];
  const draft = new Draft(groups, meter);
  const conditionLiterals = conditions.map(() => draft.addBoolean());
  const visibleVariables = draft.variableCount;

  const demand = new Int32Array(groups.length);
  for (const table of constraints.filter(isTable)) for (const group of table.groups) demand[group]!++;
  const tables = new Map<number, LoweredTable>();
  const firstClause = meter.integers(constraints.length + 1);
  constraints.forEach((constraint, index) => {
    if (!isTable(constraint)) requireFormula(draft, constraint);
    else tables.set(index, { groups: constraint.groups, diagram: lowerTable(draft, constraint, demand) });
    firstClause[index + 1] = draft.clauses.count;
  });
  if (purpose === 'compiling') for (const group of groups.keys()) lowerBounds(draft, group);
  conditions.forEach((condition, index) => defineAs(draft, conditionLiterals[index]!, condition));

  return {
    groups,
    firstOption: Int32Array.from(draft.firstOption),
    firstVariable: Int32Array.from(draft.firstVariable),
    firstValue: Int32Array.from(draft.firstValue),
    variableOf: Int32Array.from(draft.variableOf),
    valueOfOption: Int32Array.from(draft.valueOfOption),
    valueOfCondition: Int32Array.from(conditionLiterals, (literal) => literal >> 1),
    visibleVariables,
    clauses: draft.clauses.build(),
    firstClause,
    tables,
    diagrams: draft.diagrams,
    nodes: draft.nodes.lists.build(),
  };
}
