import type { PriceList, Product } from '@configurator/contracts';
import { readTerm } from '../../formulas/read-term.js';
import { fail, quoted } from '../../parsing/faults.js';
import { numberAmid } from '../cells/codecs.js';
import { currencyNamed } from '../cells/currencies.js';
import { type CellAt, readPrices } from '../cells/prices.js';
import type { TableBlock, Title } from '../layout/blocks.js';
import type { Surcharge } from '../layout/cell-tables.js';
import { currencyIn } from '../layout/columns.js';
import { type Reader, scopeOf } from './reader.js';

export interface PriceGrid {
  readonly product: Product;
  readonly list: PriceList;
  readonly title: Title;
  /** The surcharge that it is for. */
  readonly name: string;
  readonly grid: NonNullable<Surcharge['grid']>;
}

/** The unit must be the term's own, so a grid keeps to one. */
const BOUND = numberAmid(
  /^(up to|bis|jusqu['’]à|hasta|<=|≤)|(?<=\d) ?[\p{L}²³"]{1,6}$/giu,
  'a bound such as 600',
);

/** Bounds run down its side and along its top, and its corner names the terms: `width \ drop`. */
export function readPriceGrid({ rows: all }: TableBlock, title: Title, reader: Reader): PriceGrid {
  const { products, remarks, origins } = reader;
  const [header, ...rest] = all;
  const [edge = 0, ...columns] = header?.filled ?? [];
  if (!header || columns.length === 0) return fail(title.row.place(), 'No grid follows this title.');
  const rows = rest.filter((row) => {
    const isNote = row.filled.length === 1 && /\p{L}{3}.* .* /u.test(row.texts.join());
    if (isNote) remarks.warn(row.place(), `${quoted(row.texts.join())} is a note, and was skipped.`);
    return !isNote;
  });
  const product = title.product
    ? products.called(title.product, title.row.place())
    : products.unnamed(title.row.place());
  const scope = scopeOf(reader, product);
  const sides = header.text(edge).split('\\');
  if (
    sides.length > 2 ||
    (sides.length === 1 && (columns.length > 1 || /^\d/.test(header.glance(columns[0]))))
  )
    fail(
      header.place(edge),
      'The corner of a grid names what its rows and columns are of, as in "width \\ drop".',
    );
  const by = sides.map((side) => readTerm(side, header.place(edge), scope.names));
  const bounds: CellAt[][] = [rows.map((row) => [row, edge]), columns.map((column) => [header, column])];
  const upTo = bounds
    .slice(0, by.length)
    .map((cells) => cells.map(([row, column]) => BOUND.read(row, column, scope) ?? 0));
  const units = bounds
    .slice(0, by.length)
    .map(
      (cells) =>
        new Set(cells.flatMap(([row, column]) => /(?<=\d) ?(\p{L}+)$/u.exec(row.glance(column))?.[1] ?? [])),
    );
  by.forEach((term, at) => {
    const input =
      typeof term === 'object' && 'input' in term
        ? product.inputs?.find(({ id }) => id === term.input)
        : undefined;
    const all = new Set([
      ...(units[at] ?? []),
      ...(input?.kind === 'number' && input.unit ? [input.unit] : []),
    ]);
    if (all.size > 1)
      fail(
        header.place(edge),
        `This grid mixes ${[...all].join(' and ')}. Write its bounds in the unit of the input.`,
      );
  });

  const [, name = title.name, sign = ''] = /^(.+?)\s*\(([^()]+)\)$/.exec(title.name) ?? [];
  const cells = rows.flatMap((row) => columns.map((column): CellAt => [row, column]));
  const claim = {
    place: title.row.place(),
    currency: currencyNamed(sign) ?? (by.length === 1 ? currencyIn(header.glance(columns[0])) : undefined),
  };
  const prices =
    readPrices([claim], cells, products.contextOf(product)) ?? fail(claim.place, 'This grid has no prices.');
  remarks.stopIfAny();
  for (const row of rows) {
    const stray = row.filled.find((column) => column !== edge && !columns.includes(column));
    if (stray !== undefined)
      fail(row.place(stray), `${quoted(row.glance(stray))} stands in a column without a bound.`);
  }
  const flat = cells.map(
    ([row, column], at) =>
      prices.amounts[at] ??
      fail(
        row.place(column),
        'A grid needs a price in each cell. Forbid sizes that are not made with a rule.',
      ),
  );
  const amounts =
    by.length === 1 ? flat : rows.map((_, at) => flat.slice(at * columns.length, (at + 1) * columns.length));
  const grid = origins.note({ by, upTo, amounts }, () => header.place(edge));
  return {
    product,
    title,
    grid,
    name: currencyNamed(sign) ? name : title.name,
    list: products.priceList(product, prices.currency, claim.place),
  };
}
