/** The least and the most that each reading can come to, leaving aside that it may be missing. */
import { type Interval, OPERATIONS } from '../arithmetic/intervals.js';
import type { Model, Reading } from '../model.js';
import type { NetworkBuilder } from './builder.js';
import { numbersIn } from './columns.js';

type SumReading = Extract<Reading, { kind: 'sum' }>;

export class Extents {
  private readonly known = new Map<Reading, Interval | undefined>();
  /** For a sum, by variable. */
  private readonly shares = new Map<Reading, Map<number, Interval>>();

  constructor(
    private readonly builder: NetworkBuilder,
    private readonly model: Model,
  ) {}

  of(reading: Reading): Interval | undefined {
    if (!this.known.has(reading)) this.known.set(reading, this.measure(reading));
    return this.known.get(reading);
  }

  /** The same once the option is selected, with so many units. */
  given(reading: Reading, option: number, [fewest, most]: Interval): Interval | undefined {
    const whole = this.of(reading);
    const weight =
      reading.kind === 'sum' && reading.each === 'unit' ? reading.weights.get(option) : undefined;
    if (!whole || weight === undefined) return whole;
    const share = this.shares.get(reading)!.get(this.builder.variableOfOption(option))!;
    const [least, greatest] = weight < 0n ? [most, fewest] : [fewest, most];
    return [whole[0] - share[0] + weight * least, whole[1] - share[1] + weight * greatest];
  }

  private measure(reading: Reading): Interval | undefined {
    if (reading.kind === 'input') return [0n, BigInt(this.model.inputs![reading.input]!.steps - 1)];
    if (reading.kind === 'sum') return this.measureSum(reading);
    const numbers = numbersIn(reading.values);
    return numbers.length > 0 ? [numbers[0]!, numbers.at(-1)!] : undefined;
  }

  private measureSum(reading: SumReading): Interval {
    const shares = new Map<number, Interval>();
    for (const [option, weight] of reading.weights) {
      const units = reading.each === 'unit' ? (this.model.quantities?.get(option)?.[1] ?? 1) : 1;
      const variable = this.builder.variableOfOption(option);
      const [least, most] = shares.get(variable) ?? [0n, 0n];
      const full = weight * BigInt(units);
      shares.set(variable, [OPERATIONS.min(least, full), OPERATIONS.max(most, full)]);
    }
    this.shares.set(reading, shares);
    return [...shares.values()].reduce((sum, share) => [sum[0] + share[0], sum[1] + share[1]], [0n, 0n]);
  }
}
