/** Smallest repairs as best solutions, where each selection that is kept earns a reward and each refusal ended costs. */
import type { Reopening } from '../numbers/reopening.js';
import type { Options, Repair } from '../reasoner.js';
import { leafCount } from './circuit.js';
import type { RankedSweep } from './ranked-sweep.js';
import { BITS, type Ties } from './ties.js';

/** The sweep's restriction is what no repair may change. */
export function repair(
  sweep: RankedSweep,
  ties: Ties,
  selections: Options,
  declined: Options,
  numbers: Reopening,
): Repair | undefined {
  const { restriction } = sweep;
  const { network, satisfiable } = restriction.circuit;
  if (!satisfiable) return undefined;
  // So large that sparing selections only decides between equally small repairs.
  const change = selections.length + 1;
  const valueOf = (option: number): number => network.valueOfOption[option]!;
  const count = numbers.needs.size + declined.length + selections.length;
  const wishes = count > BITS ? new Int32Array(leafCount(restriction.circuit)) : undefined;
  const stakes = new Map<number, { rank: number; cost: number }>();
  // Oldest first. The newest break ties as bits of the cost, which mostly leaves none to settle.
  const stake = (value: number, rank: number): void => {
    const bit = stakes.size + BITS - count;
    stakes.set(value, { rank, cost: bit < 0 ? 0 : Math.sign(rank) * 2 ** bit });
    if (wishes && bit < 0) wishes[value] = -Math.sign(rank) * stakes.size;
    restriction.touch(value);
  };
  for (const [value, { length }] of numbers.needs) stake(value, change * length);
  for (const option of declined) stake(valueOf(option), change);
  for (const option of selections) stake(valueOf(option), -(change + 1));
  sweep.loadOnly(stakes);
  const best = new Set<number>();
  for (const part of restriction.parts) {
    if (sweep.up(part) === Infinity) return undefined;
    for (const value of ties.bestValues(sweep, part, wishes)) if (stakes.has(value)) best.add(value);
  }
  return {
    options: [
      ...declined.filter((option) => best.has(valueOf(option))),
      ...selections.filter((option) => !best.has(valueOf(option))),
    ],
    ...numbers.reopened((value) => best.has(value)),
  };
}
