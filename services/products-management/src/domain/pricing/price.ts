export interface PriceLine {
  readonly kind: 'base' | 'option' | 'surcharge' | 'input';
  readonly id: string;
  readonly name: string;
  /** Of the whole line. */
  readonly amount: number;
  /** These two are there for an option that has a quantity. */
  readonly quantity?: number;
  readonly unitAmount?: number;
}

/** Amounts are in the currency's minor unit. */
export interface Price {
  readonly currency: string;
  /** The sum of the lines. */
  readonly total: number;
  /** Of the cheapest completion, if one is known. */
  readonly from?: number;
  /** False when `from` is only a lower bound. */
  readonly fromExact?: boolean;
  readonly taxIncluded?: boolean;
  readonly lines: PriceLine[];
}
