export interface PriceLine {
  readonly kind: 'base' | 'option' | 'surcharge' | 'input';
  readonly id: string;
  readonly name: string;
  readonly amount: number;
}

/** Amounts are in the currency's minor unit. */
export interface Price {
  readonly currency: string;
  /** The sum of the lines. */
  readonly total: number;
  /** Of the cheapest completion, if one is known. */
  readonly from?: number;
  readonly lines: PriceLine[];
}
