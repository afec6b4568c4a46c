/**
 * Core-guided optimisation. Each set of wishes that cannot all come true costs one, and is replaced by the
 * wish that no more than one of them fails; if that fails too, by "no more than two", and so on.
 */
import type { Options } from '../reasoner.js';
import { type Meter, within } from '../support/meter.js';
import { addAtMost } from './at-most.js';
import type { Encoding } from './encoding.js';
import type { Solver } from './solver.js';

interface Allowance {
  readonly failures: readonly number[];
  readonly most: number;
}

/**
 * Extends the assumptions, which must have a solution, so that they admit just the solutions with the most
 * wishes. The solver is left holding one of them.
 */
function maximise(
  solver: Solver,
  given: readonly number[],
  wishes: readonly number[],
  meter: Meter,
): number[] {
  const open = new Map<number, Allowance | undefined>(wishes.map((wish) => [wish, undefined]));
  const postponed: Allowance[] = [];
  for (const literal of given) open.delete(literal);
  for (;;) {
    const assumptions = given.concat([...open.keys()]);
    meter.work(assumptions.length);
    if (solver.solve(assumptions, meter)) {
      if (postponed.length === 0) return assumptions;
      // Adding a constraint undoes all assumptions, so the disjoint cores are found first.
      for (const allowance of postponed.splice(0)) {
        const guard = solver.addVariable();
        addAtMost(solver, guard, allowance.most, allowance.failures);
        open.set(guard, allowance);
      }
      continue;
    }
    const core = solver.core().filter((literal) => open.has(literal));
    for (const wish of core) {
      const allowance = open.get(wish);
      if (allowance) postponed.push({ ...allowance, most: allowance.most + 1 });
      open.delete(wish);
    }
    if (core.length > 1) postponed.push({ failures: core.map((wish) => wish ^ 1), most: 1 });
  }
}

/** The encoding is used up. */
export function repair(
  encoding: Encoding,
  selections: Options,
  given: readonly number[],
  meter: Meter,
): number[] | undefined {
  const { solver } = encoding;
  if (!solver.solve(given, meter)) return undefined;
  const assumptions = maximise(solver, given, encoding.assuming(selections), meter);
  const keptNow = (): Set<number> =>
    new Set(selections.filter((option) => solver.holds(encoding.literalOf(option))));
  let kept = keptNow();
  for (const option of selections.toReversed()) {
    assumptions.push(encoding.literalOf(option));
    if (kept.has(option)) continue;
    if (solver.solve(assumptions, meter)) kept = keptNow();
    else assumptions.pop();
  }
  return selections.filter((option) => !kept.has(option));
}

/** The encoding is used up. */
export function complete(
  encoding: Encoding,
  all: Options,
  selections: Options,
  defaults: Options,
  meter: Meter,
): number[] | undefined {
  const { solver } = encoding;
  const given = encoding.assuming(selections);
  const liked = encoding.assuming(defaults);
  const spared = encoding.assuming([], all);
  const solution = (): number[] => all.filter((option) => solver.holds(encoding.literalOf(option)));
  if (!solver.solve(given, meter, liked.concat(spared))) return undefined;
  const greedy = solution();
  return within(
    () => {
      maximise(solver, maximise(solver, given, liked, meter), spared, meter);
      return solution();
    },
    () => greedy,
  );
}
