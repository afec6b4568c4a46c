import type { Completion } from '@configurator/contracts';
import { Refusal } from '@configurator/contracts/language';
import type { Choices } from '../configuration/advisor.js';
import type { Costs } from '../engine/index.js';
import { OptionSet } from '../offering/option-set.js';
import { tariffOf } from '../pricing/tariff.js';
import { whyInconsistent } from './conflicts.js';
import { settled, type Solver } from './solver.js';
import type { Wording } from './wording.js';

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
  solver: Solver,
  choices: Choices,
  prefer: 'defaults' | 'cheapest',
): Promise<Completion> {
  const { offering, language } = wording;
  const { layout } = offering;
  const selections = layout.read(choices.selections);
  const tariff = tariffOf(offering, choices.currency);
  const find = async (): Promise<number[] | undefined | 'unknown' | 'needs-circuit'> => {
    const prices = tariff?.objective(choices.inputs).costs;
    if (prefer === 'cheapest' && prices) return solver.ask('cheapest', selections.offered, prices);
    const defaults = layout.defaults.map(({ number }) => number);
    const costs = prices && defaultsBeforePrices(defaults, prices);
    const found = costs ? await solver.ask('cheapest', selections.offered, costs) : 'needs-circuit';
    return found === 'needs-circuit' ? solver.ask('complete', selections.offered, defaults) : found;
  };
  const found = selections.strays.length > 0 ? undefined : settled(await find());
  if (!found) {
    const conflict = await whyInconsistent(wording, solver, selections);
    const code = conflict.selections.length > 0 ? 'SELECTION_CONFLICT' : 'PRODUCT_NOT_SELLABLE';
    throw new Refusal(code, conflict.message, { conflict });
  }
  const options = new OptionSet(layout, found);
  return {
    selections: layout.references([...new Set([...selections.offered, ...found])]),
    price: tariff?.finalPrice(options, choices.inputs, language),
    ...offering.variantWith(options),
  };
}
