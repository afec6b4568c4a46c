import type { Expectation } from './expectation.js';
import { fail, type Place, type Remarks } from './parsing/faults.js';

/** `499.00` is the whole number 499, so as an amount it would pass for 4.99. */
export function reviewDecimals(
  text: string,
  expected: Expectation,
  place: () => Place,
  remarks: Remarks,
): void {
  const decimals = /^[-+]?\d+\.(\d+)$/.exec(text)?.[1];
  if (decimals === undefined || !expected.isAmount) return;
  const rule =
    "Amounts are whole numbers of the currency's minor unit, such as cents: 499.00 euros is 49900.";
  // Programs write a whole number as 49900.0.
  if (decimals === '0') remarks.warn(place(), `${text} was read as ${Number(text)}. ${rule}`);
  else remarks.attempt(() => fail(place(), `${text} has decimals. ${rule}`));
}
