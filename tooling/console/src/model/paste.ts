import { quoted } from '@configurator/catalog-files/parsing/faults.js';
import { folded } from '@configurator/catalog-files/parsing/names.js';
import { splitReference } from '@configurator/catalog-files/parsing/references.js';
import { readAmount } from '@configurator/catalog-files/sheets/cells/money.js';
import type { Entry } from './search.js';

type Cells = readonly string[];

/** Amounts by currency, then by option. */
export type Pasted = Map<string, Record<string, number>>;

export interface PasteTarget {
  /** All that the product offers, for rows that name their option. */
  readonly offered: readonly (Entry & { sku?: string })[];
  /** The grid's rows and columns, from the cell that was pasted into. */
  readonly rows: readonly Entry[];
  readonly columns: readonly string[];
  readonly currencies: readonly string[];
}

/** Spreadsheets put tabs between cells, and quotes around one that holds a quote. */
export function cellsOf(text: string): string[][] {
  const unquoted = (cell: string): string => /^"(.*)"$/.exec(cell)?.[1]?.replaceAll('""', '"') ?? cell;
  const lines = text.replace(/[\r\n]+$/, '').split(/\r\n|\r|\n/);
  return lines.map((line) => line.split('\t').map((cell) => unquoted(cell.trim())));
}

export function isManyCells(text: string): boolean {
  return cellsOf(text).flat().length > 1;
}

/** Whether it is meant as an amount, even one that is then refused as ambiguous. */
function looksLikeAmount(cell: string): boolean {
  return /^(-?|[^\p{L}\d]*\d[\d.,'’\s]*[^\p{L}\d]*)$/u.test(cell.replace(/^[A-Z]{3} | [A-Z]{3}$/, ''));
}

/** Reads each line, and throws all that is wrong at once. */
export function eachLine(
  lines: readonly Cells[],
  first: number,
  read: (cells: Cells, position: number) => void,
): void {
  const faults = lines.flatMap((cells, position) => {
    try {
      read(cells, position);
      return [];
    } catch (error) {
      return new Error(`Row ${first + position}: ${(error as Error).message}`);
    }
  });
  if (faults.length > 0) throw new AggregateError(faults);
}

/** Finds the one option that the cells before the amounts name: by id, SKU or name, or by group and name. */
function finderIn(offered: PasteTarget['offered']): (labels: Cells) => string[] {
  const found = new Map<string, Set<string>>();
  for (const { id, name, detail, sku } of offered) {
    const { group, option = '' } = splitReference(id);
    const own = [option, name];
    const keys = [
      id,
      sku ?? id,
      ...own,
      ...[group, detail].flatMap((owner) => own.map((text) => `${owner}:${text}`)),
    ];
    for (const key of keys.map(folded)) found.set(key, (found.get(key) ?? new Set()).add(id));
  }
  return (labels) => [...(found.get(folded(labels.filter(Boolean).join(':'))) ?? [])];
}

function onlyOption(found: readonly string[], labels: Cells): string {
  const [option] = found;
  const text = quoted(labels.join(' ').trim());
  if (option === undefined) throw new Error(`This product offers no option ${text}.`);
  if (found.length > 1)
    throw new Error(`${text} can mean ${found.slice(0, 3).join(' or ')}. Write the one that is meant.`);
  return option;
}

/** The currency of each column, if the line is a header such as "Option, Price (EUR), CHF". */
function headerOf(cells: Cells, currencies: readonly string[]): (string | undefined)[] | undefined {
  const known = Intl.supportedValuesOf('currency');
  const named = cells.map((cell) => /^(?:price\W*)?([A-Z]{3})\W*$/i.exec(cell)?.[1]?.toUpperCase());
  const columns = named.map((code) => (code && [...currencies, ...known].includes(code) ? code : undefined));
  if (cells.some((cell) => /\d/.test(cell)) || !columns.some(Boolean)) return undefined;
  const foreign = columns.find((code) => code && !currencies.includes(code));
  if (foreign) throw new Error(`This product has no prices in ${foreign}. Add that currency first.`);
  return columns;
}

function labelCount(lines: readonly Cells[], find: (labels: Cells) => string[], room: number): number {
  if (
    lines.some(
      (cells) => cells.length > 2 && cells[1] !== '' && cells[0] !== '' && find(cells.slice(0, 2)).length > 0,
    )
  )
    return 2;
  if (lines.some(([first = '', ...rest]) => rest.length > 0 && !looksLikeAmount(first))) return 1;
  if (!lines.every((cells) => cells.length > 1 && find(cells.slice(0, 1)).length > 0)) return 0;
  if (lines.some(({ length }) => length > room)) return 1;
  throw new Error(
    'The first column may hold names or amounts. Copy a header row too, such as Option and EUR.',
  );
}

/** A block of amounts, or rows that name their options. An empty cell changes nothing, and one fault refuses it all. */
export function readPastedPrices(text: string, target: PasteTarget): Pasted {
  const all = cellsOf(text);
  const header = headerOf(all[0] ?? [], target.currencies);
  const lines = header ? all.slice(1) : all;
  const find = finderIn(target.offered);
  const labels = header
    ? Math.min(header.findIndex(Boolean), 2)
    : labelCount(lines, find, target.columns.length);
  const columns = header?.slice(labels) ?? target.columns;
  if (labels === 0 && lines.length > target.rows.length)
    throw new Error(
      `You pasted ${lines.length} rows, and from this cell down there is room for ${target.rows.length}.`,
    );

  const pasted: Pasted = new Map();
  const seen = new Set<string>();
  eachLine(lines, header ? 2 : 1, (cells, position) => {
    const [names, amounts] = [cells.slice(0, labels), cells.slice(labels)];
    if (amounts.every((cell) => cell === '')) return;
    const option = onlyOption(labels > 0 ? find(names) : [target.rows[position]?.id ?? ''], names);
    if (seen.has(option)) throw new Error(`${quoted(names.join(' '))} is in an earlier row too.`);
    seen.add(option);
    for (const [column, cell] of amounts.entries()) {
      const currency = columns[column];
      if (cell === '' || (header && !currency)) continue;
      if (!currency) throw new Error('It has more amounts than there are currencies from this cell on.');
      pasted.set(
        currency,
        Object.assign(pasted.get(currency) ?? {}, { [option]: readAmount(cell, currency) }),
      );
    }
  });
  return pasted;
}
