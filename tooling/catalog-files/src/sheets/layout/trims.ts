// An order guide lists options against trims, in columns that are named after the trims.
import { folded } from '../../parsing/names.js';
import type { Context } from '../../parsing/reading.js';
import type { Row } from '../cells/row.js';
import { type Column, mapped } from './columns.js';
import { Header, knownColumns } from './headers.js';
import type { Legend } from './legend.js';
import { Marks } from './marks.js';

function trimColumns(
  top: Row,
  known: readonly Column[],
  rows: readonly Row[],
  legend: Legend,
  context: Context,
): Column[] {
  const unknown = top.filled.filter(
    (index) =>
      !known.some((column) => column.index === index) &&
      !mapped(top.glance(index), context.map).startsWith('#'),
  );
  if (unknown.length < 2 || unknown.length > 200) return [];
  const marksOf = (columns: number[]): Marks =>
    new Marks(
      rows.flatMap((row) => columns.map((index) => [row, index] as const)),
      legend,
      context,
    );
  const option = known.find(({ field }) => field === 'name' || field === 'option')?.index;
  const options = new Set(rows.map((row) => folded(row.glance(option))));
  const isShort = (index: number): boolean =>
    rows.every((row) => row.glance(index).length < 16) && rows.some((row) => row.glance(index) !== '');
  const sure = unknown.filter(
    (index) => isShort(index) && (options.has(folded(top.glance(index))) || marksOf([index]).areOfAGuide),
  );
  // A trim between or beside sure ones may have nothing but dashes and prices.
  const isPlain = (index: number): boolean =>
    rows.some((row) => /^([-–—x✓✔]|n\/a)$/i.test(row.glance(index)));
  const all = unknown.filter(
    (index) => sure.includes(index) || (sure.length > 0 && isShort(index) && isPlain(index)),
  );
  return all.length < 2
    ? []
    : all.map((index) => ({ index, field: 'trim', rank: 0, key: top.glance(index) }));
}

export function withTrims(header: Header, rows: readonly Row[], legend: Legend, context: Context): Header {
  if (header.kind !== 'options') return header;
  const trims = trimColumns(header.row, header.columns, rows, legend, context);
  return new Header(header.kind, header.row, [...header.columns, ...trims]);
}

/** A guide often has no column for groups, but a heading above each. This gives it that column. */
export function withGroupColumn(rows: readonly Row[], legend: Legend, context: Context): readonly Row[] {
  const start = rows.findIndex((row) => row.filled.length > 2);
  const [top, body] = [rows[start], rows.slice(start + 1)];
  const known = top ? knownColumns(top, context.map) : [];
  const namesOptions = known.some(({ field }) => field === 'option' || field === 'name');
  if (!top || !namesOptions || Header.of(top, context.map)) return rows;
  const marked = body.filter((row) => row.filled.length > 1);
  if (trimColumns(top, known, marked, legend, context).length === 0) return rows;
  const column = (top.filled.at(-1) ?? 0) + 1;
  const moved = (row: Row): Row =>
    row.filled.length === 1 ? row.with({ [row.filled[0] ?? 0]: '', [column]: row.texts.join() }) : row;
  return [...rows.slice(0, start), top.with({ [column]: 'Group' }), ...body.map(moved)];
}
