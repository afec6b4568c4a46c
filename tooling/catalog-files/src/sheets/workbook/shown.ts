// What a spreadsheet shows of a number, given its format.
import Big from 'big.js';
import { dateFromSerial, format as formatted, getFormatInfo, isValidFormat } from 'numfmt';
import { currencyNamed } from '../cells/currencies.js';
import type { Stored } from '../cells/row.js';

const RETYPE = 'Format the cell as text and type it again.';
const DAYS_FROM_1900_TO_1904 = 1_462;

function dateCell(serial: number): Stored {
  const [year, month, day, hour, minute, second] = dateFromSerial(serial);
  const two = (part: number): string => String(part).padStart(2, '0');
  const time = Number.isInteger(serial) ? '' : `T${two(hour)}:${two(minute)}:${two(second)}`;
  return asDate(`${year}-${two(month)}-${two(day)}${time}`);
}

export function asDate(date: string): Stored {
  return { date, text: date, doubt: `The spreadsheet has made a date of this cell. ${RETYPE}` };
}

function currencyIn(format: string, text: string): string | undefined {
  const bracketed = /\[\$([^\]-]+)/.exec(format)?.[1];
  return currencyNamed(bracketed?.trim() ?? text.replace(/[\d\s.,'()+-]/g, ''));
}

export function shownNumber(held: number, format: string, countsFrom1904: boolean): Stored {
  if (!Number.isFinite(held)) return { doubt: `This cell holds no number. ${RETYPE}` };
  // A spreadsheet shows 15 digits, and what lies beyond them is the noise of binary fractions.
  const number = Number(held.toPrecision(15));
  if (Math.abs(number) >= 1e15)
    return { doubt: `The spreadsheet has cut this number to 15 digits. ${RETYPE}` };
  if (format === 'General' || format === '@' || !isValidFormat(format))
    return { number, text: String(number) };
  const { type, isDate, isPercent, maxDecimals, scale } = getFormatInfo(format);
  if (isDate) return dateCell(number + (countsFrom1904 ? DAYS_FROM_1900_TO_1904 : 0));
  if (type === 'scientific')
    return {
      number,
      text: String(number),
      doubt: `The spreadsheet has made the number ${number} of this cell. ${RETYPE}`,
    };
  const text = formatted(format, number, { nbsp: false }).trim();
  if (isPercent) return { text, percent: Big(number).times(100).round(maxDecimals).toNumber() };
  if (scale !== 1 || (text === '' && number !== 0))
    return {
      text: String(number),
      doubt: `The format of this cell hides or scales its number, ${number}. Clear the format.`,
    };
  const currency = currencyIn(format, text);
  const isRounded = type !== 'fraction' && /[0#?]/.test(format.replace(/"[^"]*"|\[[^\]]*\]/g, ''));
  const shown = isRounded ? Big(number).round(maxDecimals).toNumber() : number;
  return { text: text || '0', currency, number: shown, ...(shown !== number && { unrounded: number }) };
}
