import type { Group, Requirements } from '@configurator/contracts';
import type { Availability } from '@configurator/shared-kernel';

/** Counts of configurations run to hundreds of digits. */
export function formatCount(digits: string): string {
  if (digits.length <= 15) return Number(digits).toLocaleString('en');
  const exponent = String(digits.length - 1).replace(/\d/g, (digit) => '⁰¹²³⁴⁵⁶⁷⁸⁹'.charAt(Number(digit)));
  return `${digits.charAt(0)}.${digits.slice(1, 4)} × 10${exponent}`;
}

export function describeBounds({ min, max }: Pick<Group, 'min' | 'max'>): string {
  if (min === max) return `Choose ${min}`;
  if (max === 1) return 'Choose 1 or none';
  return min === 0 ? `Choose up to ${max}` : `Choose ${min} to ${max}`;
}

export function describeLanguage(tag: string): string {
  try {
    const name = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(tag);
    return name ? `${name} (${tag})` : tag;
  } catch {
    // The catalog takes some tags that Intl finds malformed.
    return tag;
  }
}

export function describeRequires(requires: Requirements['requires'], nameOf: (id: string) => string): string {
  return requires.map(({ anyOf }) => anyOf.map(nameOf).join(' or ')).join(', and ');
}

export function formatInstant(instant: string): string {
  return new Date(instant).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' });
}

/** All but the stock. */
export function describeAvailability({ leadTimeDays, from, until }: Partial<Availability> = {}): string[] {
  return [
    ...(leadTimeDays === undefined ? [] : [`Lead time ${leadTimeDays} days`]),
    ...(from === undefined ? [] : [`From ${formatInstant(from)}`]),
    ...(until === undefined ? [] : [`Until ${formatInstant(until)}`]),
  ];
}
