import { type Fault, faultAt, type OptionIdentity, type Path, type Term } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import { mostUnits } from '../values/value.js';
import type { Input, ProductDefinition } from './definition.js';
import { shortfallsOf } from './grids.js';
import { offeredGroups } from './offered-groups.js';
import { amountsIn, type Charge, isTakenOf, type PriceList } from './price-list.js';
import { type Range, rangeOf, reachOf } from './term-range.js';

const MOST = Number.MAX_SAFE_INTEGER;

type Ranges = (term: Term) => Range | undefined;

/** The base or an option, at the amount and the quantity that take it furthest from zero. */
interface Line {
  readonly option?: OptionIdentity;
  readonly amount: number;
  readonly units: number;
}

function linesOf({ base, options = {}, overrides = [] }: PriceList, catalog: OptionProvider): Line[] {
  const largest = new Map<OptionIdentity, number>();
  for (const amounts of [options, ...overrides.map((override) => override.options)])
    for (const [option, amount] of amountsIn(amounts))
      largest.set(option, Math.max(largest.get(option) ?? 0, Math.abs(amount)));
  const unitsOf = (option: OptionIdentity): number => catalog.option(option)?.definition.quantity?.max ?? 1;
  return [
    { amount: base, units: 1 },
    ...Array.from(largest, ([option, amount]) => ({ option, amount, units: unitsOf(option) })),
  ];
}

function sumOf(amounts: readonly number[]): number {
  return amounts.reduce((sum, amount) => sum + amount, 0);
}

function chargeReach(charge: Charge, lines: readonly Line[], ranges: Ranges): number {
  switch (charge.kind) {
    case 'amount':
      return Math.ceil(Math.abs(charge.amount) * (charge.per ? reachOf(ranges(charge.per)) : 1)) || 0;
    case 'percent':
      return sumOf(
        lines
          .filter(({ option }) => isTakenOf(charge.of, option))
          .map(({ amount, units }) => Math.ceil((amount * Math.abs(charge.percent)) / 100) * units),
      );
    case 'grid':
      return charge.grid.amounts.flat().reduce((most, amount) => Math.max(most, Math.abs(amount)), 0);
  }
}

function inputsReach(list: PriceList, inputs: readonly Input[]): number {
  const priced = new Map(Object.entries(list.inputs ?? {}));
  return sumOf(
    inputs.map((input) => {
      const { amount = 0, perUnit = 0 } = priced.get(input.id) ?? {};
      return Math.abs(amount) + Math.ceil(mostUnits(input) * Math.abs(perUnit));
    }),
  );
}

/** Every total, and every difference between two totals, must be an exact integer. */
function overflowFaults(
  list: PriceList,
  path: Path,
  lines: Line[],
  ranges: Ranges,
  inputs: readonly Input[],
): Fault[] {
  const { currency, options = {}, overrides = [], surcharges = [] } = list;
  const fault = (place: Path, subject: string): Fault[] => {
    const message = `${subject} could add up to more than ${MOST}, past which sums are not exact.`;
    return [faultAt([...path, ...place], 'INVALID_PRICE', message, { currency })];
  };
  const { option, amount, units } = lines.find((line) => line.amount * line.units > MOST) ?? {};
  if (option) {
    const override = overrides.findIndex((each) => Math.abs(each.options[option] ?? 0) === amount);
    const owner = Math.abs(options[option] ?? 0) === amount ? [] : ['overrides', override];
    return fault([...owner, 'options', option], `In ${currency}, ${units} units of "${option}"`);
  }
  const charges = surcharges.map(({ charge }) => chargeReach(charge, lines, ranges));
  const index = charges.findIndex((reach) => reach > MOST);
  if (index >= 0) return fault(['surcharges', index], `The ${currency} surcharge "${surcharges[index]?.id}"`);
  const total =
    sumOf(lines.map((line) => line.amount * line.units)) + sumOf(charges) + inputsReach(list, inputs);
  return total > MOST ? fault([], `The ${currency} amounts`) : [];
}

function coverageFaults({ surcharges = [], currency }: PriceList, path: Path, ranges: Ranges): Fault[] {
  return surcharges.flatMap(({ id, charge }, at) =>
    charge.kind !== 'grid'
      ? []
      : shortfallsOf(charge.grid, ranges).map(({ index, last, most }) => {
          const term = charge.grid.by[index];
          const subject = term?.kind === 'input' ? `"${term.input}"` : 'its term';
          const message = `The ${currency} grid "${id}" ends at ${last}, but ${subject} goes up to ${most}.`;
          const place = [...path, 'surcharges', at, 'grid', 'upTo', index];
          return faultAt(place, 'INVALID_PRICE', message, { currency });
        }),
  );
}

/** Where amounts, or the quantities of parts, go wrong for some of the numbers that a shopper can choose. */
export function priceFaults(product: ProductDefinition, catalog: OptionProvider): Fault[] {
  const { prices = [], parts = [], inputs = [] } = product;
  const groups = offeredGroups(product, catalog);
  const ranges: Ranges = (term) => rangeOf(term, groups, inputs);
  return [
    ...prices.flatMap((list, index) => [
      ...coverageFaults(list, ['prices', index], ranges),
      ...overflowFaults(list, ['prices', index], linesOf(list, catalog), ranges, inputs),
    ]),
    ...parts.flatMap(({ sku, quantity }, index) => {
      if (!quantity || reachOf(ranges(quantity)) <= MOST) return [];
      const message = `The quantity of the part "${sku}" could be more than ${MOST}.`;
      return faultAt(['parts', index, 'quantity'], 'INVALID_TERM', message);
    }),
  ];
}
