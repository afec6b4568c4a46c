import { listed } from '../../parsing/faults.js';
import type { Context, TableSense } from '../../parsing/reading.js';
import type { Row, Sheet } from '../cells/row.js';
import { withoutAsides } from './asides.js';
import { withExesAsNo } from './exes.js';
import { Header, knownColumns } from './headers.js';
import type { Legend } from './legend.js';
import { refuseHeader, reviewColumns } from './review.js';
import { refuseSplitPrices } from './split-prices.js';
import { refuseStrayHeaders } from './stray-headers.js';
import { withGroupColumn, withTrims } from './trims.js';
import { joinedHeader } from './two-row-header.js';

export interface Block {
  readonly header: Header;
  readonly rows: readonly Row[];
  readonly hidden: readonly Row[];
  readonly legend: Legend;
}

/** A row such as "Allow: name", "Forbid: product: name" or "Grid: name". */
export interface Title {
  readonly row: Row;
  readonly kind: TableSense | 'grid';
  readonly product?: string;
  readonly name: string;
}

/** A compatibility table or a price grid, whose header is made of the catalog's own words. */
export interface TableBlock {
  readonly sheet: Sheet;
  /** Without one, the table has its sheet to itself. */
  readonly title?: Title;
  readonly rows: Row[];
  readonly legend: Legend;
}

interface OpenBlock {
  header: Header;
  readonly rows: Row[];
}

function titleOf(row: Row): Title | undefined {
  if (row.filled.length !== 1) return undefined;
  const [, word, product, name] =
    /^(allow|forbid|grid)(?:ed|den)?\s*:\s*(?:([\w-]+):\s+)?(.+)$/is.exec(row.glance(row.filled[0])) ?? [];
  return name ? { row, kind: word?.toLowerCase() as Title['kind'], product, name } : undefined;
}

/** Amid data, a group "Group" with an option "Name" has other cells too. */
function headerAmid(
  row: Row,
  last: OpenBlock | TableBlock | undefined,
  followsGap: boolean,
  { map }: Context,
): Header | undefined {
  if (last && 'sheet' in last && last.rows.length === 0) return undefined;
  if (row.filled.length < 2 && last && !followsGap) return undefined;
  // A header has no bare number, which is the quick way to pass over most rows.
  if (last && !followsGap && row.texts.some((text) => /^[-+]?\d[\d.,]*$/.test(text))) return undefined;
  const header = Header.of(row, map);
  if (!header || !last) return header;
  const isRepeat = 'header' in last && row.texts.join() === last.header.row.texts.join();
  const isSure = header.columns.filter(({ rank }) => rank === 0).length >= 2;
  const isWhole = new Set(header.columns.map(({ index }) => row.glance(index))).size === row.filled.length;
  return isRepeat || isWhole || (isSure && (followsGap || header.kind !== 'options')) ? header : undefined;
}

function finished(
  open: OpenBlock,
  sheet: Sheet,
  setOff: ReadonlySet<Row>,
  legend: Legend,
  context: Context,
): Block {
  const shown = open.rows.filter(({ isHidden }) => !isHidden);
  const isList = open.header.kind === 'options' || open.header.kind === 'products';
  const rows = isList ? withoutAsides(open.header, shown, setOff, context.remarks) : shown;
  const header = withTrims(open.header.fittedTo(rows), rows, legend, context);
  if (isList) refuseStrayHeaders(header, rows, setOff, context);
  if (sheet.hasCommas) refuseSplitPrices(header, rows, context.remarks);
  context.remarks.stopIfAny();
  reviewColumns(header, rows, context);
  return {
    header,
    rows: withExesAsNo(header, rows, context.remarks),
    legend,
    hidden: open.rows.filter(({ isHidden }) => isHidden),
  };
}

/** Titles are skipped, but a list whose header is not understood must not be lost because a later one is. */
function reviewLead(rows: readonly Row[], context: Context): void {
  const [top, second] = rows.filter(({ filled }) => filled.length > 1);
  if (top && second && knownColumns(top, context.map).length > 1) refuseHeader(top, context);
  if (rows[0])
    context.remarks.warn(
      rows[0].place(),
      `What stands above the first header was skipped: ${listed(rows.flatMap(({ texts }) => texts))}.`,
    );
}

/** Splits a sheet at its headers and table titles. */
export function blocksOf(sheet: Sheet, legend: Legend, context: Context): (Block | TableBlock)[] {
  const lead: TableBlock = { sheet, rows: [], legend };
  const blocks: (OpenBlock | TableBlock)[] = [];
  const setOff = new Set<Row>();
  let followsGap = true;
  for (const row of withGroupColumn(sheet.rows, legend, context)) {
    const last = blocks.at(-1);
    const title = titleOf(row);
    const opened = last && 'header' in last && last.rows.length === 0 && !followsGap ? last : undefined;
    const joined = opened && joinedHeader(opened.header, row, context.map);
    const header =
      row.filled.length > 0 && !title && !joined ? headerAmid(row, last, followsGap, context) : undefined;
    if (title) blocks.push({ sheet, title, rows: [], legend });
    else if (opened && joined) opened.header = Header.of(joined, context.map) ?? opened.header;
    else if (header) blocks.push({ header, rows: [] });
    else if (row.filled.length > 0 && (!row.isHidden || (last && 'header' in last)))
      (last ?? lead).rows.push(row);
    if (followsGap && row.filled.length > 0) setOff.add(row);
    followsGap = row.filled.length === 0;
  }
  if (blocks.length === 0) return lead.rows.length > 0 ? [lead] : [];
  reviewLead(lead.rows, context);
  return blocks.map((block) => ('header' in block ? finished(block, sheet, setOff, legend, context) : block));
}
