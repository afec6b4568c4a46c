/**
 * The least that some charges cost together in some boxes of steps, by branch and bound. Where the cost only
 * rises or only falls, a corner meets the bound at once.
 */
import { type Box, halves } from '../arithmetic/boxes.js';
import { bracketOf, intervalOf, intervalOfSteps, type Reader, verdictOf } from '../arithmetic/intervals.js';
import type { Charge } from '../model.js';
import type { Item } from '../network/network.js';
import { combinations, range } from '../support/lists.js';

const MOST_CUTS = 10_000;

export interface Least {
  readonly cost: number;
  /** The cheapest that was found, with single steps. */
  readonly point: Box;
  /** If not, the cost is only a lower bound. */
  readonly exact: boolean;
}

export class ChargeMinimiser {
  constructor(
    /** In the order of the boxes' ranges. */
    private readonly inputs: readonly number[],
    private readonly amounts: readonly (readonly number[])[],
  ) {}

  /** There must be a box. Of equally cheap points an earlier one wins. */
  least(items: readonly Item[], boxes: readonly Box[]): Least {
    let best = { cost: Infinity, point: boxes[0]! };
    let abandoned = Infinity;
    let cutsLeft = MOST_CUTS;
    const visit = (box: Box, turn: number): void => {
      const bound = this.bound(items, box);
      const parts = halves(box, turn);
      for (const end of [0, 1]) {
        if (bound >= best.cost) return;
        const point = box.map((steps) => [steps[end]!, steps[end]!] as const);
        const cost = parts ? this.bound(items, point) : bound;
        if (cost < best.cost) best = { cost, point };
      }
      if (bound >= best.cost || !parts) return;
      if (cutsLeft-- > 0) for (const part of parts) visit(part, turn + 1);
      else abandoned = Math.min(abandoned, bound);
    };
    for (const box of boxes) visit(box, 0);
    return { cost: Math.min(best.cost, abandoned), point: best.point, exact: best.cost <= abandoned };
  }

  /** No point of the box costs less. For a single point it is the cost. */
  bound(items: readonly Item[], box: Box): number {
    const read: Reader = (reading) =>
      reading.kind === 'input' ? intervalOfSteps(box[this.inputs.indexOf(reading.input)]!) : undefined;
    let sum = 0;
    for (const { index, charge } of items) {
      const due = verdictOf(charge.when, read);
      if (due === false) continue;
      const least = leastOf(charge, this.amounts[index] ?? [], read);
      sum += due ? least : Math.min(least, 0);
    }
    return sum;
  }
}

function leastOf(charge: Charge, amounts: readonly number[], read: Reader): number {
  if (charge.kind === 'per') {
    const amount = BigInt(amounts[0] ?? 0);
    const per = intervalOf(charge.per, read);
    return per ? rounded(amount * per[amount < 0n ? 1 : 0], charge.unit) : 0;
  }
  const { by, upTo } = charge;
  const brackets = by.map((term, axis) => {
    const ends = intervalOf(term, read)?.map((end) => bracketOf(upTo[axis]!, end));
    return ends ? range(ends[0]!, ends[1]! + 1) : [upTo[axis]!.length];
  });
  return combinations(brackets).reduce((least, cell) => {
    if (cell.some((bracket, axis) => bracket === upTo[axis]!.length)) return Math.min(least, 0);
    const index = cell.reduce((row, bracket, axis) => row * upTo[axis]!.length + bracket, 0);
    return Math.min(least, amounts[index] ?? 0);
  }, Infinity);
}

function rounded(value: bigint, unit: bigint): number {
  return Number((2n * value + (value < 0n ? -unit : unit)) / (2n * unit));
}
