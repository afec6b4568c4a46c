/** Columns that add up to at most zero, as the network's sums. Those work in doubles, so not all columns fit. */
import { OPERATIONS } from '../arithmetic/intervals.js';
import type { Meter } from '../support/meter.js';
import type { NetworkBuilder, PlaceOf } from './builder.js';
import { type Column, NO_VARIABLE, numbersIn, variablesOf } from './columns.js';
import { has, type Sum } from './network.js';
import { constant, type Plain } from './plain.js';

/** It leaves room for a total's or a flag's weight, and for differences. */
const LARGEST_TOTAL = 2n ** 50n;

function totalOf(columns: readonly Column[], end: 'min' | 'max'): bigint {
  const ends = columns.map(({ cells }) => cells.map((cell) => cell ?? 0n).reduce(OPERATIONS[end]));
  return ends.reduce(OPERATIONS.add, 0n);
}

export function totalAt(columns: readonly Column[], placeOf: PlaceOf): bigint {
  return columns.reduce((sum, { variable, cells }) => sum + (cells[placeOf(variable)] ?? 0n), 0n);
}

export function fitsDoubles(columns: readonly Column[]): boolean {
  const sizes = columns.map((column) => OPERATIONS.max(totalOf([column], 'max'), -totalOf([column], 'min')));
  return sizes.reduce(OPERATIONS.add, 0n) <= LARGEST_TOTAL;
}

/** What the columns can add up to, ascending. Undefined if that is more than `most` numbers. */
export function totalsOf(columns: readonly Column[], most: number, meter: Meter): bigint[] | undefined {
  let totals = new Set([0n]);
  for (const column of columns) {
    const next = new Set<bigint>();
    for (const cell of numbersIn(column.cells)) {
      meter.work(4 * totals.size);
      for (const total of totals) next.add(total + cell);
      if (next.size > most) return undefined;
    }
    totals = next;
  }
  return numbersIn(totals);
}

/** Defines the variable: each list of columns adds up to at most zero. A missing cell counts as zero. */
export function addSums(
  builder: NetworkBuilder,
  variable: number,
  lists: readonly (readonly Column[])[],
): void {
  const sums = lists.map((columns): Sum => {
    const varying = columns.filter((column) => column.variable !== NO_VARIABLE);
    const constants = columns.filter((column) => column.variable === NO_VARIABLE);
    return {
      scope: varying.map((column) => column.variable),
      weights: varying.map(({ cells }) => Float64Array.from(cells, (cell) => Number(cell ?? 0n))),
      most: Number(-totalOf(constants, 'min')),
    };
  });
  builder.sums.push(...sums);
  builder.definitions.set(variable, { kind: 'sums', sums });
}

/** Holds if features of distinct variables add up to at most the bound. */
export function atMost(builder: NetworkBuilder, features: readonly Column[], bound: bigint): Plain {
  const [least, most] = [totalOf(features, 'min'), totalOf(features, 'max')];
  if (most <= bound || least > bound) return constant(most <= bound);
  const variable = builder.addVariable(2);
  const opposites = features.map((each) => ({ ...each, cells: each.cells.map((cell) => -(cell ?? 0n)) }));
  // Each value of the flag weighs so that its own sum asks for the bound, and the other for nothing.
  addSums(builder, variable, [
    [...features, { variable, cells: [-most, -bound] }],
    [...opposites, { variable, cells: [bound + 1n, least] }],
  ]);
  builder.derive(variable, variablesOf(features), (placeOf) => Number(totalAt(features, placeOf) <= bound));
  return has(builder.firstValue[variable]! + 1);
}
