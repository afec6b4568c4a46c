/** Budgets are enforced by throwing from deep inside the work; `within` turns that back into a value. */
import type { OverBudget, TimeBudget } from '../reasoner.js';

/** Reading the clock costs about as much as a few dozen steps. */
const STEPS_PER_READING = 4096;

class BudgetSpent extends Error {
  constructor(readonly resource: OverBudget['overBudget']) {
    super(`Out of ${resource}`);
  }
}

export class Meter {
  private readonly deadline: number;
  private steps = 0;

  constructor(
    private readonly time: TimeBudget = { milliseconds: Infinity, now: () => 0 },
    private bytesLeft = Infinity,
  ) {
    this.deadline = time.now() + time.milliseconds;
  }

  work(steps: number): void {
    this.steps += steps;
    if (this.steps < STEPS_PER_READING) return;
    this.steps = 0;
    if (this.time.now() > this.deadline) throw new BudgetSpent('time');
  }

  /** Called before allocating. */
  hold(bytes: number): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) throw new BudgetSpent('memory');
  }

  /** For work that no budget would be enough for. */
  giveUp(): never {
    throw new BudgetSpent('memory');
  }

  release(bytes: number): void {
    this.bytesLeft += bytes;
  }

  integers(length: number): Int32Array {
    this.hold(4 * length);
    return new Int32Array(length);
  }
}

export function within<Result, Fallback>(
  work: () => Result,
  otherwise: (resource: OverBudget['overBudget']) => Fallback,
): Result | Fallback {
  try {
    return work();
  } catch (error) {
    if (error instanceof BudgetSpent) return otherwise(error.resource);
    throw error;
  }
}
