// Magento packs a bundle's choices into one cell: `name=Strap,type=radio,required=1,sku=S1,…|name=Strap,…`.
import Big from 'big.js';
import { fail, quoted } from '../../parsing/faults.js';
import { readAmount } from '../cells/money.js';
import type { Row } from '../cells/row.js';
import { groupedBy } from '../read/fields.js';
import type { Choice, Extra } from './listing.js';
import type { ShopSheet } from './shop-sheet.js';

type Entry = ReadonlyMap<string, string>;

/** Gives the product of a SKU as an option, if the file has its row. */
export type ExtraOf = (sku: string) => Extra | undefined;

const MOST_UNITS = 99;

export function entriesIn(text: string): Entry[] {
  const pairsOf = (entry: string): [string, string][] =>
    entry
      .split(/,(?=\w+=)/)
      .map((pair) => [pair.slice(0, pair.indexOf('=')).trim(), pair.slice(pair.indexOf('=') + 1).trim()]);
  return text === ''
    ? []
    : text.split(/\|(?=\s*\w+=)/).map((entry) => new Map(pairsOf(entry.replace(/\|$/, ''))));
}

function choicesOf(entries: readonly Entry[], extraOf: (entry: Entry) => Extra): Choice[] {
  return [...groupedBy(entries, (entry) => entry.get('name') ?? '')].map(([name, own]) => ({
    name,
    isRequired: own[0]?.get('required') === '1',
    isMultiple: /^(checkbox|multi)/.test(own[0]?.get('type') ?? ''),
    extras: own.map(extraOf),
  }));
}

/** An entry's own price: an amount, or a percentage of the product's. */
function amountOf(sheet: ShopSheet, row: Row, column: string, entry: Entry, base: number): number {
  const [price, place] = [entry.get('price') || '0', row.place(sheet.column(column))];
  if (entry.get('price_type') !== 'percent')
    return readAmount(price, sheet.context.currency ?? '', '.', place);
  return /^-?\d+(\.\d+)?$/.test(price)
    ? Big(price).times(base).div(100).round().toNumber()
    : fail(place, `${quoted(price)} is no percentage.`);
}

function quantityOf(sheet: ShopSheet, row: Row, entry: Entry): Extra['quantity'] {
  const units = Number(entry.get('default_qty') ?? 1) || 1;
  if (!Number.isInteger(units))
    fail(
      row.place(sheet.column('bundle_values')),
      `A quantity is a whole number here, but this bundle has ${units}.`,
    );
  const canChange = entry.get('can_change_qty') === '1' && /^(select|radio)$/.test(entry.get('type') ?? '');
  if (!canChange) return units > 1 ? { min: units, max: units } : undefined;
  sheet.omit(
    `Quantities that a shopper may change run from the bundle's default to ${MOST_UNITS} in`,
    sheet.text(row, 'name'),
    row,
  );
  return { min: units, max: Math.max(units, MOST_UNITS) };
}

/** With a `base`, the bundle has prices of its own. Without, each part costs what it costs alone. */
export function bundleChoices(
  sheet: ShopSheet,
  row: Row,
  base: number | undefined,
  extraOf: ExtraOf,
): Choice[] {
  return choicesOf(entriesIn(sheet.text(row, 'bundle_values')), (entry) => {
    const sku = entry.get('sku') ?? '';
    const part = extraOf(sku);
    const own = { sku, isDefault: entry.get('default') === '1', quantity: quantityOf(sheet, row, entry) };
    if (base !== undefined)
      return {
        row,
        name: sku,
        ...part,
        ...own,
        sale: undefined,
        amount: amountOf(sheet, row, 'bundle_values', entry, base),
      };
    const missing = `This bundle takes its prices from its parts, and ${quoted(sku)} is not in the file with a price. Export them together.`;
    return { ...(part ?? fail(row.place(sheet.column('bundle_values')), missing)), ...own };
  });
}

export function customChoices(sheet: ShopSheet, row: Row, base: number): Choice[] {
  const entries = entriesIn(sheet.text(row, 'custom_options')).filter((entry) => {
    const isList = /^(drop_down|radio|checkbox|multiple)$/.test(entry.get('type') ?? '');
    if (!isList)
      sheet.omit(
        'Custom options that ask for a text, a date or a file were left out, with their prices',
        `${sheet.text(row, 'name')}: ${entry.get('name') ?? ''}`,
        row,
      );
    return isList;
  });
  return choicesOf(entries, (entry) => ({
    row,
    name: entry.get('option_title') ?? '',
    sku: entry.get('sku') || undefined,
    amount: amountOf(sheet, row, 'custom_options', entry, base),
  }));
}
