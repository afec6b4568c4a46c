import { LIMITS, minorDigits } from '@configurator/shared-kernel';
import Big from 'big.js';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import type { Context } from '../../parsing/reading.js';
import { canMean, currencyNamed, isSign, usualCurrency } from './currencies.js';
import type { Column } from '../layout/headers.js';
import type { Row } from './row.js';

interface Written {
  readonly row: Row;
  readonly text: string;
  readonly place: Place;
  readonly negative: boolean;
  /** Digits with their points and commas. */
  readonly figure: string;
  readonly currency?: string;
  /** The decimal mark, if the figure itself tells it. */
  readonly mark?: string;
}

interface PriceColumn {
  readonly currency: string;
  readonly amounts: ReadonlyMap<Row, number>;
}

const PRICE =
  /^([-+]?) ?([^\d.,+ -]*\.??) ?([-+]?) ?([.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-+)? ?([^\d.,+ -]*\.?)(-?)$/;
const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2}[.,]\d{3}$/;

function markOf(figure: string): string | undefined {
  const last = /[.,](?=\d*$)/.exec(figure)?.[0];
  if (last === undefined || THOUSANDS_OR_DECIMALS.test(figure)) return undefined;
  if (figure.indexOf(last) === figure.lastIndexOf(last)) return last;
  return last === '.' ? ',' : '.';
}

function notAPrice({ place, text }: Pick<Written, 'place' | 'text'>): never {
  return fail(place, `${quoted(text)} is not a price. Write one such as 1234.50, or leave the cell empty.`);
}

function writtenIn(row: Row, column: number): Written | undefined {
  const number = row.storedNumber(column);
  const text = number === undefined ? row.text(column) : String(number);
  if (/^[-–—]?$/.test(text)) return undefined;
  const place = row.place(column);
  const plain = text
    .slice(0, 100)
    .normalize('NFKC')
    .replace(/\s+/g, ' ')
    .replace(/[−–—]/g, '-')
    .replace(/’/g, "'")
    .replace(/^\((.*)\)$/, '-$1');
  const [, first, before = '', second, figure = '', after = '', last] =
    PRICE.exec(plain) ?? notAPrice({ place, text });
  const signs = [first, second, last].join('');
  const currency = currencyNamed(before + after);
  if (signs.length > 1 || (before + after !== '' && !currency)) notAPrice({ place, text });
  const mark = number === undefined ? markOf(figure) : '.';
  return { row, text, place, negative: signs === '-', figure, currency, mark };
}

function minorUnits(price: Written, digits: number, usualMark: string | undefined): number {
  const { figure, place, text } = price;
  const mark = price.mark ?? usualMark;
  if (mark === undefined && digits > 0 && THOUSANDS_OR_DECIMALS.test(figure))
    fail(
      place,
      `${quoted(text)} may be thousands or a fraction. Say which with --decimal point or --decimal comma.`,
    );
  const [whole = '', fraction = '', ...more] = mark ? figure.split(mark) : [figure];
  const isGrouped = /^(\d*|[1-9]\d{0,2}(?:([.,' ])\d{2,3})*[.,' ]\d{3})$/.test(whole);
  if (!isGrouped || more.length > 0 || /\D/.test(fraction)) notAPrice(price);
  const amount = Big(`0${whole.replace(/\D/g, '')}.${fraction}0`).times(10 ** digits);
  if (!amount.eq(amount.round()))
    fail(place, `${quoted(text)} has more than the ${digits} decimals of its currency. Round it.`);
  if (amount.gt(LIMITS.amount)) fail(place, `${quoted(text)} is more than an amount can be.`);
  return price.negative ? 0 - amount.toNumber() : amount.toNumber();
}

function currencyOf(
  claims: readonly Pick<Written, 'place' | 'currency'>[],
  fallback?: string,
): string | undefined {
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

/** Reads a column as a whole, since one cell's currency sign or decimal comma speaks for the others. */
export function readPrices(
  header: Row,
  column: Column,
  rows: readonly Row[],
  { remarks, decimal, currency: fallback }: Context,
): PriceColumn | undefined {
  const place = header.place(column.index);
  const prices = rows.flatMap((row) => remarks.attempt(() => writtenIn(row, column.index)) ?? []);
  const currency = currencyOf([{ place, currency: column.currency }, ...prices], fallback);
  if (!currency && prices.length === 0) return undefined;
  if (!currency)
    fail(
      place,
      'The currency of these prices is not clear. Name the column "Price (EUR)", or use --currency EUR.',
    );
  const typed = prices.filter(({ row }) => row.storedNumber(column.index) === undefined);
  const marks = new Set(typed.flatMap(({ mark }) => mark ?? []));
  const usualMark = decimal ?? (marks.size === 1 ? [...marks][0] : undefined);
  const digits = minorDigits(currency);
  const amounts = new Map<Row, number>();
  for (const price of prices)
    remarks.attempt(() => amounts.set(price.row, minorUnits(price, digits, usualMark)));
  return { currency, amounts };
}

export function priceText(amount: number, digits: number): string {
  // A fourth decimal keeps 1.500 dinars from reading as thousands.
  const decimals = digits === 3 ? 4 : digits;
  return Big(`${amount}e-${digits}`).toFixed(decimals);
}
