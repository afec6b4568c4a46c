import { type OptionIdentity, Refusal } from '@configurator/shared-kernel';
import type { Costs } from '../engine/index.js';
import { OptionSet } from '../resolved-product/option-set.js';
import type { PriceCalculator } from '../pricing/price-calculator.js';
import type { Choices, Priced } from './answers.js';
import { whyInconsistent } from './conflicts.js';
import { settled, type EngineClient } from './engine-client.js';
import type { Wording } from './wording.js';

export interface Completion extends Priced {
  readonly selections: OptionIdentity[];
}

/** Ranks by the most defaults, then the fewest options, then the price. Undefined if that would not be exact. */
function defaultsBeforePrices(defaults: readonly number[], prices: Costs): Costs | undefined {
  const sizeOf = (amounts: Float64Array): number =>
    amounts.reduce((sum, amount) => sum + Math.abs(amount), 0);
  const weight = sizeOf(prices.options) + sizeOf(prices.conditions) + 1;
  const isDefault = new Set(defaults);
  const options = prices.options.map(
    (amount, option, { length }) => amount + weight * (isDefault.has(option) ? -length : 1),
  );
  return Number.isSafeInteger(sizeOf(options) + weight) ? { ...prices, options } : undefined;
}

/** The shopper's own selections come first. Without prices every completion is cheapest, so defaults decide. */
export async function complete(
  wording: Wording,
  engine: EngineClient,
  calculator: PriceCalculator | undefined,
  choices: Choices,
  prefer: 'defaults' | 'cheapest',
): Promise<Completion> {
  const { resolved, language } = wording;
  const { optionIndex } = resolved;
  const selections = optionIndex.read(choices.selections);
  const find = async (): Promise<number[] | undefined | 'unknown' | 'needs-circuit'> => {
    const prices = calculator?.objective(choices.inputs).costs;
    if (prefer === 'cheapest' && prices) return engine.cheapest(selections.offered, prices);
    const defaults = optionIndex.defaults.map(({ number }) => number);
    const costs = prices && defaultsBeforePrices(defaults, prices);
    const found = costs ? await engine.cheapest(selections.offered, costs) : 'needs-circuit';
    return found === 'needs-circuit' ? engine.complete(selections.offered, defaults) : found;
  };
  const found = selections.notOffered.length > 0 ? undefined : settled(await find());
  if (!found) {
    const conflict = await whyInconsistent(wording, engine, selections);
    const code = conflict.selections.length > 0 ? 'SELECTION_CONFLICT' : 'PRODUCT_NOT_SELLABLE';
    throw new Refusal(code, conflict.message, { conflict });
  }
  const options = new OptionSet(optionIndex, found);
  return {
    selections: optionIndex.identities([...new Set([...selections.offered, ...found])]),
    price: calculator?.finalPrice(options, choices.inputs, language),
    ...resolved.variantWith(options),
  };
}
