// Numbers as people type them, with either decimal mark and with or without thousands separators.
import Big from 'big.js';
import { fail, type Place, quoted } from '../../parsing/faults.js';
import type { Row } from './row.js';

export type DecimalMark = '.' | ',';

export const THOUSANDS_OR_DECIMALS = /^[1-9]\d{0,2}[.,]\d{3}$/;
const NUMBER = /^([-+]?)((?:0|[1-9](?:[\d.,' ]{0,40}\d)?)(?:[.,]\d+)?)$/;

/** With the usual forms of spaces, signs, apostrophes and digits. */
export function plainFigures(text: string): string {
  return text.slice(0, 100).normalize('NFKC').replace(/\s+/g, ' ').replace(/[−–—]/g, '-').replace(/’/g, "'");
}

/** The decimal mark, if the figure itself tells it. */
export function markOf(figure: string): DecimalMark | undefined {
  const last = /[.,](?=\d*$)/.exec(figure)?.[0] as DecimalMark | undefined;
  if (last === undefined || THOUSANDS_OR_DECIMALS.test(figure)) return undefined;
  if (figure.indexOf(last) === figure.lastIndexOf(last)) return last;
  return last === '.' ? ',' : '.';
}

/** The one mark that a column's figures show. */
export function usualMark(figures: readonly string[]): DecimalMark | undefined {
  const marks = new Set(figures.flatMap((figure) => markOf(figure) ?? []));
  return marks.size === 1 ? [...marks][0] : undefined;
}

export function askForMark(text: string, place: Place): never {
  return fail(place, `${quoted(text)} may be thousands or a fraction. Say which mark is the decimal one.`, {
    setting: 'decimal',
    choices: ['.', ','],
  });
}

/** Undefined if its digits are not grouped as a number's are. */
export function figureValue(figure: string, mark: DecimalMark | undefined): Big | undefined {
  const [whole = '', fraction = '', ...more] = mark ? figure.split(mark) : [figure];
  const isGrouped = /^(\d*|[1-9]\d{0,2}(?:([.,' ])\d{2,3})*[.,' ]\d{3})$/.test(whole);
  if (!isGrouped || more.length > 0 || /\D/.test(fraction)) return undefined;
  return Big(`0${whole.replace(/\D/g, '')}.${fraction}0`);
}

/** Of the cells of a column that are typed as numbers. */
export function markInColumn(rows: readonly Row[], column: number): DecimalMark | undefined {
  const typed = rows.filter((row) => row.stored(column).number === undefined);
  return usualMark(typed.flatMap((row) => NUMBER.exec(plainFigures(row.glance(column)))?.[2] ?? []));
}

/** Undefined for a cell that holds no number. `007` is none. */
export function numberIn(row: Row, column: number, decimal: DecimalMark | undefined): number | undefined {
  const text = row.text(column);
  const { number } = row.stored(column);
  if (number !== undefined) return /^0\d/.test(text) ? undefined : number;
  const [, sign, figure] = NUMBER.exec(plainFigures(text)) ?? [];
  if (figure === undefined) return undefined;
  const mark = markOf(figure) ?? decimal;
  if (!mark && THOUSANDS_OR_DECIMALS.test(figure)) askForMark(text, row.place(column));
  const size = figureValue(figure, mark)?.toNumber();
  return size && sign === '-' ? -size : size;
}

/** A fourth decimal keeps 1.125 from reading as thousands. */
export function figureText(number: number): string {
  const text = Big(number).toFixed();
  return THOUSANDS_OR_DECIMALS.test(text.replace('-', '')) ? `${text}0` : text;
}
