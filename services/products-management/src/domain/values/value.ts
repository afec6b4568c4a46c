import Big from 'big.js';
import { ENGLISH, type ServiceMessages } from '../../../messages/service.js';
import { countCharacters, showsNothing } from './text.js';
import {
  type ListDefinition,
  type NumberDefinition,
  type TextDefinition,
  type ValueDefinition,
  valueIdsOf,
} from './value-definition.js';

/** A text, a number, or the ids of one or several of a list's values. */
export type Value = string | number | string[];

/** By the id of their attribute or input. */
export type Values = Readonly<Record<string, Value>>;

export interface ValueFault {
  readonly reason:
    'type' | 'unknown' | 'repeated' | 'several' | 'range' | 'step' | 'tooShort' | 'tooLong' | 'control';
  readonly message: string;
}

/** The ids in a list's value, which is one id or several. */
export function idsIn(value: Value): readonly string[] {
  return Array.isArray(value) ? value : [String(value)];
}

/** Whether the value says nothing, and so does not meet a requirement. */
export function isBlank(value: Value): boolean {
  return typeof value === 'string' ? showsNothing(value) : Array.isArray(value) && value.length === 0;
}

type Check<Definition> = Definition & { readonly name: string };

function checkList(
  list: Check<ListDefinition>,
  value: Value,
  listed: ReadonlySet<string>,
  messages: ServiceMessages,
): ValueFault | undefined {
  const { name } = list;
  if (typeof value === 'number') return { reason: 'type', message: messages.text('value.notAnId', { name }) };
  const ids = idsIn(value);
  if (ids.length > 1 && !list.multiple)
    return { reason: 'several', message: messages.text('value.several', { name, count: ids.length }) };
  const unknown = ids.find((id) => !listed.has(id));
  if (unknown !== undefined)
    return {
      reason: 'unknown',
      message: messages.text('value.unknown', { name, value: JSON.stringify(unknown) }),
    };
  if (new Set(ids).size === ids.length) return undefined;
  return { reason: 'repeated', message: messages.text('value.repeated', { name }) };
}

function checkNumber(
  { name, min, max, step, unit }: Check<NumberDefinition>,
  value: Value,
  messages: ServiceMessages,
): ValueFault | undefined {
  if (typeof value !== 'number')
    return { reason: 'type', message: messages.text('value.notANumber', { name }) };
  if (!(value >= min && value <= max)) {
    const values = { name, min: messages.number(min), max: messages.number(max, unit) };
    return { reason: 'range', message: messages.text('value.range', values) };
  }
  if (step === undefined || Big(value).minus(min).mod(step).eq(0)) return undefined;
  const values = { name, min: messages.number(min), step: messages.number(step, unit) };
  return { reason: 'step', message: messages.text('value.step', values) };
}

function checkText(
  { name, minLength: min = 0, maxLength: max }: Check<TextDefinition>,
  value: Value,
  messages: ServiceMessages,
): ValueFault | undefined {
  if (typeof value !== 'string')
    return { reason: 'type', message: messages.text('value.notAText', { name }) };
  const length = countCharacters(value);
  if (length < min)
    return { reason: 'tooShort', message: messages.text('value.tooShort', { name, min, length }) };
  if (length <= max) return undefined;
  return { reason: 'tooLong', message: messages.text('value.tooLong', { name, max, length }) };
}

/** Whoever checks many values against one list passes its ids as `listed`. */
export function checkValue(
  definition: ValueDefinition,
  value: Value,
  listed?: ReadonlySet<string>,
  messages = ENGLISH,
): ValueFault | undefined {
  switch (definition.kind) {
    case 'list':
      return checkList(definition, value, listed ?? valueIdsOf(definition), messages);
    case 'number':
      return checkNumber(definition, value, messages);
    case 'text':
      return checkText(definition, value, messages);
  }
}

/** The most units, of either sign, that a valid value can have. */
export function mostUnits(definition: ValueDefinition): number {
  if (definition.kind === 'number') return Math.max(Math.abs(definition.min), Math.abs(definition.max));
  if (definition.kind === 'text') return definition.maxLength;
  return definition.multiple ? definition.values.length : 1;
}

/** The value under this id, unless it is blank. An id such as "constructor" finds nothing inherited. */
export function givenValue(values: Values, id: string): Value | undefined {
  const value = Object.hasOwn(values, id) ? values[id] : undefined;
  return value === undefined || isBlank(value) ? undefined : value;
}
