/**
 * All that a product's prices depend on, in every currency and at every date, but no amount. So the model stays
 * the same when an amount changes or a sale begins.
 */
import { type Expression, timingOf } from '@configurator/shared-kernel';
import type { Charge, Model } from '../engine/index.js';
import type { PriceList } from '../products/price-list.js';
import type { Product } from '../products/product.js';
import { placesOf, shifted, unitOf } from './decimals.js';
import { ALWAYS, type FormulaEncoder } from './formulas.js';
import { keyOfExpression, keyOfTerm, Numbering } from './keys.js';
import { inputsOfExpression } from './named-inputs.js';
import type { NumberedOption } from './option-index.js';
import { adjustmentParts, inputParts, type PricePart, type Shape, surchargeParts } from './price-parts.js';
import { withPlaces } from './terms.js';
import { UnitAmounts } from './unit-amounts.js';

/** An option has a rate for each set of its conditions, so one with more is charged part by part. */
const MOST_CONDITIONS = 5;
/** Part by part goes unit by unit, so an option that sells by the thousand keeps its rates through more tiers. */
const MOST_TIERS = 10;
const FEW_UNITS = 50;

function keyOfShape({ when, per, grid, copy }: Shape): string {
  const axes = grid?.by.map((term, axis) => `${keyOfTerm(term)} ${grid.upTo[axis]?.join()}`);
  return [when && keyOfExpression(when), per && keyOfTerm(per), axes?.join(' by '), copy].join('|');
}

/** Whether it is one amount under a condition on the options, or under none. */
export function isPlain({ when, per, grid }: Shape): boolean {
  return !per && !grid && (!when || inputsOfExpression(when).length === 0);
}

/** The list in each period in which other overrides are in force. */
function periodsOf(list: PriceList): PriceList[] {
  const { overrides = [] } = list;
  const changes = overrides.flatMap(({ from, until }) => [from ?? [], until ?? []].flat().map(Date.parse));
  return [-Infinity, ...new Set(changes)].map((instant) => ({
    ...list,
    overrides: overrides.filter((override) => timingOf(override, instant) === 'within'),
  }));
}

export class PriceShapes {
  readonly conditions: Numbering<Expression>;
  readonly charges: Numbering<Shape>;
  /** The keys of the conditions on which an option's amount depends, where they are few and name no input. */
  readonly rated = new Map<NumberedOption, string[]>();
  readonly #charged: NumberedOption[] = [];
  readonly #encoder: FormulaEncoder;
  readonly #keys = new Map<Expression, string>();

  /** `others` are further conditions that questions need. */
  constructor({ prices = [], inputs = [] }: Product, encoder: FormulaEncoder, others: readonly Expression[]) {
    this.#encoder = encoder;
    const rateConditions = this.#sortOptions(prices);
    const parts = prices.flatMap(periodsOf).flatMap((list) => this.partsOf(list));
    const whens = [...parts.filter(isPlain), ...inputs].flatMap(({ when }) => when ?? []);
    this.conditions = new Numbering([...whens, ...rateConditions, ...others], (when) => this.keyOf(when));
    this.charges = new Numbering<Shape>(
      parts.filter((part) => !isPlain(part)),
      keyOfShape,
    );
  }

  /** For a list with only those overrides that are in force at some instant. */
  partsOf(list: PriceList): PricePart[] {
    const amounts = this.#charged.length > 0 ? new UnitAmounts(list) : undefined;
    const parts = [
      ...surchargeParts(list),
      ...inputParts(list, this.#encoder.inputs.values()),
      ...(amounts ? this.#charged.flatMap((option) => adjustmentParts(amounts, option)) : []),
    ];
    const copies = new Map<string, number>();
    return parts.map((part) => {
      const key = keyOfShape(part);
      const copy = copies.get(key) ?? 0;
      copies.set(key, copy + 1);
      return { ...part, copy };
    });
  }

  keyOf(when: Expression): string {
    return this.#keys.get(when) ?? keyOfExpression(when);
  }

  encoded(): Pick<Model, 'conditions' | 'rates' | 'charges'> {
    const numbers = new Map(this.conditions.things.map((when, number) => [this.keyOf(when), number]));
    return {
      conditions: this.conditions.things.map((when) => this.#encoder.formula(when)),
      rates: new Map(
        Array.from(this.rated, ([{ number }, keys]) => [
          number,
          keys.flatMap((key) => numbers.get(key) ?? []),
        ]),
      ),
      charges: this.charges.things.map((shape) => this.#encode(shape)),
    };
  }

  /** Returns the conditions of the rated options. */
  #sortOptions(prices: readonly PriceList[]): Expression[] {
    const adjusting = prices.filter(
      ({ overrides = [], surcharges = [] }) =>
        overrides.length > 0 || surcharges.some(({ charge }) => charge.kind === 'percent'),
    );
    if (adjusting.length === 0) return [];
    // One condition may bear on thousands of options.
    for (const { when } of adjusting.flatMap(({ overrides = [], surcharges = [] }) => [
      ...overrides,
      ...surcharges,
    ]))
      if (when) this.#keys.set(when, keyOfExpression(when));
    const withInputs = new Set([...this.#keys.keys()].filter((when) => !isPlain({ when })));
    const lists = adjusting.map((list) => new UnitAmounts(list));
    const conditions = new Set<Expression>();
    for (const option of this.#encoder.optionIndex.options) {
      const whens = lists.flatMap((list) => list.conditionsOn(option));
      const keys = [...new Set(whens.map((when) => this.keyOf(when)))].sort();
      const most = (option.option.definition.quantity?.max ?? 1) > FEW_UNITS ? MOST_TIERS : MOST_CONDITIONS;
      if (keys.length > most || whens.some((when) => withInputs.has(when))) this.#charged.push(option);
      else if (keys.length > 0) {
        this.rated.set(option, keys);
        for (const when of whens) conditions.add(when);
      }
    }
    return [...conditions];
  }

  #encode({ when: condition, per, grid }: Shape): Charge {
    const { terms } = this.#encoder;
    const when = condition ? this.#encoder.formula(condition) : ALWAYS;
    if (!grid) {
      const { term, places } = per ? terms.number(per) : { term: 1n, places: 0 };
      return { kind: 'per', when, per: term, unit: unitOf(places) };
    }
    const axes = grid.by.map((each, axis) => {
      const [by, bounds] = [terms.number(each), grid.upTo[axis] ?? []];
      const places = Math.max(by.places, placesOf(bounds));
      return { by: withPlaces(by, places), upTo: bounds.map((bound) => shifted(bound, places)) };
    });
    return { kind: 'grid', when, by: axes.map(({ by }) => by), upTo: axes.map(({ upTo }) => upTo) };
  }
}
