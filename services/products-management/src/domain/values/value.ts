import Big from 'big.js';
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

interface ValueFault {
  readonly reason: 'type' | 'unknown' | 'repeated' | 'several' | 'range' | 'step' | 'tooShort' | 'tooLong';
  /** A whole sentence that starts with the definition's name. */
  readonly message: string;
}

const segmenter = new Intl.Segmenter('en', { granularity: 'grapheme' });
const printableAscii = /^[ -~]*$/;

/** An emoji, a letter with its accents and a CRLF line break each count as one. */
function countCharacters(text: string): number {
  return printableAscii.test(text) ? text.length : Array.from(segmenter.segment(text), () => 0).length;
}

/** The ids in a list's value, which is one id or several. */
export function idsIn(value: Value): readonly string[] {
  return Array.isArray(value) ? value : [String(value)];
}

/** Whether the value says nothing, and so does not meet a requirement. */
export function isBlank(value: Value): boolean {
  return typeof value === 'string' ? value.trim() === '' : Array.isArray(value) && value.length === 0;
}

/** The reason, and the words that follow the definition's name. */
type Verdict = readonly [ValueFault['reason'], string] | undefined;

function checkList(list: ListDefinition, value: Value, listed: ReadonlySet<string>): Verdict {
  if (typeof value === 'number') return ['type', 'takes the id of one of its values, not a number'];
  const ids = idsIn(value);
  if (ids.length > 1 && !list.multiple) return ['several', `takes one value, not ${ids.length}`];
  const unknown = ids.find((id) => !listed.has(id));
  if (unknown !== undefined) return ['unknown', `has no value ${JSON.stringify(unknown)}`];
  return new Set(ids).size < ids.length ? ['repeated', 'takes each value once'] : undefined;
}

function checkNumber({ min, max, step, unit }: NumberDefinition, value: Value): Verdict {
  const suffix = unit === undefined ? '' : ` ${unit}`;
  if (typeof value !== 'number') return ['type', 'must be a number'];
  if (!(value >= min && value <= max)) return ['range', `must be between ${min} and ${max}${suffix}`];
  if (step === undefined || Big(value).minus(min).mod(step).eq(0)) return undefined;
  return ['step', `goes in steps of ${step}${suffix} from ${min}`];
}

function checkText({ minLength = 0, maxLength }: TextDefinition, value: Value): Verdict {
  if (typeof value !== 'string') return ['type', 'must be a text'];
  const length = countCharacters(value);
  const characters = (count: number): string => `${count} character${count === 1 ? '' : 's'}, not ${length}`;
  if (length < minLength) return ['tooShort', `needs at least ${characters(minLength)}`];
  return length > maxLength ? ['tooLong', `takes at most ${characters(maxLength)}`] : undefined;
}

function verdictOn(definition: ValueDefinition, value: Value, listed?: ReadonlySet<string>): Verdict {
  switch (definition.kind) {
    case 'list':
      return checkList(definition, value, listed ?? valueIdsOf(definition));
    case 'number':
      return checkNumber(definition, value);
    case 'text':
      return checkText(definition, value);
  }
}

/** Whoever checks many values against one list passes its ids as `listed`. */
export function checkValue(
  definition: ValueDefinition,
  value: Value,
  listed?: ReadonlySet<string>,
): ValueFault | undefined {
  const verdict = verdictOn(definition, value, listed);
  return verdict && { reason: verdict[0], message: `${definition.name} ${verdict[1]}.` };
}

function unitsOf(definition: ValueDefinition, value: Value): number {
  if (typeof value === 'number') return value;
  return definition.kind === 'text' ? countCharacters(String(value)) : idsIn(value).length;
}

/** What a valid value costs at `perUnit` for each unit of a number, character of a text or value of a list. */
export function priceOfUnits(definition: ValueDefinition, value: Value, perUnit: number): number {
  const price = Big(unitsOf(definition, value)).times(perUnit).round(0, Big.roundHalfUp);
  // A discount that rounds to nothing would be -0.
  return price.eq(0) ? 0 : price.toNumber();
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
