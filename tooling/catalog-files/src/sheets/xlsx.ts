import writeWorkbook, { type Cell } from 'write-excel-file/universal';
import { fail } from '../parsing/faults.js';
import type { PageCell } from './cells/codecs.js';
import type { Page } from './write/pages.js';

const LONGEST_CELL = 32_767;

/** The writer looks texts up in a plain object, where it would find `constructor`. XLSX's own escape hides that. */
function escaped(text: string): string {
  const literal = text.replace(/_(?=x[\dA-F]{4}_)/gi, '_x005F_');
  return literal in {}
    ? `_x00${literal.charCodeAt(0).toString(16).toUpperCase()}_${literal.slice(1)}`
    : literal;
}

/** Every text is stored as text, so that `007` and `=1+1` stay what they are. */
function cellOf(cell: PageCell, isHeading: boolean): Cell {
  if (typeof cell !== 'string') return { type: Number, value: Number(cell.figure) };
  if (cell.length > LONGEST_CELL)
    fail({}, `A spreadsheet cell holds ${LONGEST_CELL} characters at most. Use CSV.`);
  return { type: String, value: escaped(cell), format: '@', ...(isHeading && { fontWeight: 'bold' }) };
}

export async function writeXlsx(pages: readonly Page[]): Promise<Uint8Array> {
  const sheets = pages.map(({ name, rows }) => ({
    sheet: name,
    data: rows.map((cells, index) => cells.map((cell) => cellOf(cell, index === 0))),
    columns: rows[0]?.map(() => ({ width: 22 })),
  }));
  const workbook = await writeWorkbook(sheets).toBlob();
  return new Uint8Array(await workbook.arrayBuffer());
}
