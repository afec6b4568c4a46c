import { listed, type Place, type Remarks } from '../../parsing/faults.js';
import { columnLetters, Row } from '../cells/row.js';
import type { Worksheet } from './worksheet.js';

const LAST_COLUMN = 16_383;

/** A merged cell fills its range. One that has its row to itself is a heading, and stays one cell. */
function fillMerged({ rows, merged }: Worksheet, spend: (cells: number) => void): void {
  const widths = new Map(
    merged.length > 0 ? [...rows].map(([row, cells]) => [row, Object.keys(cells).length]) : [],
  );
  for (const [first, last] of merged) {
    const content = rows.get(first.row)?.[first.column];
    if (content === undefined || (widths.get(first.row) === 1 && last.column > first.column)) continue;
    spend((last.row - first.row + 1) * Math.max(1, last.column - first.column + 1));
    for (let row = first.row; row <= last.row; row++) {
      // A row with nothing of its own only makes the one above taller.
      const cells = rows.get(row);
      for (let column = first.column; cells && column <= last.column; column++) cells[column] = content;
    }
  }
}

/** Takes out the cells of hidden columns, and gives those columns. */
function dropHiddenColumns({ rows, hiddenColumns }: Worksheet): number[] {
  if (hiddenColumns.length === 0) return [];
  const isHidden = new Uint8Array(LAST_COLUMN + 1);
  for (const [first, last] of hiddenColumns) isHidden.fill(1, first, last + 1);
  const dropped = new Set<number>();
  for (const cells of rows.values())
    for (const column of Object.keys(cells)
      .map(Number)
      .filter((each) => isHidden[each])) {
      Reflect.deleteProperty(cells, column);
      dropped.add(column);
    }
  return [...dropped];
}

/** The rows as they are shown. Hidden ones are marked, as they may name the group of those below. */
export function visibleRows(
  sheet: Worksheet,
  place: Place,
  remarks: Remarks,
  spend: (cells: number) => void,
): Row[] {
  fillMerged(sheet, spend);
  const columns = dropHiddenColumns(sheet).map(columnLetters);
  const rows: Row[] = [];
  for (const [number, cells] of [...sheet.rows].sort(([a], [b]) => a - b)) {
    if ((rows.at(-1)?.number ?? Infinity) < number - 1) rows.push(new Row({}, number - 1, place));
    rows.push(new Row(cells, number, place, sheet.hiddenRows.has(number)));
  }
  const hidden = rows.filter(({ isHidden }) => isHidden);
  const named = hidden.map(({ number, texts }, at) =>
    at < 8 ? `${number}: ${texts.slice(0, 3).join(', ')}` : '',
  );
  if (hidden[0])
    remarks.warn(hidden[0].place(), `Rows that are hidden or filtered out were skipped: ${listed(named)}.`);
  if (columns.length > 0) remarks.warn(place, `Hidden columns were skipped: ${listed(columns)}.`);
  if (sheet.struck.length > 0)
    remarks.warn(place, `Cells that are struck through were read like any other: ${listed(sheet.struck)}.`);
  return rows;
}
