/**
 * Cuts a box of steps only where a test can tell its parts apart. The work follows the length of the
 * borders, not the size of the box: one bound among a billion steps takes thirty cuts.
 */
import type { Range } from '../model.js';
import type { Meter } from '../support/meter.js';

export type Box = readonly Range[];

/** Its verdict on the whole box, if it has one. */
export type Test = (box: Box) => boolean | undefined;

export interface Piece {
  readonly box: Box;
  /** Equal for two pieces only if every test says the same of both. */
  readonly verdicts: string;
}

/** Cuts one dimension in the middle, the first that it can from `turn` on. Undefined for a single point. */
export function halves(box: Box, turn: number): [Box, Box] | undefined {
  for (let step = 0; step < box.length; step++) {
    const dimension = (turn + step) % box.length;
    const [from, to] = box[dimension]!;
    if (from === to) continue;
    const middle = from + Math.floor((to - from) / 2);
    return [box.with(dimension, [from, middle]), box.with(dimension, [middle + 1, to])];
  }
  return undefined;
}

/** Lower steps come first. Undefined if it takes more than `most` pieces. */
export function piecesOf(
  whole: Box,
  tests: readonly Test[],
  most: number,
  meter: Meter,
): Piece[] | undefined {
  const pieces: Piece[] = [];
  const cut = (box: Box, open: readonly number[], known: bigint, turn: number): boolean => {
    meter.work(16 * open.length);
    const undecided: number[] = [];
    let passed = known;
    for (const test of open) {
      const verdict = tests[test]!(box);
      if (verdict === undefined) undecided.push(test);
      else if (verdict) passed |= 1n << BigInt(test);
    }
    const parts = undecided.length > 0 && halves(box, turn);
    if (parts) return parts.every((part) => cut(part, undecided, passed, turn + 1));
    // A point that a test cannot judge is like no other.
    const verdicts = undecided.length > 0 ? `at ${box.join()}` : passed.toString(32);
    return pieces.push({ box, verdicts }) <= most;
  };
  return cut(whole, [...tests.keys()], 0n, 0) ? pieces : undefined;
}

const MOST_RUNS = 200_000;

/** The longest stretches of one dimension on which the tests do not change. */
export function runsOf(whole: Range, tests: readonly Test[], meter: Meter): Range[] {
  const pieces = piecesOf([whole], tests, MOST_RUNS, meter) ?? meter.giveUp();
  const runs: Range[] = [];
  pieces.forEach(({ box, verdicts }, index) => {
    const [from, to] = box[0]!;
    runs.push([verdicts === pieces[index - 1]?.verdicts ? runs.pop()![0] : from, to]);
  });
  return runs;
}

/** The same steps in the fewest ranges, ascending. */
export function united(ranges: readonly Range[]): Range[] {
  const result: [number, number][] = [];
  for (const [from, to] of ranges.toSorted((one, other) => one[0] - other[0])) {
    const last = result.at(-1);
    if (last && from <= last[1] + 1) last[1] = Math.max(last[1], to);
    else result.push([from, to]);
  }
  return result;
}

export function covers([from, to]: Range, step: number): boolean {
  return from <= step && step <= to;
}
