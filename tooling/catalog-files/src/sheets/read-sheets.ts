import { fail, type Place } from '../parsing/faults.js';
import { type Context, Origins, type Reading } from '../parsing/reading.js';
import type { Sheet } from './cells/row.js';
import { Layout, wantedSheets } from './layout/layout.js';
import { readLayout } from './read/read-layout.js';
import { readShopExports, shopExportIn } from './shops/read-shop.js';

/** Reads the sheets of a workbook, or several CSV files, as one catalog. */
export async function readSheets(all: readonly Sheet[], whole: Place, context: Context): Promise<Reading> {
  const sheets = wantedSheets(all, whole, context);
  const origins = new Origins();
  const exports = sheets.flatMap((sheet) => shopExportIn(sheet, context) ?? []);
  const other = sheets.find(
    (sheet) => sheet.rows.length > 0 && !exports.some((each) => each.sheet === sheet),
  );
  if (exports[0] && other)
    fail(other.place, `An export of ${exports[0].shop.name} is read by itself. Import this sheet after it.`);
  const catalog = await (exports.length > 0
    ? readShopExports(exports, origins, context)
    : readLayout(new Layout(sheets, whole, context), origins, context));
  // An empty section would tell a pruning import to delete all that it stands for.
  const sections = Object.entries(catalog).filter(([, items]) => items.length > 0);
  return origins.reading({ format: 1, ...Object.fromEntries(sections) }, whole);
}
