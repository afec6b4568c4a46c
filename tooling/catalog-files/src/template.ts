import type { WritableFormat } from './parsing/formats.js';
import { readCatalog } from './read-catalog.js';
import { writeCsv } from './sheets/csv.js';
import type { PageCell } from './sheets/cells/codecs.js';
import type { Page } from './sheets/write/pages.js';
import { writeXlsx } from './sheets/xlsx.js';
import { writeCatalog } from './write-catalog.js';

function page(name: string, lines: readonly string[]): Page {
  const cellOf = (text: string): PageCell => (/^[\d.]+$/.test(text) ? { figure: text } : text);
  return { name, rows: lines.map((line) => line.split('|').map((text) => cellOf(text.trim()))) };
}

const PAGES = [
  page('Options', [
    'Group  | Min | Max | Option         | Price (EUR) | Default | Requires        | Excludes | Description',
    'Top    | 1   | 1   | Laminate       | 0.00        | yes     |                 |          |',
    '       |     |     | Oak            | 180.00      |         |                 |          | Solid and oiled',
    '       |     |     | Glass          | 120.00      |         |                 |          |',
    'Legs   | 1   | 1   | Fixed          | 0.00        | yes     |                 |          |',
    '       |     |     | Crank          | 90.00       |         |                 |          |',
    '       |     |     | Electric       | 249.50      |         |                 |          |',
    'Extras | 0   | 3   | Cable tray     | 19.90       |         |                 |          |',
    '       |     |     | Drawer         | 45.00       |         | Laminate or Oak | Crank    |',
    '       |     |     | Height presets | 35.00       |         | Electric        |          |',
  ]),
  page('Products', ['Product | Base price (EUR) | Unpriced', 'Desk | 299.00 | unavailable']),
  page('Rules', [
    'Rule        | Formula                     | Message',
    'tidy-cables | if Electric then Cable tray | Electric legs need a tray for their cables.',
    'top-on-legs |                             | A glass top stands on fixed legs only.',
  ]),
  page('Tables', [
    'Allow: top-on-legs',
    'Top \\ Legs | Fixed | Crank | Electric',
    'Laminate    | x     | x     | x',
    'Oak         | x     | x     | x',
    'Glass       | x     |       |',
  ]),
];

/** A small catalog to start from, the same in every format. */
export async function template(format: WritableFormat): Promise<Uint8Array> {
  if (format === 'xlsx') return writeXlsx(PAGES);
  const bytes = new TextEncoder().encode(writeCsv(PAGES));
  if (format === 'csv') return bytes;
  const { catalog } = await readCatalog([{ name: 'template.csv', bytes }]);
  return (await writeCatalog(catalog, format)).bytes;
}
