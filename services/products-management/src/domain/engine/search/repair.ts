/** Smallest repairs by search: one aim after another, each among the solutions that are best for those before. */
import type { Reopening } from '../numbers/reopening.js';
import type { Options, Repair } from '../reasoner.js';
import type { Meter } from '../support/meter.js';
import type { Encoding } from './encoding.js';
import { grantInOrder, maximise } from './optimise.js';

/** The encoding is used up. */
export function repair(
  encoding: Encoding,
  selections: Options,
  declined: Options,
  numbers: Reopening,
  given: readonly number[],
  meter: Meter,
): Repair | undefined {
  const { solver } = encoding;
  if (!solver.solve(given, meter)) return undefined;
  const selected = encoding.assuming(selections);
  const wishes = encoding.assuming([], declined).concat(selected);
  const spared = encoding.excluding([...numbers.needs.keys()]);
  const weights = Array.from(numbers.needs.values(), ({ length }) => length);
  let best = maximise(solver, given, spared.concat(wishes), meter, weights);
  if (declined.length + spared.length > 0) best = maximise(solver, best, selected, meter);
  const granted = grantInOrder(solver, best, spared.concat(wishes).reverse(), meter);
  return {
    options: [...declined, ...selections].filter((_, index) => !granted.has(wishes[index]!)),
    ...numbers.reopened((value) => !granted.has(encoding.literalOfValue(value) ^ 1)),
  };
}
