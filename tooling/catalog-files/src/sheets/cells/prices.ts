import { minorDigits } from '@configurator/shared-kernel';
import { fail, type Place, type Question, type Remarks } from '../../parsing/faults.js';
import type { Context } from '../../parsing/reading.js';
import { canMean, isSign, usualCurrency } from './currencies.js';
import { usualMark } from './figures.js';
import { minorUnits, priceIn, saysNotSold, type WrittenPrice } from './money.js';
import type { Row } from './row.js';

export type CellAt = readonly [row: Row, column: number];

/** A header or a title, which may name the currency of the prices below it. */
export type Claim = Pick<WrittenPrice, 'place' | 'currency'>;

export interface Prices {
  readonly currency: string;
  /** For each cell; undefined for one that is empty or says "not sold". */
  readonly amounts: readonly (number | undefined)[];
}

export const WHICH_CURRENCY: Question = { setting: 'currency', choices: ['EUR', 'USD', 'GBP'] };

function currencyOf(claims: readonly Claim[], fallback?: string): string | undefined {
  const places = new Map<string, Place>();
  for (const { currency, place } of claims)
    if (currency && !places.has(currency)) places.set(currency, place);
  const named = [...places.keys()];
  const currency = named.find((each) => !isSign(each)) ?? fallback ?? usualCurrency(named[0] ?? '');
  for (const [other, place] of places)
    if (currency && !canMean(other, currency))
      fail(place, `This is in ${other}, but its column is in ${currency}. Give each currency a column.`);
  return currency;
}

function warnOfRounding(cells: readonly CellAt[], remarks: Remarks): void {
  const [first, ...others] = cells.filter(([row, column]) => row.stored(column).unrounded !== undefined);
  if (!first) return;
  const [row, column] = first;
  const more = others.length > 0 ? `, and so were ${others.length} more` : '';
  remarks.warn(
    row.place(column),
    `${row.stored(column).unrounded} was rounded to ${row.glance(column)}, as it is shown${more}.`,
  );
}

/** Reads a column or a grid as a whole, since one cell's currency sign or decimal comma speaks for the others. */
export function readPrices(
  headings: readonly [Claim, ...Claim[]],
  cells: readonly CellAt[],
  { remarks, decimal, currency: fallback }: Context,
): Prices | undefined {
  const prices = cells.map(([row, column]) => {
    const text = row.glance(column);
    const isBlank = row.stored(column).number === undefined && (text === '' || saysNotSold(text));
    return isBlank ? undefined : remarks.attempt(() => priceIn(row, column));
  });
  const written = prices.filter((price) => price !== undefined);
  const currency = currencyOf([...headings, ...written], fallback);
  if (!currency && written.length === 0) return undefined;
  if (!currency) fail(headings[0].place, 'The currency of these prices is not clear.', WHICH_CURRENCY);
  warnOfRounding(cells, remarks);
  const usual = usualMark(written.flatMap(({ isStored, figure }) => (isStored ? [] : figure)));
  const digits = minorDigits(currency);
  const amounts = prices.map(
    (price) => price && remarks.attempt(() => minorUnits(price, digits, decimal, usual)),
  );
  return { currency, amounts };
}
