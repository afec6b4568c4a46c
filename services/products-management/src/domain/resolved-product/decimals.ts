/** The engine has only integers, so a decimal goes to it as a count of tenths, hundredths and so on. */
import Big from 'big.js';

/** How many places after the point it takes to write all of them. */
export function placesOf(numbers: Iterable<Big | number>): number {
  let places = 0;
  for (const number of numbers) {
    if (Number.isInteger(number)) continue;
    const { c: digits, e: exponent } = Big(number);
    places = Math.max(places, digits.length - exponent - 1);
  }
  return places;
}

export function unitOf(places: number): bigint {
  return 10n ** BigInt(places);
}

/** The number, which must have no more places than these, with its point moved that far to the right. */
export function shifted(number: Big | number, places: number): bigint {
  if (typeof number === 'number' && Number.isSafeInteger(number)) return BigInt(number) * unitOf(places);
  return BigInt(Big(number).times(`1e${places}`).toFixed());
}
