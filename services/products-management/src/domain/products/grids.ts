import { type Fault, faultAt, type Path, type Term } from '@configurator/shared-kernel';
import type { Grid } from './price-list.js';
import type { Range } from './term-range.js';

function risingFaults(bounds: readonly number[], path: Path): Fault[] {
  const index = bounds.findIndex((bound, at) => bound <= (bounds[at - 1] ?? -Infinity));
  if (index < 0) return [];
  const message = `A grid's bounds must rise, but ${bounds[index]} comes after ${bounds[index - 1]}.`;
  return [faultAt([...path, index], 'INVALID_PRICE', message)];
}

function rowFault(row: number | number[], bound: number | undefined, columns?: number[]): string | undefined {
  if (!columns)
    return Array.isArray(row)
      ? `A grid by one term has one amount up to ${bound}, and not a row.`
      : undefined;
  if (Array.isArray(row) && row.length === columns.length) return undefined;
  const has = Array.isArray(row) ? row.length : 'a single amount';
  return `The grid's row up to ${bound} needs a list of ${columns.length} amounts, one for each bound of the second term, and has ${has}.`;
}

/** Bounds that do not rise, and holes. */
export function gridFaults({ by, upTo, amounts }: Grid, path: Path): Fault[] {
  const fault = (place: Path, message: string): Fault =>
    faultAt([...path, ...place], 'INVALID_PRICE', message);
  const [rows = [], columns] = upTo;
  if (upTo.length !== by.length)
    return [
      fault(
        ['upTo'],
        `A grid needs one list of bounds for each term: "by" has ${by.length}, and "upTo" ${upTo.length}.`,
      ),
    ];
  const unsorted = upTo.flatMap((bounds, index) => risingFaults(bounds, [...path, 'upTo', index]));
  if (amounts.length !== rows.length) {
    const message = `The grid needs ${rows.length} ${columns ? 'rows' : 'amounts'}, one for each bound of its first term, and has ${amounts.length}.`;
    return [...unsorted, fault(['amounts'], message)];
  }
  const holes = amounts.flatMap((row, index) => {
    const message = rowFault(row, rows[index], columns);
    return message === undefined ? [] : fault(['amounts', index], message);
  });
  return [...unsorted, ...holes];
}

interface Shortfall {
  /** Which of the grid's terms. */
  readonly index: number;
  readonly last: number;
  readonly most: number;
}

/** The terms that can pass their last bound. */
export function shortfallsOf({ by, upTo }: Grid, rangeOf: (term: Term) => Range | undefined): Shortfall[] {
  return by.flatMap((term, index) => {
    const last = Math.max(...(upTo[index] ?? [Infinity]));
    const most = rangeOf(term)?.[1] ?? -Infinity;
    return most > last ? { index, last, most } : [];
  });
}
