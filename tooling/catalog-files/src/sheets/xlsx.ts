import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import writeWorkbook, { type Cell } from 'write-excel-file/universal';
import { fail, FileError } from '../parsing/faults.js';
import { type Content, Row, type Sheet, trimmed } from './cells/row.js';
import type { Page, PageCell } from './write/pages.js';
import { peculiarCells, type Peculiarity, unpack } from './xlsx-cells.js';

const RETYPE = 'Format the cell as text and type it again.';
const MISSING = {
  error: 'The formula in this cell gives an error.',
  uncalculated:
    'The formula in this cell has no stored result. Open the workbook in a spreadsheet and save it.',
};
const LONGEST_CELL = 32_767;

function contentOf(value: unknown): Content {
  if (value instanceof Date) return { doubt: `The spreadsheet has made a date of this cell. ${RETYPE}` };
  if (typeof value === 'boolean') return String(value);
  if (typeof value !== 'number')
    return typeof value === 'string' ? trimmed(value.replace(/\r\n?/g, '\n')) : '';
  // A spreadsheet shows 15 digits, and what lies beyond them is the noise of binary fractions.
  const number = Number(value.toPrecision(15));
  if (Math.abs(number) >= 1e15)
    return { doubt: `The spreadsheet has cut this number to 15 digits. ${RETYPE}` };
  return { number, text: String(number) };
}

function amended(content: Content | undefined, { missing, format = '' }: Peculiarity): Content {
  if (missing) return { doubt: MISSING[missing] };
  if (typeof content !== 'object' || content.text === undefined) return content ?? '';
  if (/^0+$/.test(format)) return { ...content, text: content.text.padStart(format.length, '0') };
  if (/0%/.test(format)) return { doubt: `This cell holds a percentage. ${RETYPE}` };
  if (/0E[-+]/i.test(format))
    return {
      ...content,
      doubt: `The spreadsheet has made the number ${content.text} of this cell. ${RETYPE}`,
    };
  return content;
}

export async function readXlsx(file: string, bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(file, bytes);
    const peculiar = peculiarCells(file, parts);
    // The library would unpack large parts in a worker, which the console's security policy forbids.
    const uncompressed = new Blob([zipSync(parts, { level: 0 })]);
    return (await readWorkbook(uncompressed)).map(({ sheet, data }, index) => {
      const cells = data.map((values) => values.map(contentOf));
      for (const each of peculiar[index] ?? []) {
        const row = (cells[each.row] ??= []);
        row[each.column] = amended(row[each.column], each);
      }
      const place = { file, sheet };
      return {
        name: sheet,
        place,
        rows: Array.from(cells, (row: Content[] | undefined, at) => new Row(row ?? [], at + 1, place)),
      };
    });
  } catch (error) {
    if (error instanceof FileError) throw error;
    return fail({ file }, 'The workbook is damaged. Open it in a spreadsheet and save it again.');
  }
}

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
