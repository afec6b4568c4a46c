/**
 * Core-guided optimisation. Each set of wishes that cannot all come true costs the least of their weights, and
 * passes that weight to the wish that no more than one of them fails; if that fails too, to "no more than
 * two", and so on.
 */
import type { Meter } from '../support/meter.js';
import { addAtMost } from './at-most.js';
import type { Solver } from './solver.js';

interface Allowance {
  readonly failures: readonly number[];
  readonly most: number;
  readonly weight: number;
}

/**
 * Extends the assumptions, which must have a solution, so that they admit just the solutions with the greatest
 * weight of wishes. Weights are positive, and 1 by default. The solver is left holding one such solution.
 */
export function maximise(
  solver: Solver,
  given: readonly number[],
  wishes: readonly number[],
  meter: Meter,
  weights: readonly number[] = [],
): number[] {
  const open = new Map(wishes.map((wish, index) => [wish, weights[index] ?? 1]));
  const allowances = new Map<number, Allowance>();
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
        open.set(guard, allowance.weight);
        allowances.set(guard, allowance);
      }
      continue;
    }
    const core = solver.core().filter((literal) => open.has(literal));
    const weight = core.reduce((least, wish) => Math.min(least, open.get(wish)!), Infinity);
    for (const wish of core) {
      const allowance = allowances.get(wish);
      if (allowance) postponed.push({ ...allowance, most: allowance.most + 1, weight });
      if (open.get(wish) === weight) open.delete(wish);
      else open.set(wish, open.get(wish)! - weight);
    }
    if (core.length > 1) postponed.push({ failures: core.map((wish) => wish ^ 1), most: 1, weight });
  }
}

/** Grants each wish, in order, if the earlier ones allow it. The solver must hold a solution of the assumptions. */
export function grantInOrder(
  solver: Solver,
  given: readonly number[],
  wishes: readonly number[],
  meter: Meter,
): Set<number> {
  const assumptions = [...given];
  const grantedNow = (): Set<number> => new Set(wishes.filter((wish) => solver.holds(wish)));
  let granted = grantedNow();
  for (const wish of wishes) {
    assumptions.push(wish);
    if (granted.has(wish)) continue;
    meter.work(assumptions.length);
    if (solver.solve(assumptions, meter)) granted = grantedNow();
    else assumptions.pop();
  }
  return granted;
}
