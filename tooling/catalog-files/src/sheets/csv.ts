import { CsvError, parse } from 'csv-parse/sync';
import { stringify } from 'csv-stringify/sync';
import { fail } from '../parsing/faults.js';
import { nameParts } from '../parsing/formats.js';
import type { ColumnMap } from './layout/columns.js';
import { Header } from './layout/headers.js';
import { FORMULA_START, Row, type Sheet, trimmed } from './cells/row.js';
import type { Page } from './write/pages.js';

const DELIMITERS = ['\t', ';', ',', '|'];

function cellText(field: string): string {
  const text = trimmed(field);
  if (text.startsWith("'") && FORMULA_START.test(text)) return text.slice(1);
  // The way to keep Excel from turning 007 into 7.
  return /^="([^"]*)"$/.exec(text)?.[1] ?? text;
}

function rowsOf(file: string, text: string, delimiter: string, firstLine: number): Row[] {
  const rows: Row[] = [];
  let line = firstLine;
  try {
    parse(text, {
      delimiter,
      record_delimiter: '\n',
      relax_column_count: true,
      // An inch mark, as in 27" screen, is rarely quoted by people.
      relax_quotes: true,
      ltrim: delimiter !== '\t',
      on_record(fields: string[]) {
        rows.push(new Row(fields.map(cellText), rows.length + 1, { file, line }));
        line += fields.join('').split('\n').length;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    fail(
      { file, line },
      'A quote in this row is never closed, or text follows it. Inside quotes, write one as "".',
    );
  }
  return rows;
}

/** The one that makes a header of an early line, or else the one that most of those lines have. */
function delimiterOf(text: string, map: ColumnMap): string {
  const lines = text.split('\n', 100).map((line) => line.slice(0, 2_000));
  const isHeader = (line: string, delimiter: string): boolean =>
    Header.of(new Row(line.replaceAll('"', '').split(delimiter).map(trimmed), 1, {}), map) !== undefined;
  const unquoted = lines.map((line) => line.replace(/"[^"]*"/g, ''));
  const uses = (delimiter: string): number => unquoted.filter((line) => line.includes(delimiter)).length;
  return (
    DELIMITERS.find((delimiter) => lines.some((line) => isHeader(line, delimiter))) ??
    DELIMITERS.find((delimiter) => (unquoted[0]?.split(delimiter).length ?? 0) > 5) ??
    DELIMITERS.reduce((best, delimiter) => (uses(delimiter) > uses(best) ? delimiter : best))
  );
}

export function readCsv(file: string, text: string, map: ColumnMap): Sheet {
  const [hint = '', named] = /^"?sep=([^"\w\n])"?\n/i.exec(text) ?? [];
  const delimiter = named ?? delimiterOf(text, map);
  const rows = rowsOf(file, text.slice(hint.length), delimiter, named ? 2 : 1);
  return { name: nameParts(file).stem, place: { file }, rows, hasCommas: delimiter === ',' };
}

/** One block after another. The byte-order mark makes Excel read it as UTF-8. */
export function writeCsv(pages: readonly Page[]): string {
  const records = pages.flatMap(({ rows }, index) => (index === 0 ? rows : [[], ...rows]));
  const width = records.reduce((widest, { length }) => Math.max(widest, length), 0);
  const fields = records.map((cells) =>
    Array.from({ length: width }, (_, column) => {
      const cell = cells[column] ?? '';
      if (typeof cell !== 'string') return cell.figure;
      return FORMULA_START.test(cell) || FORMULA_START.test(cell.trimStart()) ? `'${cell}` : cell;
    }),
  );
  // Where Excel splits at semicolons or tabs, a formula must not begin after one.
  return stringify(fields, { bom: true, quoted_match: /[;\t\r]/ });
}
