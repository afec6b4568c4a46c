import type { Input } from '../products/definition.js';
import type { PriceList } from '../products/price-list.js';
import { extremeValue, unitsOf, validValue } from '../values/typed-value.js';
import type { Value, Values } from '../values/value.js';
import { amountTimes } from './rounding.js';

export type InputPrice = NonNullable<PriceList['inputs']>[string];

export function inputPriceOf({ inputs = {} }: PriceList, { id }: Input): InputPrice | undefined {
  return Object.hasOwn(inputs, id) ? inputs[id] : undefined;
}

/** What a valid value costs. */
export function inputAmount({ amount = 0, perUnit = 0 }: InputPrice, input: Input, value: Value): number {
  return amount + amountTimes(perUnit, unitsOf(input, value));
}

/** A valid value that no other undercuts, by the input's own price. */
export function cheapestValue(input: Input, price: InputPrice | undefined): Value {
  return extremeValue(input, (price?.perUnit ?? 0) < 0 ? 'most' : 'least');
}

/** What the input costs if it appears. A required one without a valid value counts at its cheapest. */
export function leastCharge(list: PriceList, input: Input, values: Values): number {
  const price = inputPriceOf(list, input);
  if (!price) return 0;
  const value = validValue(input, values) ?? (input.required ? cheapestValue(input, price) : undefined);
  return value === undefined ? 0 : inputAmount(price, input, value);
}
