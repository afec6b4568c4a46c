import type { Input } from '../products/definition.js';
import type { PriceList } from '../products/price-list.js';
import { SteppedInput } from '../resolved-product/stepped-input.js';
import { checkValue, givenValue, priceOfUnits, type Value, type Values } from '../values/value.js';

/** A valid value with the fewest units, or with the most if they earn a discount. */
export function cheapestValue(input: Input, perUnit: number): Value {
  const most = perUnit < 0;
  switch (input.kind) {
    case 'number': {
      const stepped = new SteppedInput(0, input);
      return most ? stepped.valueAt(stepped.steps - 1) : input.min;
    }
    case 'text':
      return 'x'.repeat(most ? input.maxLength : Math.max(1, input.minLength ?? 0));
    case 'list':
      return input.values.slice(0, most && input.multiple ? undefined : 1).map(({ id }) => id);
  }
}

/** What the input costs if it appears. A required one without a valid value counts at its cheapest. */
export function leastCharge({ inputs: prices = {} }: PriceList, input: Input, values: Values): number {
  const price = Object.hasOwn(prices, input.id) ? prices[input.id] : undefined;
  if (!price) return 0;
  const { amount = 0, perUnit = 0 } = price;
  const value = givenValue(values, input.id);
  if (value !== undefined && !checkValue(input, value)) return amount + priceOfUnits(input, value, perUnit);
  return input.required ? amount + priceOfUnits(input, cheapestValue(input, perUnit), perUnit) : 0;
}
