import type { Costs } from '../engine/index.js';
import type { Input } from '../products/definition.js';
import type { PriceList } from '../products/price-list.js';
import type { Language } from '../resolved-product/language.js';
import { itemAt } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import type { OptionSet } from '../resolved-product/option-set.js';
import { checkValue, givenValue, priceOfUnits, type Values } from '../values/value.js';
import type { Price, PriceLine } from './price.js';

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

/** One price list, laid over a product. One whose amounts could sum past a safe integer is never stored. */
export class PriceCalculator {
  readonly #resolved: ResolvedProduct;
  readonly #list: PriceList;
  readonly #costs: Costs;

  constructor(resolved: ResolvedProduct, list: PriceList) {
    const { optionIndex, model } = resolved;
    const amounts = new Map(Object.entries(list.options ?? {}));
    const conditions = new Float64Array(model.conditions.length);
    for (const { when, charge } of list.surcharges ?? [])
      add(conditions, resolved.conditionNumber(when), charge.amount);
    this.#resolved = resolved;
    this.#list = list;
    this.#costs = {
      options: Float64Array.from(optionIndex.options, ({ identity }) => amounts.get(identity) ?? 0),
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
    const lines: PriceLine[] = [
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
  #optionLines({ members }: OptionSet, language: Language): PriceLine[] {
    const amounts = this.#costs.options;
    return members
      .filter((number) => amounts[number] !== 0)
      .sort((one, other) => one - other)
      .map((number) => {
        const { identity, option } = itemAt(this.#resolved.optionIndex.options, number);
        return {
          kind: 'option',
          id: identity,
          name: language.name(option.definition),
          amount: amounts[number] ?? 0,
        };
      });
  }

  #conditionalLines(options: OptionSet, values: Values, language: Language): PriceLine[] {
    const surcharges = (this.#list.surcharges ?? [])
      .filter(({ when }) => this.#resolved.holds(when, options))
      .map((surcharge): PriceLine => {
        const {
          id,
          charge: { amount },
        } = surcharge;
        return { kind: 'surcharge', id, name: language.text(surcharge, 'name') ?? id, amount };
      });
    const inputs = this.#charges(values)
      .filter(({ input }) => this.#resolved.holds(input.when, options))
      .map(({ input, amount }): PriceLine => ({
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

/** A product's calculators, each made when its currency is first asked for. */
export class PriceCalculators {
  readonly #resolved: ResolvedProduct;
  readonly #byCurrency = new Map<string, PriceCalculator>();

  constructor(resolved: ResolvedProduct) {
    this.#resolved = resolved;
  }

  /** Without a currency, the first price list's. Undefined if the product has no such list. */
  in(currency: string | undefined): PriceCalculator | undefined {
    const list = this.#resolved.product.prices?.find(
      (each) => currency === undefined || each.currency === currency,
    );
    if (!list) return undefined;
    const calculator = this.#byCurrency.get(list.currency) ?? new PriceCalculator(this.#resolved, list);
    this.#byCurrency.set(list.currency, calculator);
    return calculator;
  }
}
