import { type Charge, type Grid, isTakenOf } from '../products/price-list.js';
import type { KnownConfiguration } from '../resolved-product/known-configuration.js';
import type { NumberedOption } from '../resolved-product/option-index.js';
import { percentOf } from '../resolved-product/unit-amounts.js';
import { amountTimes } from './rounding.js';

/** A line that a percent can be taken of. The base's has no option. */
export interface UnitLine {
  readonly option?: NumberedOption;
  readonly unitAmount: number;
  readonly quantity: number;
}

function cellOf({ by, upTo, amounts }: Grid, configuration: KnownConfiguration): number | undefined {
  const [row = -1, column = -1] = by.map((term, axis) => {
    const value = configuration.number(term);
    return value && upTo[axis]?.findIndex((bound) => value.lte(bound));
  });
  const cell = amounts[row];
  return Array.isArray(cell) ? cell[column] : cell;
}

/** Undefined where it gives no line: a term is missing, or there is nothing to charge for. */
export function amountOf(
  charge: Charge,
  configuration: KnownConfiguration,
  lines: readonly UnitLine[],
): number | undefined {
  switch (charge.kind) {
    case 'amount': {
      if (!charge.per) return charge.amount;
      const units = configuration.number(charge.per);
      return units && !units.eq(0) ? amountTimes(charge.amount, units) : undefined;
    }
    case 'percent': {
      const shares = lines
        .filter(({ option }) => isTakenOf(charge.of, option?.identity))
        .map(({ unitAmount, quantity }) => percentOf(unitAmount, charge.percent) * quantity);
      return shares.length > 0 ? shares.reduce((sum, share) => sum + share, 0) : undefined;
    }
    case 'grid':
      return cellOf(charge.grid, configuration);
  }
}
