import type { Value, Variant, VariantView } from '@configurator/contracts';
import type { Classified } from '../taxonomy/breaches.js';

/** A variant stores no inherited value, so it cannot fall behind its product. */
export function viewOf(variant: Variant, product: Classified): VariantView {
  return { ...variant, attributes: { ...product.attributes, ...variant.overrides } };
}

export function unlink(variant: Variant, attribute: string, value: Value): Variant {
  return { ...variant, overrides: { ...variant.overrides, [attribute]: value } };
}

export function link(variant: Variant, attribute: string): Variant {
  const { overrides = {}, ...linked } = variant;
  if (!Object.hasOwn(overrides, attribute)) return variant;
  const others = Object.entries(overrides).filter(([id]) => id !== attribute);
  return others.length > 0 ? { ...linked, overrides: Object.fromEntries(others) } : linked;
}

/** The digit that a GTIN of any length must end in: weights of 3 and 1 alternate from the right. */
export function checkDigitOf(ean: string): number {
  const digits = Array.from(ean.slice(0, -1), Number).reverse();
  const sum = digits.reduce((total, digit, index) => total + digit * (index % 2 === 0 ? 3 : 1), 0);
  return (10 - (sum % 10)) % 10;
}
