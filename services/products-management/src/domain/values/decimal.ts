/** The number `digits / 10 ** scale`. */
interface Decimal {
  readonly digits: bigint;
  readonly scale: number;
}

/** Reads a number as it was written in JSON: 0.1 is one tenth, not the binary fraction nearest to it. */
function decimalOf(value: number): Decimal {
  const [mantissa = '', exponent = '0'] = String(value).split('e');
  const [whole = '', fraction = ''] = mantissa.split('.');
  const digits = BigInt(whole + fraction);
  const scale = fraction.length - Number(exponent);
  return scale < 0 ? { digits: digits * 10n ** BigInt(-scale), scale: 0 } : { digits, scale };
}

export function isOnStep(value: number, start: number, step: number): boolean {
  const scale = Math.max(...[value, start, step].map((number) => decimalOf(number).scale));
  const scaled = (number: number): bigint => {
    const decimal = decimalOf(number);
    return decimal.digits * 10n ** BigInt(scale - decimal.scale);
  };
  return (scaled(value) - scaled(start)) % scaled(step) === 0n;
}

/** The exact product, rounded once to a whole number; a half goes away from zero. */
export function roundedProduct(quantity: number, integer: number): number {
  const { digits, scale } = decimalOf(quantity);
  const divisor = 10n ** BigInt(scale);
  const product = digits * BigInt(integer);
  const half = product < 0n ? -divisor : divisor;
  return Number((2n * product + half) / (2n * divisor));
}
