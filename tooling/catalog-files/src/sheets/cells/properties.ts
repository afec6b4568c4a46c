// A property is a number, a text, or a list such as `AM4 | AM5`. JSON says what those forms cannot.
import type { Option } from '@configurator/contracts';
import { z } from 'zod';
import { NUMBER, type PageCell } from './codecs.js';
import { type DecimalMark, markInColumn, numberIn } from './figures.js';
import type { Row } from './row.js';

type Property = NonNullable<Option['properties']>[string];

const spelledOut = z.union([z.string(), z.array(z.string())]);

function fromJson(text: string): Property | undefined {
  try {
    return /^["[]/.test(text) ? spelledOut.safeParse(JSON.parse(text)).data : undefined;
  } catch {
    return undefined;
  }
}

/** Of one group. Beside a text, 1700 is a text too, and beside a list, a text is a list of one. */
export function readProperties(
  rows: readonly Row[],
  column: number,
  decimal?: DecimalMark,
): (Property | undefined)[] {
  const texts = rows.map((row) => row.text(column));
  const explicit = texts.map(fromJson);
  const plain = rows.filter((_, at) => texts[at] !== '' && explicit[at] === undefined);
  const hasList = plain.some((row) => row.glance(column).includes('|'));
  const hasText = plain.some((row) => numberIn(row, column, '.') === undefined);
  const mark = decimal ?? markInColumn(plain, column);
  return rows.map((row, at) => {
    const text = texts[at] ?? '';
    if (text === '' || explicit[at] !== undefined) return explicit[at];
    if (hasList)
      return text
        .split('|')
        .map((item) => item.trim())
        .filter(Boolean);
    return hasText ? text : numberIn(row, column, mark);
  });
}

/** `isMixed` if the group has values of several types for this property. */
export function propertyCell(value: Property, isMixed: boolean): PageCell {
  if (typeof value === 'number') return NUMBER.write(value);
  const isPlain = (text: string): boolean => /^[^\s"[|]([^|]*[^\s|])?$/.test(text);
  if (typeof value === 'string')
    return !isMixed && isPlain(value) && /\p{L}/u.test(value) ? value : JSON.stringify(value);
  if (isMixed || value.length === 0 || !value.every(isPlain)) return JSON.stringify(value);
  return value.join(' | ') + (value.length === 1 ? ' |' : '');
}
