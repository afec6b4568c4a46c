/** A price list as a sum of parts, beside its base and its options' amounts. The model has their shapes alone. */
import type { Expression, Term } from '@configurator/shared-kernel';
import type { Grid, PriceList, Surcharge } from '../products/price-list.js';
import type { NumberedOption } from './option-index.js';
import type { SteppedInput } from './stepped-input.js';
import { percentOf, type UnitAmounts } from './unit-amounts.js';

export interface Shape {
  readonly when?: Expression;
  readonly per?: Term;
  readonly grid?: Pick<Grid, 'by' | 'upTo'>;
  /** Each part is rounded by itself, so equal shapes in one list are counted off. */
  readonly copy?: number;
}

export interface PricePart extends Shape {
  /** One, or a grid's row after row. */
  readonly amounts: readonly number[];
}

/** Of a percentage, this is only what is taken of the base. */
export function surchargeParts({ base, surcharges = [] }: PriceList): PricePart[] {
  return surcharges.flatMap(({ when, charge }: Surcharge): PricePart | [] => {
    switch (charge.kind) {
      case 'amount':
        return { when, per: charge.per, amounts: [charge.amount] };
      case 'grid':
        return { when, grid: charge.grid, amounts: charge.grid.amounts.flat() };
      case 'percent':
        if (charge.of?.every(({ kind }) => kind !== 'base')) return [];
        return { when, amounts: [percentOf(base, charge.percent)] };
    }
  });
}

/** For the inputs that the engine knows, as only it can tell which of their values are allowed. */
export function inputParts({ inputs: prices = {} }: PriceList, inputs: Iterable<SteppedInput>): PricePart[] {
  return [...inputs].flatMap(({ definition: { id, min } }) => {
    const price = Object.hasOwn(prices, id) ? prices[id] : undefined;
    if (!price) return [];
    const per: Term = { kind: 'input', input: id };
    const isFilledIn: Expression = {
      kind: 'compare',
      comparison: { left: per, operator: '>=', right: { kind: 'constant', value: min } },
    };
    return [
      ...(price.amount === undefined ? [] : [{ when: isFilledIn, amounts: [price.amount] }]),
      ...(price.perUnit === undefined ? [] : [{ per, amounts: [price.perUnit] }]),
    ];
  });
}

/** What an option's overrides and percentages add to its amount when none of their conditions holds. */
export function adjustmentParts(amounts: UnitAmounts, option: NumberedOption): PricePart[] {
  const per: Term | undefined = option.option.definition.quantity && {
    kind: 'count',
    group: option.group.id,
    option: option.identity,
  };
  const percentages = amounts.percentagesOn(option);
  const plain = amounts.amountOf(option, () => false);
  const reached: Expression[] = [{ kind: 'option', option: option.identity }];
  const parts: PricePart[] = [];
  for (const { when, amount } of amounts.replacementsFor(option)) {
    const add = (further: Expression[], extra: number): number =>
      parts.push({ when: { kind: 'all', parts: [...reached, ...further] }, per, amounts: [extra] });
    const own = when ? [when] : [];
    const always = percentages.reduce(
      (sum, each) => sum + (each.when ? 0 : percentOf(amount, each.percent)),
      amount,
    );
    if (when) add(own, always - plain);
    for (const each of percentages) if (each.when) add([...own, each.when], percentOf(amount, each.percent));
    if (!when) break;
    reached.push({ kind: 'not', part: when });
  }
  return parts;
}
