/**
 * What terms and formulas come to when their readings are only known to lie in intervals.
 * Invariant: no possible value lies outside a result, and single values give the exact one.
 */
import type { Comparison, Formula, Operator, Range, Reading, Term } from '../model.js';

export type Interval = readonly [least: bigint, most: bigint];

/** Undefined stands for missing. */
export type Reader = (reading: Reading) => Interval | undefined;

export const OPERATIONS: Record<Operator, (left: bigint, right: bigint) => bigint> = {
  add: (left, right) => left + right,
  times: (left, right) => left * right,
  min: (left, right) => (left < right ? left : right),
  max: (left, right) => (left > right ? left : right),
};

export function ceiling(value: bigint, unit: bigint): bigint {
  return value / unit + (value % unit > 0n ? 1n : 0n);
}

export function increasing(left: bigint, right: bigint): number {
  return left < right ? -1 : Number(left > right);
}

/** The index of the first of the ascending bounds that the value does not exceed, or else their number. */
export function bracketOf(bounds: readonly bigint[], value: bigint): number {
  let [from, to] = [0, bounds.length];
  while (from < to) {
    const middle = (from + to) >> 1;
    if (value <= bounds[middle]!) to = middle;
    else from = middle + 1;
  }
  return from;
}

export function intervalOfSteps([from, to]: Range): Interval | undefined {
  return from < 0 ? undefined : [BigInt(from), BigInt(to)];
}

export function intervalOf(term: Term, read: Reader): Interval | undefined {
  if (typeof term === 'bigint') return [term, term];
  if (term.kind === 'ceil') {
    const part = intervalOf(term.part, read);
    return part && [ceiling(part[0], term.unit), ceiling(part[1], term.unit)];
  }
  if (!('parts' in term)) return read(term);
  let result: Interval | undefined;
  for (const each of term.parts) {
    const part = intervalOf(each, read);
    if (!part) return undefined;
    result = result ? combined(term.kind, result, part) : part;
  }
  return result;
}

function combined(operator: Operator, left: Interval, right: Interval): Interval {
  const apply = OPERATIONS[operator];
  const ends: Interval = [apply(left[0], right[0]), apply(left[1], right[1])];
  if (operator !== 'times' || (left[0] >= 0n && right[0] >= 0n)) return ends;
  const corners = [...ends, left[0] * right[1], left[1] * right[0]];
  return [corners.reduce(OPERATIONS.min), corners.reduce(OPERATIONS.max)];
}

/** Undefined if it may go either way, or if it asks about options. */
export function verdictOf(formula: Formula, read: Reader): boolean | undefined {
  if (typeof formula === 'number' || formula.kind === 'group' || formula.kind === 'listed') return undefined;
  if (formula.kind === 'compare') return compared(formula, read);
  if (formula.kind === 'not') {
    const part = verdictOf(formula.part, read);
    return part === undefined ? undefined : !part;
  }
  const decisive = formula.kind === 'any';
  const parts = formula.parts.map((part) => verdictOf(part, read));
  if (parts.includes(decisive)) return decisive;
  return parts.includes(undefined) ? undefined : !decisive;
}

function compared(comparison: Comparison, read: Reader): boolean | undefined {
  const left = intervalOf(comparison.left, read);
  const right = left && intervalOf(comparison.right, read);
  if (!left || !right) return false;
  if (comparison.is === '<=') {
    if (left[1] <= right[0]) return true;
    return left[0] > right[1] ? false : undefined;
  }
  if (left[1] < right[0] || left[0] > right[1]) return comparison.is === '!=';
  return left[0] === left[1] && right[0] === right[1] ? comparison.is === '=' : undefined;
}
