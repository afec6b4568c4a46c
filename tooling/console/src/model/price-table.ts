import { quoted } from '@configurator/catalog-files/parsing/faults.js';
import { readAmount } from '@configurator/catalog-files/sheets/cells/money.js';
import type { PriceList } from '@configurator/contracts';
import { cellsOf, eachLine } from './paste.js';

export type Surcharge = NonNullable<PriceList['surcharges']>[number];
export type PriceTable = NonNullable<Surcharge['grid']>;

/** A table by one measure is edited as one of a single column. */
export function rowsOf({ amounts }: PriceTable): number[][] {
  return amounts.map((row) => [row].flat());
}

export function withRows(table: PriceTable, upTo: number[][], rows: number[][]): PriceTable {
  return { ...table, upTo, amounts: table.by.length > 1 ? rows : rows.map(([amount = 0]) => amount) };
}

/** Continues the bounds at their last distance, and repeats the last amounts. */
export function extended(table: PriceTable, axis: 0 | 1): PriceTable {
  const bounds = table.upTo[axis] ?? [];
  const last = bounds.at(-1) ?? 0;
  const upTo = table.upTo.with(axis, [...bounds, Number((2 * last - (bounds.at(-2) ?? 0)).toPrecision(12))]);
  const rows = rowsOf(table);
  return withRows(
    table,
    upTo,
    axis === 0 ? [...rows, rows.at(-1) ?? []] : rows.map((row) => [...row, row.at(-1) ?? 0]),
  );
}

export function without(table: PriceTable, axis: 0 | 1, position: number): PriceTable {
  const upTo = table.upTo.with(axis, table.upTo[axis]?.toSpliced(position, 1) ?? []);
  const rows = rowsOf(table);
  return withRows(
    table,
    upTo,
    axis === 0 ? rows.toSpliced(position, 1) : rows.map((row) => row.toSpliced(position, 1)),
  );
}

function readBound(cell: string): number {
  const figure = /^(?:up to |<= ?|≤ ?)?(\d+(?:[.,]\d+)?) ?\p{L}*$/iu.exec(cell)?.[1];
  if (figure === undefined || /^[1-9]\d{0,2}[.,]\d{3}$/.test(figure))
    throw new Error(`${quoted(cell)} is not a clear bound. Write one such as 1200 or 1.5.`);
  return Number(figure.replace(',', '.'));
}

/** A whole table, with its bounds in the first column and, for two measures, in the first row. */
export function readPastedTable(text: string, table: PriceTable, currency: string): PriceTable {
  const lines = cellsOf(text);
  const hasColumns = table.by.length > 1;
  const columns: number[] = [];
  const bounds: number[] = [];
  const rows: number[][] = [];
  eachLine(lines, 1, ([first = '', ...cells], position) => {
    if (hasColumns && position === 0) {
      if (/^[\d.,]+$/.test(first))
        throw new Error('Copy the bounds too: the top left cell is empty or a title.');
      columns.push(...cells.map(readBound));
      return;
    }
    const width = hasColumns ? (lines[0]?.length ?? 1) - 1 : 1;
    if (cells.length !== width || width === 0)
      throw new Error(
        hasColumns
          ? 'Expected a bound, and an amount for each column.'
          : 'Expected a bound and one amount. For more columns, fill in “Columns by” first.',
      );
    bounds.push(readBound(first));
    rows.push(cells.map((cell) => readAmount(cell, currency)));
  });
  if (rows.length === 0) throw new Error('There is no row of amounts below the bounds.');
  return withRows(table, hasColumns ? [bounds, columns] : [bounds], rows);
}
