import type { Formats } from './formats.js';

export type Reading =
  | { readonly kind: 'number'; readonly value: number }
  | { readonly kind: 'ambiguous'; readonly whole: number; readonly fraction: number }
  | { readonly kind: 'unreadable' };

const DECIMAL = /^-?(\d+([.,]\d*)?|[.,]\d+)$/;
/** "1.500", "12,000": one mark before three digits may be a decimal mark, or group thousands. */
const TWO_WAYS = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
/** "1 500", "1.500,5", "1,50,000": groups with one mark, then perhaps decimals after another. */
const GROUPED = /^(-?[1-9]\d{0,2}(?:([., ])\d{2,3})(?:\2\d{2,3})*)(?<=\d{3})(?:(?!\2)[.,](\d+))?$/;

/** With Latin digits and signs, and a plain space for each mark that only ever groups. */
function normalised(text: string, formats: Formats): string {
  let latin = text.normalize('NFKC').replaceAll(/\p{Cf}/gu, '');
  for (let digit = 0; digit < 10; digit++) latin = latin.replaceAll(formats.number(digit), String(digit));
  return latin
    .trim()
    .replace('−', '-')
    .replace('٫', '.')
    .replaceAll(/[\s'’٬]/g, ' ');
}

/** Reads a typed number. The other decimal mark is taken too where it can mean nothing else, as a keypad may have no choice. */
export function readNumber(typed: string, formats: Formats): Reading {
  const text = normalised(typed, formats);
  const ownMark = normalised(formats.number(0.5), formats).charAt(1);
  if (DECIMAL.test(text)) {
    const value = Number(text.replace(',', '.'));
    if (text.includes(ownMark) || !TWO_WAYS.test(text)) return { kind: 'number', value };
    return { kind: 'ambiguous', whole: Number(text.replace(/[.,]/, '')), fraction: value };
  }
  const [, whole, , decimals = '0'] = GROUPED.exec(text) ?? [];
  if (whole === undefined) return { kind: 'unreadable' };
  return { kind: 'number', value: Number(`${whole.replaceAll(/[., ]/g, '')}.${decimals}`) };
}
