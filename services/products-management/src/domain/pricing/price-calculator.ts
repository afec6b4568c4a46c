import type { Input } from '../products/definition.js';
import type { PriceList } from '../products/price-list.js';
import type { KnownConfiguration } from '../resolved-product/known-configuration.js';
import type { Language } from '../resolved-product/language.js';
import { optionName } from '../resolved-product/option-names.js';
import { inputAmount, inputPriceOf } from './input-prices.js';
import type { Price, PriceLine } from './price.js';
import { amountOf, type UnitLine } from './surcharges.js';

/**
 * The exact price of a known configuration, by a list whose overrides and surcharges are all in force.
 * A list whose amounts could sum past a safe integer is never stored.
 */
export class PriceCalculator {
  readonly list: PriceList;

  constructor(list: PriceList) {
    this.list = list;
  }

  price(configuration: KnownConfiguration, language: Language, from: number | undefined): Price {
    const { currency, taxIncluded } = this.list;
    const units = this.#unitLines(configuration);
    const lines = [
      ...units.map((line) => this.#named(line, configuration, language)),
      ...this.#surchargeLines(configuration, units, language),
      ...(configuration.resolved.product.inputs ?? []).flatMap(
        (input) => this.#inputLine(input, configuration, language) ?? [],
      ),
    ];
    const total = lines.reduce((sum, { amount }) => sum + amount, 0);
    return { currency, total, from, taxIncluded, lines };
  }

  /** The price of a configuration that nothing will be added to. */
  finalPrice(configuration: KnownConfiguration, language: Language): Price {
    const price = this.price(configuration, language, undefined);
    return { ...price, from: price.total };
  }

  /** The base, and each option that is not free. */
  #unitLines(configuration: KnownConfiguration): UnitLine[] {
    const { base, options, overrides = [] } = this.list;
    const holding = overrides.filter(({ when }) => configuration.holds(when));
    const lines: UnitLine[] = [{ unitAmount: base, quantity: 1 }];
    for (const option of configuration.options) {
      const { identity } = option;
      const override = holding.find((each) => each.options[identity] !== undefined);
      const unitAmount = (override?.options ?? options)?.[identity];
      if (unitAmount) lines.push({ option, unitAmount, quantity: configuration.quantityOf(option) });
    }
    return lines;
  }

  #named(
    { option, unitAmount, quantity }: UnitLine,
    { resolved }: KnownConfiguration,
    language: Language,
  ): PriceLine {
    const amount = unitAmount * quantity;
    if (!option)
      return { kind: 'base', id: resolved.product.id, name: language.name(resolved.product), amount };
    const id = option.identity;
    const line = { kind: 'option', id, name: optionName(resolved, id, language), amount } as const;
    return option.option.definition.quantity ? { ...line, quantity, unitAmount } : line;
  }

  #surchargeLines(configuration: KnownConfiguration, units: UnitLine[], language: Language): PriceLine[] {
    return (this.list.surcharges ?? []).flatMap((surcharge): PriceLine | [] => {
      const { id, when, charge } = surcharge;
      const amount = configuration.holds(when) ? amountOf(charge, configuration, units) : undefined;
      if (amount === undefined) return [];
      return { kind: 'surcharge', id, name: language.text(surcharge, 'name') ?? id, amount };
    });
  }

  #inputLine(input: Input, configuration: KnownConfiguration, language: Language): PriceLine | undefined {
    const price = inputPriceOf(this.list, input);
    const value = price && configuration.valueFor(input);
    if (!price || value === undefined) return undefined;
    return {
      kind: 'input',
      id: input.id,
      name: language.name(input),
      amount: inputAmount(price, input, value),
    };
  }
}
