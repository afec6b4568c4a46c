// Shopify's product CSV, with the older column names or the newer. A product's first row has its own cells.
import { fail, quoted } from '../../parsing/faults.js';
import { flagOf } from '../cells/flags.js';
import type { Row } from '../cells/row.js';
import { groupedBy } from '../read/fields.js';
import type { ListedVariant, Listing } from './listing.js';
import type { ShopSheet } from './shop-sheet.js';

const HANDLE = 'Handle|URL handle';
const PRICE = 'Variant Price|Price';
const SKU = 'Variant SKU|SKU';
const AXES = [1, 2, 3];

export function isShopify(sheet: ShopSheet): boolean {
  return (
    sheet.has(HANDLE) &&
    (sheet.has('Option1 Value|Variant Price') || (sheet.has('Title') && sheet.has(PRICE)))
  );
}

/** Shopify sells what it does not count, and what it may go on selling. */
function isInStock(sheet: ShopSheet, row: Row): boolean | undefined {
  const tracker = 'Variant Inventory Tracker|Inventory tracker';
  const isCounted = sheet.text(row, tracker) !== '' || !sheet.has(tracker);
  const goesOn = /^(continue|true)$/i.test(
    sheet.text(row, 'Variant Inventory Policy|Continue selling when out of stock'),
  );
  const count = sheet.code(row, 'Variant Inventory Qty|Inventory quantity');
  if (!isCounted || goesOn) return true;
  return count === undefined ? undefined : parseFloat(count) > 0;
}

function listingOf(sheet: ShopSheet, key: string, rows: readonly Row[], row: Row): Listing {
  const first = (names: string): string => rows.map((each) => sheet.text(each, names)).find(Boolean) ?? '';
  const valueIn = (each: Row, axis: number): string => sheet.text(each, `Option${axis} Value`);
  const name = first('Title') || key;
  const sold = rows.filter(
    (each) => AXES.some((axis) => valueIn(each, axis)) || sheet.text(each, PRICE) || sheet.text(each, SKU),
  );
  const isPlain = sold.length === 1 && /^default( title)?$/i.test(first('Option1 Value'));
  const axes = AXES.filter((axis) => first(`Option${axis} Value`) !== '' && !(isPlain && axis === 1));
  const variants = sold.map((each): ListedVariant => {
    const gap = axes.find((axis) => valueIn(each, axis) === '');
    if (gap)
      fail(
        each.place(sheet.column(`Option${gap} Value`)),
        `This variant of ${quoted(name)} lacks a value that the others have.`,
      );
    return {
      row: each,
      values: axes.map((axis) => valueIn(each, axis)),
      amount:
        sheet.amount(each, PRICE) ??
        fail(each.place(sheet.column(PRICE)), 'This variant has no price. Write 0 for free.'),
      sku: sheet.code(each, SKU),
      barcode: sheet
        .code(each, 'Variant Barcode|Barcode|Variant Barcodes|Barcodes')
        ?.replace(/^(ean|upc):/i, ''),
      image: sheet.image(sheet.text(each, 'Variant Image|Variant image URL'), each),
      inStock: isInStock(sheet, each),
    };
  });
  const [image = '', ...gallery] = rows
    .map((each) => sheet.text(each, 'Image Src|Product image URL'))
    .filter(Boolean);
  if (gallery.some((each) => !variants.some((variant) => variant.image === each)))
    sheet.omit('A product has one image, so the others were left out of', name, row);
  const [status, published] = [first('Status'), first('Published|Published on online store')];
  const names = AXES.map((axis) => first(`Option${axis} Name`) || `Option ${axis}`);
  return {
    row,
    key,
    name,
    description: sheet.prose(first('Body (HTML)|Description'), name, row),
    image: sheet.image(image, row),
    isDraft:
      status === '' && published === ''
        ? undefined
        : /^(draft|archived)$/i.test(status) || (published !== '' && flagOf(published) === false),
    axes: axes.map((axis) => ({ name: names[axis - 1] ?? '' })),
    variants,
  };
}

export function readShopify(sheet: ShopSheet): Listing[] {
  const keyOf = (row: Row): string =>
    sheet.text(row, HANDLE) ||
    sheet.text(row, 'Title') ||
    fail(row.place(sheet.column(HANDLE)), "This row lacks its product's handle.");
  return [...groupedBy(sheet.rows, keyOf)].flatMap(
    ([key, rows]) =>
      (rows[0] && sheet.context.remarks.attempt(() => listingOf(sheet, key, rows, rows[0] as Row))) ?? [],
  );
}
