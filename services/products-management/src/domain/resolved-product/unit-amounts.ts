import type { Expression, OptionIdentity } from '@configurator/shared-kernel';
import Big from 'big.js';
import type { PricedLines, PriceList } from '../products/price-list.js';
import type { NumberedOption } from './option-index.js';

interface Replacement {
  readonly when: Expression | undefined;
  readonly amount: number;
}

interface Percentage {
  readonly when: Expression | undefined;
  readonly percent: number;
  readonly of: readonly PricedLines[] | undefined;
}

/** Rounded a half away from zero. */
export function percentOf(amount: number, percent: number): number {
  return Big(amount).times(percent).div(100).round(0, Big.roundHalfUp).toNumber() + 0;
}

/** What decides the amount for one unit of an option in a price list. */
export class UnitAmounts {
  readonly #amounts: ReadonlyMap<string, number>;
  readonly #overrides = new Map<OptionIdentity, Replacement[]>();
  readonly #percentages: Percentage[];

  constructor({ options = {}, overrides = [], surcharges = [] }: PriceList) {
    this.#amounts = new Map(Object.entries(options));
    for (const { when, options: amounts } of overrides)
      for (const [option, amount] of Object.entries(amounts) as [OptionIdentity, number][])
        this.#overrides.set(option, [...(this.#overrides.get(option) ?? []), { when, amount }]);
    this.#percentages = surcharges.flatMap(({ when, charge }) =>
      charge.kind === 'percent' ? { when, percent: charge.percent, of: charge.of } : [],
    );
  }

  /** The first that holds gives the amount. The last always holds. */
  replacementsFor({ identity }: NumberedOption): Replacement[] {
    return [
      ...(this.#overrides.get(identity) ?? []),
      { when: undefined, amount: this.#amounts.get(identity) ?? 0 },
    ];
  }

  percentagesOn({ identity, group }: NumberedOption): Percentage[] {
    if (!this.#amounts.has(identity) && !this.#overrides.has(identity)) return [];
    const isOwn = (lines: PricedLines): boolean =>
      lines.kind === 'option'
        ? lines.option === identity
        : lines.kind === 'group' && lines.group === group.id;
    return this.#percentages.filter(({ of }) => of?.some(isOwn) ?? true);
  }

  conditionsOn(option: NumberedOption): Expression[] {
    return [...this.replacementsFor(option), ...this.percentagesOn(option)].flatMap(({ when }) => when ?? []);
  }

  /** With the percentages that are taken of it. */
  amountOf(option: NumberedOption, holds: (when: Expression) => boolean): number {
    const applies = ({ when }: Replacement | Percentage): boolean => when === undefined || holds(when);
    const amount = this.replacementsFor(option).find(applies)?.amount ?? 0;
    return this.percentagesOn(option)
      .filter(applies)
      .reduce((sum, { percent }) => sum + percentOf(amount, percent), amount);
  }
}
