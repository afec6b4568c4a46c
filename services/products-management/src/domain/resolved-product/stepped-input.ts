import Big from 'big.js';
import type { Input } from '../products/definition.js';
import type { NumberDefinition } from '../values/value-definition.js';

/** A double holds this many digits of any decimal. */
const DIGITS = 15;
const FINEST_PLACE = -9;

/** A number input that a term names, as the engine sees it: so many steps from its `min`. */
export class SteppedInput {
  readonly step: Big;
  readonly steps: number;

  constructor(
    readonly number: number,
    readonly definition: Input & NumberDefinition,
  ) {
    const { min, max, step } = definition;
    const length = Big(max).minus(min);
    // Only prices may name an input without a step. A very fine one then stands in, for `from` alone.
    const finest = Big(`1e${Math.max(FINEST_PLACE, length.e + 1 - DIGITS)}`);
    this.step = step !== undefined && length.div(step).lt(Number.MAX_SAFE_INTEGER) ? Big(step) : finest;
    this.steps = length.minus(length.mod(this.step)).div(this.step).toNumber() + 1;
  }

  /** For a valid value. */
  stepOf(value: number): number {
    const step = Big(value).minus(this.definition.min).div(this.step).round().toNumber();
    return Math.min(step, this.steps - 1);
  }

  valueAt(step: number): number {
    // Adding zero turns -0 into 0.
    return this.step.times(step).plus(this.definition.min).toNumber() + 0;
  }
}
