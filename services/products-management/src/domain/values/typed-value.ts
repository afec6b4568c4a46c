// What a shopper types into an input. Unlike an attribute's value, it is tidied and it has a price.
import Big from 'big.js';
import { ENGLISH } from '../../../messages/service.js';
import { countCharacters, hasControlCharacters, trimmed } from './text.js';
import { type ValueDefinition, valueIdsOf } from './value-definition.js';
import { checkValue, givenValue, idsIn, type Value, type ValueFault, type Values } from './value.js';

export function tidied({ kind }: ValueDefinition, value: Value): Value {
  return kind === 'text' && typeof value === 'string' ? trimmed(value) : value;
}

export function checkTyped(
  definition: ValueDefinition,
  typed: Value,
  messages = ENGLISH,
): ValueFault | undefined {
  const value = tidied(definition, typed);
  if (definition.kind === 'text' && typeof value === 'string' && hasControlCharacters(value))
    return { reason: 'control', message: messages.text('value.control', { name: definition.name }) };
  return checkValue(definition, value, undefined, messages);
}

/** The input's value, tidied, unless it is blank or wrong. */
export function validValue(definition: ValueDefinition, values: Values): Value | undefined {
  const value = givenValue(values, definition.id);
  return value === undefined || checkTyped(definition, value) ? undefined : tidied(definition, value);
}

/** For valid values. The order within a list says nothing. */
export function isSameValue(
  { kind }: ValueDefinition,
  one: Value | undefined,
  other: Value | undefined,
): boolean {
  if (kind !== 'list' || one === undefined || other === undefined) return one === other;
  return idsIn(one).toSorted().join() === idsIn(other).toSorted().join();
}

/** What `perUnit` is charged for: a number itself, the characters of a text or the values of a list. */
export function unitsOf({ kind }: ValueDefinition, value: Value): number {
  if (typeof value === 'number') return value;
  return kind === 'text' ? countCharacters(String(value)) : idsIn(value).length;
}

/** A value that is not blank, with the least or the most units. */
export function extremeValue(definition: ValueDefinition, end: 'least' | 'most'): Value {
  switch (definition.kind) {
    case 'number': {
      const { min, max, step } = definition;
      if (end === 'least') return min;
      return step === undefined ? max : Big(max).minus(Big(max).minus(min).mod(step)).toNumber();
    }
    case 'text':
      return 'x'.repeat(end === 'least' ? Math.max(definition.minLength ?? 1, 1) : definition.maxLength);
    case 'list':
      return [...valueIdsOf(definition)].slice(0, end === 'most' && definition.multiple ? undefined : 1);
  }
}
