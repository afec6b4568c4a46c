import { LRUCache } from 'lru-cache';
import { SalesTerms } from '../pricing/sales-terms.js';
import type { PriceList } from '../products/price-list.js';
import type { Variant } from '../products/variant.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { variantViolations } from './violations.js';

/** Today's, and a few that an admin looks ahead to. */
const MOST_PERIODS = 4;

/** A stretch of time in which none of a product's dates falls, so that every answer stays the same. */
export class SalesPeriod {
  readonly #resolved: ResolvedProduct;
  /** One that lies in it. */
  readonly instant: number;
  readonly #terms = new Map<PriceList | undefined, SalesTerms>();
  #variants: Variant[] | undefined;

  constructor(resolved: ResolvedProduct, instant: number) {
    this.#resolved = resolved;
    this.instant = instant;
  }

  /** Without a currency, by the first price list. A currency that has no list has no prices. */
  termsIn(currency: string | undefined): SalesTerms {
    const list = this.#resolved.product.prices?.find(
      (each) => currency === undefined || each.currency === currency,
    );
    const known = this.#terms.get(list);
    if (known) return known;
    const terms = new SalesTerms(this.#resolved, list, this.instant);
    this.#terms.set(list, terms);
    return terms;
  }

  /** Those that are valid, and can be bought in some currency. */
  get variants(): Variant[] {
    return (this.#variants ??= this.#resolved.variants.filter((variant) => this.#canBeBought(variant)));
  }

  #canBeBought(variant: Variant): boolean {
    const { optionIndex, currencies } = this.#resolved;
    const options = optionIndex.numbers(variant.selections);
    const isSoldIn = (currency: string | undefined): boolean => {
      const { withheldReasons } = this.termsIn(currency);
      return options.every((option) => !withheldReasons[option]);
    };
    return (
      [undefined, ...currencies].some(isSoldIn) && variantViolations(this.#resolved, variant).length === 0
    );
  }
}

/** Finds the period of an instant, so that a date takes effect by the clock alone. */
export class SalesCalendar {
  readonly #resolved: ResolvedProduct;
  /** Ascending. */
  readonly #dates: readonly number[];
  readonly #periods = new LRUCache<number, SalesPeriod>({ max: MOST_PERIODS });

  constructor(resolved: ResolvedProduct) {
    const { product, optionIndex } = resolved;
    const dated = [
      ...optionIndex.options.flatMap(({ option }) => option.definition.availability ?? []),
      ...(product.prices ?? []).flatMap(({ overrides = [], surcharges = [] }) => [
        ...overrides,
        ...surcharges,
      ]),
    ];
    const dates = dated.flatMap(({ from, until }) => [from, until]).filter((date) => date !== undefined);
    this.#resolved = resolved;
    this.#dates = [...new Set(dates.map(Date.parse))].sort((one, other) => one - other);
  }

  /** `instant` is in milliseconds since 1970. */
  at(instant: number): SalesPeriod {
    const next = this.#dates.findIndex((date) => date > instant);
    const known = this.#periods.get(next);
    if (known) return known;
    const period = new SalesPeriod(this.#resolved, instant);
    this.#periods.set(next, period);
    return period;
  }
}
