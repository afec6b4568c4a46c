/** From a model to its network. Each constraint keeps its own clauses, so that explanations can name it. */
import {
  atomsIn,
  comparisonsIn,
  comparisonsOfCharge,
  inputsIn,
  readingsIn,
  sidesOf,
} from '../arithmetic/walks.js';
import { type Formula, isTable, type Model, type Range } from '../model.js';
import { ascending, connected } from '../support/lists.js';
import type { Meter } from '../support/meter.js';
import { lowerBounds } from './bounds.js';
import { NetworkBuilder } from './builder.js';
import { lowerCharges, openInputsOf } from './charges.js';
import { Extents } from './extents.js';
import { defineAs, requireFormula } from './formulas.js';
import { isOneVariable, type Network, type Numbers, type Reader } from './network.js';
import { addPortions } from './portions.js';
import { requireRates } from './rates.js';
import { requireHiding, SpaceMaker } from './spaces.js';
import { lowerTable } from './tables.js';

/** Search keeps bounds by counting, so for search they are left out. */
export function lower(model: Model, purpose: 'compiling' | 'search', meter: Meter): Network {
  const { groups, constraints, conditions } = model;
  const builder = new NetworkBuilder(groups, meter);
  const conditionLiterals = conditions.map(() => builder.addBoolean());
  const numbers = lowerNumbers(builder, model);
  const visibleVariables = builder.variableCount;
  requireHiding(builder, numbers.inputs);

  const demand = new Int32Array(groups.length);
  for (const table of constraints.filter(isTable)) for (const group of table.groups) demand[group]!++;
  const readers = new Map<number, Reader>();
  const firstClause = meter.integers(constraints.length + 1).fill(builder.clauses.count);
  constraints.forEach((constraint, index) => {
    const reader = isTable(constraint)
      ? { groups: constraint.groups, diagram: lowerTable(builder, constraint, demand) }
      : lowerFormula(builder, constraint);
    if (reader.groups.length > 0) readers.set(index, reader);
    firstClause[index + 1] = builder.clauses.count;
  });
  if (purpose === 'compiling') for (const group of groups.keys()) lowerBounds(builder, group);
  conditions.forEach((condition, index) => defineAs(builder, conditionLiterals[index]!, condition));
  requireRates(builder, model, conditionLiterals);

  return {
    groups,
    firstOption: new Int32Array(builder.firstOption),
    firstVariable: new Int32Array(builder.firstVariable),
    firstValue: new Int32Array(builder.firstValue),
    variableOf: new Int32Array(builder.variableOf),
    valueOfOption: new Int32Array(builder.valueOfOption),
    valueOfCondition: Int32Array.from(conditionLiterals, (literal) => literal >> 1),
    visibleVariables,
    clauses: builder.clauses.build(),
    firstClause,
    readers,
    diagrams: builder.diagrams,
    sums: builder.sums,
    definitions: builder.definitions,
    numbers,
    nodes: builder.nodes.lists.build(),
  };
}

/** Adds the variables for quantities, inputs and charges, each cut as finely as all the comparisons need. */
function lowerNumbers(builder: NetworkBuilder, model: Model): Numbers {
  const { constraints, conditions, quantities = new Map<number, Range>(), inputs = [], charges = [] } = model;
  const formulas = [...constraints, ...conditions, ...inputs.flatMap(({ when }) => when ?? [])];
  const ruling = formulas.flatMap((formula) => (isTable(formula) ? [] : comparisonsIn(formula)));
  const ruled = new Set(inputsIn(ruling.flatMap(sidesOf)));
  const extents = new Extents(builder, model);
  addPortions(builder, model, [...ruling, ...charges.flatMap(comparisonsOfCharge)], extents);
  const open = charges.map((charge) => openInputsOf(charge, inputs, ruled));
  const settled = charges.filter((_, index) => open[index]!.length === 0).flatMap(comparisonsOfCharge);
  const pricedTogether = connected(open).map((shared) => shared.filter((input) => ruled.has(input)));
  new SpaceMaker(builder, inputs, [...ruling, ...settled], extents).addSpaces(pricedTogether);
  const tariffs = lowerCharges(builder, charges, inputs, open);
  const options = [...quantities.keys()].sort(ascending);
  const counted: Range = [options[0] ?? 0, options.at(-1) ?? -1];
  return { quantities, counted, portions: builder.portions, inputs, spaces: builder.spaces, tariffs };
}

function lowerFormula(builder: NetworkBuilder, formula: Formula): Reader {
  requireFormula(builder, formula);
  const atoms = atomsIn(formula);
  if (atoms.length === 0) return { groups: [], diagram: undefined };
  const groups = new Set<number>();
  for (const atom of atoms) {
    if (atom.kind === 'listed') groups.add(atom.group);
    for (const reading of sidesOf(atom).flatMap(readingsIn)) {
      if (reading.kind === 'property') groups.add(reading.group);
      if (reading.kind === 'sum')
        for (const option of reading.weights.keys()) groups.add(builder.groupOf[option]!);
    }
  }
  return { groups: [...groups].filter((group) => isOneVariable(builder.groups[group]!)), diagram: undefined };
}
