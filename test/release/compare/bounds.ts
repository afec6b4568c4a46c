import { isDeepStrictEqual } from 'node:util';
import { isAnnotation, type Json } from './branches.js';

const LOWER = ['minLength', 'minItems', 'minProperties'];
const UPPER = ['maxLength', 'maxItems', 'maxProperties'];
const STRUCTURE = [
  'type',
  'const',
  'properties',
  'required',
  'additionalProperties',
  'propertyNames',
  'items',
];

function admitsAsMuch(keyword: string, limit: Json, before: Json): boolean {
  const { minimum = -Infinity, maximum = Infinity } = before;
  const { exclusiveMinimum = -Infinity, exclusiveMaximum = Infinity } = before;
  if (LOWER.includes(keyword)) return limit <= (before[keyword] ?? 0);
  if (UPPER.includes(keyword)) return limit >= (before[keyword] ?? Infinity);
  if (keyword === 'minimum') return limit <= Math.max(minimum, exclusiveMinimum);
  if (keyword === 'maximum') return limit >= Math.min(maximum, exclusiveMaximum);
  if (keyword === 'exclusiveMinimum') return limit < minimum || limit <= exclusiveMinimum;
  if (keyword === 'exclusiveMaximum') return limit > maximum || limit >= exclusiveMaximum;
  // Whether one pattern takes all that another does is left to a person, as is any other keyword.
  return isDeepStrictEqual(limit, before[keyword]);
}

/** The keywords of `after` that may refuse a value which `before` took. */
export function tighterBounds(before: Json, after: Json): string[] {
  return Object.keys(after).filter(
    (keyword) =>
      !STRUCTURE.includes(keyword) &&
      !isAnnotation(keyword) &&
      !admitsAsMuch(keyword, after[keyword], before),
  );
}
