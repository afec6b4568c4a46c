import Big from 'big.js';

/** The exact product, rounded once to a whole minor unit, a half away from zero. */
export function amountTimes(amount: number, factor: Big | number): number {
  const rounded = Big(factor).times(amount).round(0, Big.roundHalfUp);
  // A discount that rounds to nothing would be -0.
  return rounded.eq(0) ? 0 : rounded.toNumber();
}
