import { fail, quoted } from '../../parsing/faults.js';
import type { Row } from './row.js';

const DAY_MS = 86_400_000;
const ZONED = /^\d{4}-\d\d-\d\dT.+(Z|[-+]\d\d:\d\d)$/;
const UNZONED = /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T ](\d\d?):(\d\d)(?::(\d\d))?)?$/;

/** A time without a zone is UTC. A day alone counts whole, so as an `until` it ends at the next midnight. */
export function readInstant(row: Row, column: number, edge: 'from' | 'until'): string | undefined {
  const text = row.stored(column).date ?? row.text(column);
  if (text === '') return undefined;
  if (ZONED.test(text)) return text;
  const parts = UNZONED.exec(text.replace(/^(\d\d?)\.(\d\d?)\.(\d{4})/, '$3-$2-$1'));
  const [, year, month, day, hour = '0', minute = '0', second = '0'] = parts ?? [];
  const two = (...fields: (string | undefined)[]): string[] =>
    fields.map((field = '') => field.padStart(2, '0'));
  const iso = `${two(year, month, day).join('-')}T${two(hour, minute, second).join(':')}`;
  const time = Date.parse(`${iso}Z`);
  if (Number.isNaN(time) || !new Date(time).toISOString().startsWith(iso))
    fail(row.place(column), `${quoted(text)} is no date that has one reading. Write it as 2027-03-31.`);
  const isLastDay = edge === 'until' && parts?.[4] === undefined;
  return new Date(time + (isLastDay ? DAY_MS : 0)).toISOString().replace('.000', '');
}
