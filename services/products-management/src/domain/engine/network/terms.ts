/**
 * A term as columns that add up, one for each variable that it reads. Sums stay in that form, however many
 * groups they span. Only a product, an extreme or a rounding of several variables needs a variable of its own.
 */
import { bracketOf, ceiling, OPERATIONS } from '../arithmetic/intervals.js';
import { firstStep } from '../arithmetic/regions.js';
import type { Operator, Reading, Term } from '../model.js';
import type { NetworkBuilder } from './builder.js';
import {
  type Cell,
  type Column,
  constantColumn,
  featureOf,
  mapped,
  NO_VARIABLE,
  numbersIn,
  variablesOf,
} from './columns.js';
import { addSums, fitsDoubles, totalAt, totalsOf } from './sums.js';
import { tabulated } from './tabulate.js';

const MOST_TOTALS = 200_000;

export function columnsOf(builder: NetworkBuilder, term: Term): Column[] {
  if (typeof term === 'bigint') return [constantColumn(term)];
  if (term.kind === 'ceil') return [mapped(columnOf(builder, term.part), (cell) => ceiling(cell, term.unit))];
  if (!('parts' in term)) return read(builder, term);
  if (term.parts.length === 0) return [constantColumn(undefined)];
  const parts = term.parts.map((part) => columnsOf(builder, part));
  if (term.kind === 'add') return added(builder, parts.flat());
  return parts.reduce((left, right) => {
    const [factor, other] = isConstant(left) ? [left, right] : [right, left];
    const scale = factor[0]!.cells[0];
    if (term.kind === 'times' && isConstant(factor) && scale !== undefined) return scaled(other, scale);
    return [joined(builder, term.kind, collapsed(builder, left), collapsed(builder, right))];
  });
}

export function columnOf(builder: NetworkBuilder, term: Term): Column {
  return collapsed(builder, columnsOf(builder, term));
}

export function scaled(columns: readonly Column[], factor: bigint): Column[] {
  return columns.map((column) => mapped(column, (cell) => cell * factor));
}

/** One column for each variable. Constants go into the first. */
export function added(builder: NetworkBuilder, columns: readonly Column[]): Column[] {
  const byVariable = new Map<number, Column>();
  const first = columns.find(({ variable }) => variable !== NO_VARIABLE)?.variable ?? NO_VARIABLE;
  for (const column of columns) {
    const key = column.variable === NO_VARIABLE ? first : column.variable;
    const earlier = byVariable.get(key);
    byVariable.set(key, earlier ? joined(builder, 'add', earlier, column) : column);
  }
  return [...byVariable.values()];
}

/** The sum of the columns as one. */
export function collapsed(builder: NetworkBuilder, columns: readonly Column[]): Column {
  const plus = (left: Column, right: Column): Column => joined(builder, 'add', left, right);
  if (columns.length === 1 || !fitsDoubles(columns)) return columns.reduce(plus);
  const features = columns.map((column) => featureOf(builder, column));
  const filled = features.map(({ variable, cells }) => ({
    variable,
    cells: cells.map((cell) => cell ?? 0n),
  }));
  const cells = totalsOf(filled, MOST_TOTALS, builder.meter) ?? builder.meter.giveUp();
  const total = { variable: builder.addVariable(cells.length), cells };
  const difference = [...filled, ...scaled([total], -1n)];
  addSums(builder, total.variable, [difference, scaled(difference, -1n)]);
  builder.derive(total.variable, variablesOf(filled), (placeOf) =>
    bracketOf(cells, totalAt(filled, placeOf)),
  );
  const gaps = features.filter((feature) => feature.cells.includes(undefined));
  return scaled(gaps, 0n).reduce(plus, total);
}

/** Every number that the term may come to, and perhaps more. Undefined if there are more than `most`. */
export function numbersOf(builder: NetworkBuilder, term: Term, most: number): bigint[] | undefined {
  const columns = columnsOf(builder, term);
  return columns.length === 1 ? numbersIn(columns[0]!.cells) : totalsOf(columns, most, builder.meter);
}

function isConstant(columns: readonly Column[]): boolean {
  return columns.length === 1 && columns[0]!.variable === NO_VARIABLE;
}

function joined(builder: NetworkBuilder, operator: Operator, one: Column, other: Column): Column {
  return tabulated(builder, [one, other], ([left, right]) =>
    left === undefined || right === undefined ? undefined : OPERATIONS[operator](left, right),
  );
}

/** Any step of a portion or a region does for all of it, so the first stands for it. */
function read(builder: NetworkBuilder, reading: Reading): Column[] {
  if (reading.kind === 'input') {
    const { variable, inputs, regions } = builder.spaces.find((space) =>
      space.inputs.includes(reading.input),
    )!;
    const steps = regions.map((region) => firstStep(region, inputs.indexOf(reading.input)));
    return [{ variable, cells: steps.map((step) => (step < 0 ? undefined : BigInt(step))) }];
  }
  if (reading.kind === 'property') {
    const first = builder.firstOption[reading.group]!;
    const values = reading.values.map((value, index) => [first + index, value] as const);
    return byOption(builder, values, undefined, (value) => value);
  }
  const perUnit = reading.each === 'unit';
  return byOption(builder, reading.weights, 0n, (weight, units) =>
    perUnit ? weight * BigInt(units) : weight,
  );
}

/** A column for each variable of these options, with `otherwise` for its other values. */
function byOption<Value>(
  builder: NetworkBuilder,
  values: Iterable<readonly [number, Value]>,
  otherwise: Cell,
  cellOf: (value: Value, units: number) => Cell,
): Column[] {
  const columns = new Map<number, Cell[]>();
  for (const [option, value] of values) {
    const portions = builder.portions.get(option) ?? [{ value: builder.valueOfOption[option]!, units: [1] }];
    for (const portion of portions) {
      const variable = builder.variableOf[portion.value]!;
      if (!columns.has(variable))
        columns.set(variable, new Array<Cell>(builder.sizeOf(variable)).fill(otherwise));
      columns.get(variable)![portion.value - builder.firstValue[variable]!] = cellOf(value, portion.units[0]);
    }
    builder.meter.work(portions.length);
  }
  if (columns.size === 0) return [constantColumn(otherwise)];
  return Array.from(columns, ([variable, cells]) => ({ variable, cells }));
}
