import type { Remarks } from '../../parsing/faults.js';
import { EX, TICK } from '../cells/flags.js';
import type { Row } from '../cells/row.js';
import type { Header } from './headers.js';

/** By itself X is a mark for yes, but in a column that has ticks it is their opposite. */
export function withExesAsNo(header: Header, all: readonly Row[], remarks: Remarks): readonly Row[] {
  let rows = all;
  for (const { index } of header.all('offered', 'default', 'retired', 'required', 'multiple', 'inStock')) {
    const isEx = (row: Row): boolean => EX.test(row.glance(index).toLowerCase());
    const first = rows.find(isEx);
    if (!first || !rows.some((row) => TICK.test(row.glance(index)))) continue;
    remarks.warn(first.place(index), 'Beside ticks, X was read as no.');
    rows = rows.map((row) => (isEx(row) ? row.with({ [index]: 'no' }) : row));
  }
  return rows;
}
