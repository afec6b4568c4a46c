/**
 * A column is a number for each value of one variable. Arithmetic within a variable is done value by value, and
 * costs nothing later. Between variables it goes through features, so that it never meets two equal options.
 */
import { increasing } from '../arithmetic/intervals.js';
import { range } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { ACCEPT, has } from './network.js';
import { constant, type Plain } from './plain.js';

/** Undefined stands for missing. */
export type Cell = bigint | undefined;

export interface Column {
  readonly variable: number;
  readonly cells: readonly Cell[];
}

/** The variable of a constant, which has one cell. */
export const NO_VARIABLE = -1;

export function constantColumn(cell: Cell): Column {
  return { variable: NO_VARIABLE, cells: [cell] };
}

export function mapped({ variable, cells }: Column, change: (cell: bigint) => Cell): Column {
  return { variable, cells: cells.map((cell) => (cell === undefined ? undefined : change(cell))) };
}

export function variablesOf(columns: readonly Column[]): number[] {
  return [...new Set(columns.map(({ variable }) => variable))].filter((variable) => variable !== NO_VARIABLE);
}

/** Ascending, without the missing. */
export function numbersIn(cells: Iterable<Cell>): bigint[] {
  return [...new Set(cells)].filter((cell) => cell !== undefined).sort(increasing);
}

export function ranked(cells: readonly Cell[]): { distinct: Cell[]; places: Int32Array } {
  const distinct = [...(cells.includes(undefined) ? [undefined] : []), ...numbersIn(cells)];
  const placeOf = new Map(distinct.map((cell, place) => [cell, place]));
  return { distinct, places: Int32Array.from(cells, (cell) => placeOf.get(cell)!) };
}

/** The same numbers, over a variable that has one value for each of them. */
export function featureOf(builder: NetworkBuilder, column: Column): Column {
  const { distinct, places } = ranked(column.cells);
  const source = column.variable;
  builder.meter.work(8 * places.length);
  if (distinct.length === 1) return constantColumn(distinct[0]);
  if (places.length === 2) return column;
  const isHelper = (builder.definitions.get(source)?.kind ?? 'portions') !== 'portions';
  if (isHelper && distinct.length === places.length) return column;
  const key = `${source} ${places.join()}`;
  let variable = builder.features.get(key);
  if (variable === undefined) {
    variable = builder.addVariable(distinct.length);
    builder.features.set(key, variable);
    builder.definitions.set(variable, { kind: 'feature', source, places });
    builder.derive(variable, [source], (placeOf) => places[placeOf(source)]!);
    addProjection(builder, source, variable, places);
  }
  return { variable, cells: distinct };
}

/** Says that each value of `fine` goes with the value of `coarse` at its place. */
export function addProjection(
  builder: NetworkBuilder,
  fine: number,
  coarse: number,
  places: Int32Array,
): void {
  const { nodes, firstValue } = builder;
  const members = range(0, builder.sizeOf(coarse)).map((): number[] => []);
  places.forEach((place, index) => members[place]!.push(firstValue[fine]! + index));
  const start = nodes.open(coarse);
  members.forEach((values, place) => {
    const inner = nodes.open(fine);
    for (const value of values) nodes.edge(value, ACCEPT);
    nodes.edge(firstValue[coarse]! + place, nodes.close(inner, places.length));
  });
  builder.diagrams.push({ scope: [coarse, fine], root: nodes.close(start, members.length) });
}

/** Holds if the column's cell passes the test. */
export function where(builder: NetworkBuilder, column: Column, test: (cell: Cell) => boolean): Plain {
  const { variable, cells } = featureOf(builder, {
    ...column,
    cells: column.cells.map((cell) => BigInt(test(cell))),
  });
  if (variable === NO_VARIABLE) return constant(cells[0] === 1n);
  return has(builder.firstValue[variable]! + cells.indexOf(1n));
}
