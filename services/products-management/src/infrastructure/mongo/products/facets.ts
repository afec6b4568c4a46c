import type { Document } from 'mongodb';
import type { Carrying } from '../../../domain/taxonomy/affected.js';
import type { Values } from '../../../domain/values/value.js';

// A facet is one value of one attribute as a single string, "colour:red", so that one index serves them all.

const SIGN = 1n << 63n;

/** Sixteen hexadecimal digits that sort as the numbers do. */
function sortable(number: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(number === 0 ? 0 : number);
  const bits = bytes.readBigUInt64BE();
  return BigInt.asUintN(64, bits & SIGN ? ~bits : bits | SIGN)
    .toString(16)
    .padStart(16, '0');
}

export function facetOf(attribute: string, value: string | number): string {
  return `${attribute}:${typeof value === 'number' ? sortable(value) : value}`;
}

export function facetsOf(values: Values = {}): string[] {
  return Object.entries(values).flatMap(([attribute, value]) => {
    // An empty list still has a facet, or its attribute could be deleted under it.
    const parts = Array.isArray(value) && value.length === 0 ? [''] : [value].flat();
    return parts.map((part) => facetOf(attribute, part));
  });
}

/** All strings that start with `prefix` and a colon; the semicolon comes next in ASCII. */
export function under(prefix: string): Document {
  return { $gte: `${prefix}:`, $lt: `${prefix};` };
}

export function carryingQuery({ attribute, values }: Carrying): Document {
  return {
    facets: values
      ? { $in: values.map((value) => facetOf(attribute, value)) }
      : { $elemMatch: under(attribute) },
  };
}
