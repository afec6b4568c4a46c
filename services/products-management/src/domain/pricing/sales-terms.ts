import { type Period, timingOf } from '@configurator/shared-kernel';
import type { PriceList } from '../products/price-list.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { Objectives } from './objective.js';
import { PriceCalculator } from './price-calculator.js';
import { type WithheldReason, withheldReasons } from './withheld.js';

/** The engine still has to rank the configurations of a product without prices. */
const NO_PRICES: PriceList = { currency: '', base: 0 };

function inForce(list: PriceList, instant: number): PriceList {
  const holds = (period: Period): boolean => timingOf(period, instant) === 'within';
  return { ...list, overrides: list.overrides?.filter(holds), surcharges: list.surcharges?.filter(holds) };
}

/** What can be sold of a product, and for how much, in one currency and until its next date. */
export class SalesTerms {
  readonly calculator: PriceCalculator | undefined;
  /** By the options' numbers. */
  readonly withheldReasons: readonly (WithheldReason | undefined)[];
  /** The engine remembers work by the identity of this list. */
  readonly withheld: readonly number[];
  readonly #resolved: ResolvedProduct;
  #objectives: Objectives | undefined;

  constructor(resolved: ResolvedProduct, list: PriceList | undefined, instant: number) {
    this.#resolved = resolved;
    this.calculator = list && new PriceCalculator(inForce(list, instant));
    this.withheldReasons = withheldReasons(resolved, this.list, instant);
    this.withheld = [...this.withheldReasons.keys()].filter((number) => this.withheldReasons[number]);
  }

  get list(): PriceList {
    return this.calculator?.list ?? NO_PRICES;
  }

  get objectives(): Objectives {
    return (this.#objectives ??= new Objectives(this.#resolved, this.list));
  }
}
