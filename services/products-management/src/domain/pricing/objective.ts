import type { Wishes } from '../engine/index.js';
import type { PriceList } from '../products/price-list.js';
import { hasConditionalDefault } from '../resolved-product/defaults.js';
import { isPlain } from '../resolved-product/price-shapes.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { UnitAmounts } from '../resolved-product/unit-amounts.js';
import type { Values } from '../values/value.js';
import { leastCharge } from './input-prices.js';

/** The price of any configuration is `fixed` plus what the engine makes of `wishes.costs`. */
interface Objective {
  readonly fixed: number;
  readonly wishes: Wishes;
}

/** The price of all but the inputs that the engine does not know. */
function objectiveOf(
  { optionIndex, priceShapes, brokenDefaults }: ResolvedProduct,
  list: PriceList,
): Objective {
  const amounts = new UnitAmounts(list);
  const rates = new Map<number, number[]>();
  for (const [option, keys] of priceShapes.rated) {
    const amountAt = (_: unknown, rate: number): number =>
      amounts.amountOf(option, (when) => ((rate >> keys.indexOf(priceShapes.keyOf(when))) & 1) === 1);
    rates.set(option.number, Array.from({ length: 2 ** keys.length }, amountAt));
  }
  let fixed = list.base;
  const conditions = new Float64Array(priceShapes.conditions.things.length);
  const charges: (readonly number[])[] = priceShapes.charges.things.map(() => []);
  for (const part of priceShapes.partsOf(list)) {
    const [amount = 0] = part.amounts;
    if (!isPlain(part)) charges[priceShapes.charges.numberOf(part)] = part.amounts;
    else if (!part.when) fixed += amount;
    else {
      const number = priceShapes.conditions.numberOf(part.when);
      conditions[number] = (conditions[number] ?? 0) + amount;
    }
  }
  const options = Float64Array.from(optionIndex.options, (option) => amounts.amountOf(option, () => false));
  const defaults = optionIndex.defaults
    .filter(({ group }) => !hasConditionalDefault(group))
    .map(({ number }) => number);
  const costs = { options, conditions, rates, charges };
  return { fixed, wishes: { defaults, brokenWhen: brokenDefaults, costs } };
}

/** A price list, with only the overrides and surcharges that are in force, as costs for the engine. */
export class Objectives {
  readonly #resolved: ResolvedProduct;
  readonly #list: PriceList;
  readonly #plain: Objective;
  /** The engine remembers work by the identity of the costs. */
  #last: { readonly key: string; readonly wishes: Wishes } | undefined;

  constructor(resolved: ResolvedProduct, list: PriceList) {
    this.#resolved = resolved;
    this.#list = list;
    this.#plain = objectiveOf(resolved, list);
  }

  /** An input that appears only with some options is charged only in the completions that have them. */
  for(values: Values): Objective {
    const { product, steppedInputs, priceShapes } = this.#resolved;
    let { fixed } = this.#plain;
    const conditional: [condition: number, amount: number][] = [];
    for (const input of product.inputs ?? []) {
      const amount = steppedInputs.has(input.id) ? 0 : leastCharge(this.#list, input, values);
      if (input.when === undefined) fixed += amount;
      else if (amount !== 0) conditional.push([priceShapes.conditions.numberOf(input.when), amount]);
    }
    return { fixed, wishes: conditional.length > 0 ? this.#with(conditional) : this.#plain.wishes };
  }

  #with(extras: readonly [condition: number, amount: number][]): Wishes {
    if (this.#last?.key === extras.join()) return this.#last.wishes;
    const { wishes } = this.#plain;
    const conditions = wishes.costs.conditions.slice();
    for (const [condition, amount] of extras) conditions[condition] = (conditions[condition] ?? 0) + amount;
    this.#last = { key: extras.join(), wishes: { ...wishes, costs: { ...wishes.costs, conditions } } };
    return this.#last.wishes;
  }
}
