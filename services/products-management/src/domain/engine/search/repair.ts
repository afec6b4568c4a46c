/** Smallest repairs by search: one aim after another, each among the solutions that are best for those before. */
import type { Options } from '../reasoner.js';
import type { Meter } from '../support/meter.js';
import type { Encoding } from './encoding.js';
import { grantInOrder, maximise } from './optimise.js';

/** The encoding is used up. */
export function repair(
  encoding: Encoding,
  selections: Options,
  declined: Options,
  given: readonly number[],
  meter: Meter,
): number[] | undefined {
  const { solver } = encoding;
  if (!solver.solve(given, meter)) return undefined;
  const selected = encoding.assuming(selections);
  const wishes = encoding.assuming([], declined).concat(selected);
  let best = maximise(solver, given, wishes, meter);
  if (declined.length > 0) best = maximise(solver, best, selected, meter);
  const granted = grantInOrder(solver, best, wishes.toReversed(), meter);
  return [...declined, ...selections].filter((_, index) => !granted.has(wishes[index]!));
}
