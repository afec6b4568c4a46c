/** A rate says which of an option's conditions hold, with a bit for each. */
import { intervalOfSteps, verdictOf } from '../arithmetic/intervals.js';
import { readingsIn, termsIn } from '../arithmetic/walks.js';
import type { Model, Range } from '../model.js';
import { combinations } from '../support/lists.js';
import type { NetworkBuilder } from './builder.js';
import { type Cell, featureOf } from './columns.js';
import type { Extents } from './extents.js';
import { lacks } from './network.js';

/** Those that so many units of the option may have. The units alone settle a volume tier. */
export function ratesOf(
  { rates, conditions }: Model,
  option: number,
  units: Range,
  extents: Extents,
): number[] {
  const bits = (rates?.get(option) ?? []).map((index, bit) => {
    const condition = conditions[index]!;
    const mayBeMissing = termsIn(condition)
      .flatMap(readingsIn)
      .some(({ kind }) => kind !== 'sum');
    const holds = mayBeMissing
      ? undefined
      : verdictOf(condition, (reading) => extents.given(reading, option, intervalOfSteps(units)!));
    return holds === undefined ? [0, 2 ** bit] : [Number(holds) * 2 ** bit];
  });
  return combinations(bits).map((parts) => parts.reduce((rate, part) => rate + part, 0));
}

/** Ties each portion to the conditions of its rate. */
export function requireRates(builder: NetworkBuilder, { rates }: Model, conditions: readonly number[]): void {
  const meanings = new Map<string, { number: bigint; literals: number[] }>();
  const columns = new Map<number, Cell[]>();
  for (const [option, own] of rates ?? []) {
    for (const { value, rate } of builder.portions.get(option)!) {
      const literals = own.map((condition, bit) => conditions[condition]! ^ (~(rate >> bit) & 1));
      const meaning = meanings.get(literals.join()) ?? { number: BigInt(meanings.size), literals };
      meanings.set(literals.join(), meaning);
      const variable = builder.variableOf[value]!;
      if (!columns.has(variable))
        columns.set(variable, new Array<Cell>(builder.sizeOf(variable)).fill(undefined));
      columns.get(variable)![value - builder.firstValue[variable]!] = meaning.number;
    }
  }
  const literalsOf = [...meanings.values()].map(({ literals }) => literals);
  for (const [variable, cells] of columns) {
    const feature = featureOf(builder, { variable, cells });
    feature.cells.forEach((number, place) => {
      const otherwise = lacks(builder.firstValue[feature.variable]! + place);
      for (const literal of literalsOf[Number(number)] ?? []) builder.addClause([otherwise, literal]);
    });
  }
}
