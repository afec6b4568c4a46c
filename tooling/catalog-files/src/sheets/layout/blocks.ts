import { fail, type Remarks, quoted } from '../../parsing/faults.js';
import { Header } from './headers.js';
import type { Row, Sheet } from '../cells/row.js';

export interface Block {
  readonly header: Header;
  readonly rows: Row[];
}

/** A compatibility table, which has the catalog's own groups or options for a header. */
export interface TableBlock {
  readonly sheet: Sheet;
  /** The row "Allow: name" or "Forbid: name". Without one the table has its sheet to itself. */
  readonly title?: { readonly row: Row; readonly forbids: boolean; readonly name: string };
  readonly rows: Row[];
}

function titleOf(row: Row, [first = 0, second]: readonly number[]): TableBlock['title'] {
  const [, word, name] = /^(allow|forbid)(?:ed|den)?\s*:\s*(.+)$/is.exec(row.glance(first)) ?? [];
  return name && second === undefined ? { row, forbids: /^f/i.test(word ?? ''), name } : undefined;
}

function refuseUnnamed({ header, rows }: Block, remarks: Remarks): void {
  const named = new Set(header.row.filled);
  const last = header.row.filled.at(-1) ?? 0;
  const unnamed = new Set<number>();
  for (const row of rows)
    for (const column of row.filled.filter((each) => !named.has(each))) {
      const found = `${quoted(row.glance(column))} stands in a column without a name`;
      if (column > last)
        remarks.attempt(() =>
          fail(row.place(column), `${found}. In CSV, a cell with a comma in it needs quotes.`),
        );
      else if (!unnamed.has(column))
        remarks.warn(row.place(column), `${found}, and that column was ignored.`);
      unnamed.add(column);
    }
}

function looksLikeHeader(row: Row, filled: readonly number[]): boolean {
  return filled.some((column) => /^(group|option|rule|product)/i.test(row.glance(column)));
}

/** Splits a sheet at its headers and table titles. Empty rows mean nothing. */
export function blocksOf(sheet: Sheet, remarks: Remarks): (Block | TableBlock)[] {
  const lead: TableBlock = { sheet, rows: [] };
  const blocks: (Block | TableBlock)[] = [];
  let followsGap = true;
  for (const row of sheet.rows) {
    const { filled } = row;
    const title = titleOf(row, filled);
    const last = blocks.at(-1);
    const opensTable = last !== undefined && 'sheet' in last && last.rows.length === 0;
    const header = !opensTable && looksLikeHeader(row, filled) ? Header.of(row) : undefined;
    if (title) blocks.push({ sheet, title, rows: [] });
    // Amid data, a group "Group" with an option "Name" has other cells too.
    else if (
      header &&
      (followsGap || !last || header.kind !== 'options' || header.columns.length === filled.length)
    )
      blocks.push({ header, rows: [] });
    else if (filled.length > 0) (last ?? lead).rows.push(row);
    followsGap = filled.length === 0;
  }
  if (blocks.length === 0) return lead.rows.length > 0 ? [lead] : [];
  const skipped = lead.rows.find((row) => row.filled.length > 1);
  if (skipped) remarks.warn(skipped.place(), 'This row stands above the first header, and was ignored.');
  for (const block of blocks)
    if ('header' in block) {
      block.header.review(remarks);
      refuseUnnamed(block, remarks);
    }
  return blocks;
}
