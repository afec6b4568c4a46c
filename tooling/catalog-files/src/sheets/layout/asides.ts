// Rows amid a list that are no part of it: totals and notes.
import { quoted, type Remarks } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import { figureValue, markOf } from '../cells/figures.js';
import { glancePrice } from '../cells/money.js';
import type { Row } from '../cells/row.js';
import type { Header } from './headers.js';

const TOTAL =
  '((sub|grand|sous)[ -]?)?totals?|sum|(zwischen|gesamt|end)?summe|gesamt(preis|betrag)?|insgesamt|somme|suma';
const IS_TOTAL = new RegExp(
  `^(${TOTAL})( (price|cost|amount|général|general|ht|ttc|net|netto|brutto|(in|ex)cl\\b.*|\\(.*\\)))? ?:?$`,
);
const HAS_TOTAL = new RegExp(`(^| )(${TOTAL})\\b`);
const FOOTNOTE =
  /^([*†‡¹²³]+|\(\d\)|\d\)|(notes?|nb|n\.b\.|hinweis|anmerkung|stand|remarque|nota|source|quelle|updated) ?:) ?\S.* \S/i;
const SMALL_PRINT =
  /\b(prices?|vat|tax(es)?|valid|subject to|preise?|mwst|gültig|irrtümer|prix|tva|valables?|precios?|iva|válidos?)\b/i;

export function isSmallPrint(text: string): boolean {
  return FOOTNOTE.test(text) || (text.split(/\s+/).length > 3 && SMALL_PRINT.test(text));
}

function roughAmount(row: Row, column: number | undefined): number | undefined {
  const price = column === undefined ? undefined : glancePrice(row, column);
  const size = price && figureValue(price.figure, price.isStored ? '.' : markOf(price.figure))?.toNumber();
  return size && price.negative ? -size : size;
}

/** Tells sums by their formula, by their label alone, or by a looser label and an amount that adds up. */
function totalsAmong(header: Header, rows: readonly Row[]): Set<Row> {
  const price = header.index('price', 'basePrice');
  const totals = new Set<Row>();
  if (price === undefined) return totals;
  const labels = header.all('group', 'groupName', 'option', 'name', 'product', 'id', 'groupId');
  const isLabelled = (row: Row, pattern: RegExp): boolean =>
    labels.some(
      ({ index }) => /tot|sum|samt|somme/i.test(row.glance(index)) && pattern.test(folded(row.glance(index))),
    );
  const isOption = (row: Row): boolean =>
    row.glance(header.index('id', 'sku')) !== '' && row.glance(header.index('name', 'option')) !== '';
  let above = 0;
  const addsUp = (row: Row): boolean => {
    const amount = roughAmount(row, price) ?? NaN;
    let sum = 0;
    return rows
      .slice(Math.max(0, above - 1_000), above)
      .reverse()
      .some((each, at) => {
        sum += totals.has(each) ? 0 : (roughAmount(each, price) ?? 0);
        return at > 0 && amount > 0 && Math.abs(sum - amount) < 0.005;
      });
  };
  for (const row of rows) {
    const isTotal = isLabelled(row, IS_TOTAL) || (isLabelled(row, HAS_TOTAL) && addsUp(row));
    const isBareSum =
      row.stored(price).isSum === true &&
      (above === rows.length - 1 || row.filled.length === 1 || isLabelled(row, HAS_TOTAL));
    if (!isOption(row) && row.glance(price) !== '' && (isTotal || isBareSum)) totals.add(row);
    above++;
  }
  return totals;
}

/** `setOff` has the rows that follow an empty one. */
export function withoutAsides(
  header: Header,
  rows: readonly Row[],
  setOff: ReadonlySet<Row>,
  remarks: Remarks,
): Row[] {
  const totals = totalsAmong(header, rows);
  const tail = rows.slice(rows.findLastIndex((row) => row.filled.length > 1 && !totals.has(row)) + 1);
  const gapsMatter = rows.filter((row) => setOff.has(row)).length < Math.max(2, rows.length * 0.75);
  const footer = new Set(
    gapsMatter && tail.some((row) => setOff.has(row))
      ? tail.slice(tail.findIndex((row) => setOff.has(row)))
      : [],
  );
  const hasPrices = header.all('price', 'basePrice').length > 0;
  const isNote = (row: Row, text: string): boolean => {
    const words = text.split(/\s+/).length;
    if (isSmallPrint(text)) return true;
    return footer.has(row) && words > 2 && (hasPrices || /[.!]$/.test(text) || SMALL_PRINT.test(text));
  };
  return rows.filter((row) => {
    const text = row.texts.join(' ');
    // A note's sign or label may have a cell to itself.
    const isLabelled =
      row.filled.length === 2 && /^[*†‡]+$|:$/.test(row.glance(row.filled[0])) && FOOTNOTE.test(text);
    if (totals.has(row)) remarks.warn(row.place(), `The row ${quoted(text)} is a total, and was skipped.`);
    else if (isLabelled || (row.filled.length === 1 && isNote(row, text)))
      remarks.warn(row.place(), `${quoted(text)} is a note, and was skipped.`);
    else return true;
    return false;
  });
}
