import { fail, quoted, type Remarks } from '../../parsing/faults.js';
import type { Row } from '../cells/row.js';
import type { Field } from './column-names.js';
import type { Header } from './headers.js';

const FIRST_PART = /^[-+]?\D{0,4}\d{1,3}(\.\d{3})*$/;
const SECOND_PART = /^(\d{3}(\.\d+)?|\d\d)( ?\p{Sc}| [A-Z]{3})?$/u;
const PRICES: Field[] = ['price', 'basePrice', 'unitPrice'];
const WORDS: Field[] = [
  'description',
  'groupDescription',
  'note',
  'requires',
  'excludes',
  'image',
  'swatch',
  'when',
  'retired',
];
const NUMBERS: Field[] = [...PRICES, 'property', 'percent', 'per'];

/** In CSV, `1,250.00` without quotes is the two cells `1` and `250.00`. */
export function refuseSplitPrices(header: Header, rows: readonly Row[], remarks: Remarks): void {
  const { width } = header.row;
  const hasPaddedRows = rows.length > 1 && rows.every((row) => row.width > width);
  for (const { index } of header.all(...PRICES)) {
    const next = header.columns.find((column) => column.index === index + 1)?.field;
    const couldBeSplit = (row: Row): boolean =>
      FIRST_PART.test(row.glance(index)) && SECOND_PART.test(row.glance(index + 1));
    const holdsNumbers =
      (next !== undefined && NUMBERS.includes(next)) ||
      rows.some((row) => !couldBeSplit(row) && /^[\d.]+$/.test(row.glance(index + 1)));
    for (const row of rows.filter(couldBeSplit)) {
      const rest = row.glance(index + 1);
      const isOutOfPlace =
        (next !== undefined && WORDS.includes(next)) || (!holdsNumbers && /\D|^00+$/.test(rest));
      if (!isOutOfPlace && (row.width <= width || hasPaddedRows)) continue;
      const whole = quoted(`${row.glance(index)},${rest}`);
      remarks.attempt(() =>
        fail(
          row.place(index),
          `${whole} looks like one price that its comma has split. Put it in quotes, or if these are two cells, write the price with decimals.`,
        ),
      );
    }
  }
}
