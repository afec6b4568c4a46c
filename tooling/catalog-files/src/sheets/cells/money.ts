import { LIMITS, minorDigits } from '@configurator/shared-kernel';
import Big from 'big.js';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import { canMean, currencyNamed } from './currencies.js';
import {
  askForMark,
  type DecimalMark,
  figureValue,
  markOf,
  plainFigures,
  THOUSANDS_OR_DECIMALS,
} from './figures.js';
import { DASH } from './flags.js';
import type { Row } from './row.js';

/** A price whose currency, and so its number of decimals, may not be known yet. */
export interface WrittenPrice {
  readonly text: string;
  readonly place: Place;
  readonly negative: boolean;
  /** Digits with their points and commas. */
  readonly figure: string;
  readonly currency?: string;
  /** A workbook held it as a number, so its point is a decimal one. */
  readonly isStored?: boolean;
}

const PRICE =
  /^([-+]?) ?([^\d.,+ -]*\.??) ?([-+]?) ?([.,]?\d(?:[\d.,' ]*\d)?)(?:[.,]-+)? ?([^\d.,+ -]*\.?)(-?)$/;
const FREE = new RegExp(
  `^(${[
    'included|incl?|free|free of charge|n/?c|no (extra )?(charge|cost)|f\\.?o\\.?c|standard|std',
    'inklusive|inkl|inbegriffen|enthalten|kostenlos|kostenfrei|gratis|ohne aufpreis|serie|serienmäßig',
    'incluse?|compris|gratuite?|offerte?|sans (frais|supplément)|(de )?série',
    'incluid[oa]|gratuit[oa]|sin (cargo|coste|costo)|de serie',
  ].join('|')})\\.?$`,
);
const NOT_SOLD =
  /^(n\/a|n\.?a\.?|not available|unavailable|nicht (verfügbar|lieferbar)|non disponible|indisponible|no disponible)$/;

export function saysNotSold(text: string): boolean {
  return DASH.test(text) || (!/\d/.test(text) && NOT_SOLD.test(folded(text)));
}

function notAPrice({ place, text }: Pick<WrittenPrice, 'place' | 'text'>): never {
  return fail(place, `${quoted(text)} is not a price. Write one such as 1234.50, or 0 for free.`);
}

function writtenPrice(text: string, place: Place): WrittenPrice | undefined {
  const parts = PRICE.exec(plainFigures(text).replace(/^\((.*)\)$/, '-$1'));
  if (!parts) return FREE.test(folded(text)) ? { text, place, negative: false, figure: '0' } : undefined;
  const [, first, before = '', second, figure = '', after = '', last] = parts;
  const signs = [first, second, last].join('');
  const currency = currencyNamed(before + after);
  if (signs.length > 1 || (before + after !== '' && !currency)) return undefined;
  return { text, place, negative: signs === '-', figure, currency };
}

/** Undefined for a cell that holds no price. */
export function glancePrice(row: Row, column: number): WrittenPrice | undefined {
  const [text, place] = [row.glance(column), row.place(column)];
  const { number, currency } = row.stored(column);
  if (number === undefined) return writtenPrice(text, place);
  return { text, place, currency, negative: number < 0, figure: Big(number).abs().toFixed(), isStored: true };
}

export function priceIn(row: Row, column: number): WrittenPrice {
  const { number, percent } = row.stored(column);
  if (percent !== undefined) fail(row.place(column), 'This cell holds a percentage, which is not a price.');
  const text = number === undefined ? row.text(column) : '';
  return glancePrice(row, column) ?? notAPrice({ text, place: row.place(column) });
}

/** `given` is the user's word on the decimal mark, and `usual` what the neighbouring cells show. */
export function minorUnits(
  price: WrittenPrice,
  digits: number,
  given?: DecimalMark,
  usual?: DecimalMark,
): number {
  const { figure, place, text } = price;
  const known = price.isStored ? '.' : (markOf(figure) ?? given);
  // Beside 12.50, 1.250 has a decimal too many to be a fraction, and the wrong mark for thousands.
  const isOpen = usual === undefined ? digits > 0 : digits < 3 && figure.includes(usual);
  if (!known && isOpen && THOUSANDS_OR_DECIMALS.test(figure)) askForMark(text, place);
  const amount = (figureValue(figure, known ?? usual) ?? notAPrice(price)).times(10 ** digits);
  if (!amount.eq(amount.round()))
    fail(place, `${quoted(text)} has more than the ${digits} decimals of its currency. Round it.`);
  if (amount.gt(LIMITS.amount)) fail(place, `${quoted(text)} is more than an amount can be.`);
  return price.negative ? 0 - amount.toNumber() : amount.toNumber();
}

/** One price by itself, in minor units. */
export function readAmount(text: string, currency: string, decimal?: DecimalMark, place: Place = {}): number {
  const price = writtenPrice(text, place) ?? notAPrice({ text, place });
  if (price.currency && !canMean(price.currency, currency))
    fail(place, `${quoted(text)} is not in ${currency}.`);
  return minorUnits(price, minorDigits(currency), decimal);
}

export function priceText(amount: number, digits: number): string {
  // A fourth decimal keeps 1.500 dinars from reading as thousands.
  const decimals = digits === 3 ? 4 : digits;
  return Big(`${amount}e-${digits}`).toFixed(decimals);
}
