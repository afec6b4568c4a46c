import type { Input, Price, PriceList, Values } from '@configurator/contracts';
import type { Costs } from '../engine/index.js';
import { givenValue } from '../configurator/inputs.js';
import type { Language } from '../resolved-product/language.js';
import { itemAt } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { OptionSet } from '../resolved-product/option-set.js';
import { checkValue, priceOfUnits } from '../values/value.js';

type Line = Price['lines'][number];

interface Charge {
  readonly input: Input;
  readonly amount: number;
}

/** The price of any configuration is `fixed` plus what the engine makes of `costs`. */
interface Objective {
  readonly fixed: number;
  readonly costs: Costs;
}

function add(amounts: Float64Array, index: number, amount: number): void {
  amounts[index] = (amounts[index] ?? 0) + amount;
}

/** One price list, laid over an offering. A product whose amounts could sum past a safe integer is never stored. */
class PriceCalculator {
  readonly #resolved: ResolvedProduct;
  readonly #list: PriceList;
  readonly #costs: Costs;

  constructor(resolved: ResolvedProduct, list: PriceList) {
    const { optionIndex, model } = resolved;
    const amounts = new Map(Object.entries(list.options ?? {}));
    const conditions = new Float64Array(model.conditions.length);
    for (const { when, amount } of list.surcharges ?? [])
      add(conditions, resolved.conditionNumber(when), amount);
    this.#resolved = resolved;
    this.#list = list;
    this.#costs = {
      options: Float64Array.from(optionIndex.options, ({ reference }) => amounts.get(reference) ?? 0),
      conditions,
    };
  }

  /** An input that appears only with some options is charged only in the completions that have them. */
  objective(values: Values): Objective {
    let fixed = this.#list.base;
    let conditions: Float64Array | undefined;
    for (const { input, amount } of this.#charges(values)) {
      if (input.when === undefined) fixed += amount;
      else
        add(
          (conditions ??= this.#costs.conditions.slice()),
          this.#resolved.conditionNumber(input.when),
          amount,
        );
    }
    return { fixed, costs: conditions ? { ...this.#costs, conditions } : this.#costs };
  }

  price(options: OptionSet, values: Values, language: Language, from: number | undefined): Price {
    const { product } = this.#resolved;
    const lines: Line[] = [
      { kind: 'base', id: product.id, name: language.name(product), amount: this.#list.base },
      ...this.#optionLines(options, language),
      ...this.#conditionalLines(options, values, language),
    ];
    const total = lines.reduce((sum, { amount }) => sum + amount, 0);
    return { currency: this.#list.currency, total, from, lines };
  }

  /** The price of a configuration that nothing will be added to. */
  finalPrice(options: OptionSet, values: Values, language: Language): Price {
    const price = this.price(options, values, language, undefined);
    return { ...price, from: price.total };
  }

  /** In the product's order, so that the order of the clicks does not show. */
  #optionLines({ members }: OptionSet, language: Language): Line[] {
    const amounts = this.#costs.options;
    return members
      .filter((number) => amounts[number] !== 0)
      .sort((one, other) => one - other)
      .map((number) => {
        const { reference, source } = itemAt(this.#resolved.optionIndex.options, number);
        return { kind: 'option', id: reference, name: language.name(source), amount: amounts[number] ?? 0 };
      });
  }

  #conditionalLines(options: OptionSet, values: Values, language: Language): Line[] {
    const surcharges = (this.#list.surcharges ?? [])
      .filter(({ when }) => this.#resolved.holds(when, options))
      .map((surcharge): Line => {
        const { id, amount } = surcharge;
        return { kind: 'surcharge', id, name: language.text(surcharge, 'name') ?? id, amount };
      });
    const inputs = this.#charges(values)
      .filter(({ input }) => this.#resolved.holds(input.when, options))
      .map(({ input, amount }): Line => ({
        kind: 'input',
        id: input.id,
        name: language.name(input),
        amount,
      }));
    return [...surcharges, ...inputs];
  }

  /** What each input with a valid value would cost, if it appears. */
  #charges(values: Values): Charge[] {
    const prices = this.#list.inputs ?? {};
    return (this.#resolved.product.inputs ?? []).flatMap((input) => {
      const value = givenValue(values, input.id);
      const price = Object.hasOwn(prices, input.id) ? prices[input.id] : undefined;
      if (!price || value === undefined || checkValue(input, value)) return [];
      return { input, amount: (price.amount ?? 0) + priceOfUnits(input, value, price.perUnit ?? 0) };
    });
  }
}

const tariffs = new WeakMap<ResolvedProduct, Map<PriceList, PriceCalculator>>();

/** Without a currency, the first price list's. Undefined if the product has no such list. */
export function tariffOf(
  resolved: ResolvedProduct,
  currency: string | undefined,
): PriceCalculator | undefined {
  const list = resolved.product.prices?.find((each) => currency === undefined || each.currency === currency);
  if (!list) return undefined;
  const known = tariffs.get(resolved) ?? new Map<PriceList, PriceCalculator>();
  if (!known.has(list)) tariffs.set(resolved, known.set(list, new PriceCalculator(resolved, list)));
  return known.get(list);
}
