// A shop prices and stocks each variant, where a catalog prices and stocks each option.
import { fail, quoted } from '../../parsing/faults.js';
import { folded } from '../../parsing/names.js';
import { groupedBy } from '../read/fields.js';
import type { ListedVariant, Listing } from './listing.js';

/** One value of each axis, by its position there, with the variant that sells it. */
export interface Combination {
  readonly picks: readonly number[];
  readonly variant: ListedVariant;
}

const MOST_COMBINATIONS = 20_000;

/** The values of each axis that some variant has, in the shop's order. */
export function valuesOf({ axes, variants }: Listing): string[][] {
  return axes.map(({ values = [] }, at) => {
    const used = variants.map((variant) => variant.values[at] ?? '');
    const keys = new Set(used.map(folded));
    const all = [
      ...values.filter((value) => keys.has('') || keys.has(folded(value))),
      ...used.filter(Boolean),
    ];
    return [...groupedBy(all, folded).values()].map(([value = '']) => value);
  });
}

/** A variant for any value stands for each of them, but for those that an earlier variant has taken. */
export function combinationsOf({ name, variants, row }: Listing, values: readonly string[][]): Combination[] {
  const positions = values.map((all) => new Map(all.map((value, at) => [folded(value), at])));
  const taken = new Map<string, Combination>();
  let work = 0;
  for (const variant of variants) {
    let all: number[][] = [[]];
    for (const [axis, value] of variant.values.entries()) {
      const own =
        value === '' ? [...(values[axis]?.keys() ?? [])] : [positions[axis]?.get(folded(value)) ?? 0];
      if (work + all.length * own.length > MOST_COMBINATIONS)
        fail(
          row.place(),
          `${quoted(name)} has more than ${MOST_COMBINATIONS.toLocaleString('en')} combinations.`,
        );
      all = all.flatMap((picks) => own.map((pick) => [...picks, pick]));
    }
    work += all.length;
    for (const picks of all) {
      const earlier = taken.get(picks.join())?.variant;
      if (!earlier) taken.set(picks.join(), { picks, variant });
      else if (
        earlier.amount !== variant.amount ||
        earlier.sale?.amount !== variant.sale?.amount ||
        ![...earlier.values, ...variant.values].includes('')
      )
        fail(
          variant.row.place(),
          `Row ${earlier.row.number} has this combination of ${quoted(name)} already. Keep one of them.`,
        );
    }
  }
  return [...taken.values()];
}

export interface SplitPrices {
  readonly base: number;
  /** For each axis and value. */
  readonly amounts: readonly (readonly number[])[];
  /** For each combination, what the base and its values leave of its price. Never below zero. */
  readonly rests: readonly number[];
}

/** Each value takes the least that its combinations still lack, so prices that add up leave no rest. */
export function splitPrices(combinations: readonly Combination[], values: readonly string[][]): SplitPrices {
  const base = Math.min(...combinations.map(({ variant }) => variant.amount));
  let rests = combinations.map(({ variant }) => variant.amount - base);
  const amounts = values.map((all, axis) => {
    const least = all.map(() => Infinity);
    const pickOf = (at: number): number => combinations[at]?.picks[axis] ?? 0;
    rests.forEach((rest, at) => (least[pickOf(at)] = Math.min(rest, least[pickOf(at)] ?? rest)));
    rests = rests.map((rest, at) => rest - (least[pickOf(at)] ?? 0));
    return least;
  });
  return { base, amounts, rests };
}
