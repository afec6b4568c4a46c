import type { Attribute, Value } from '@configurator/contracts';
import { isOnStep, roundedProduct } from './decimal.js';

/** What an attribute and a shopper input have in common: a name and one of the three kinds. */
export type Definition = Attribute;
export type DefinitionOf<Kind extends Definition['kind']> = Extract<Definition, { kind: Kind }>;

export interface ValueProblem {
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

const idsByList = new WeakMap<object, Set<string>>();

export function hasListValue({ values }: DefinitionOf<'list'>, id: string): boolean {
  const ids = idsByList.get(values) ?? new Set(values.map((value) => value.id));
  idsByList.set(values, ids);
  return ids.has(id);
}

type Complaint = readonly [ValueProblem['reason'], string] | undefined;

function checkList(list: DefinitionOf<'list'>, value: Value): Complaint {
  if (typeof value === 'number') return ['type', 'takes the id of one of its values, not a number'];
  const ids = idsIn(value);
  if (ids.length > 1 && !list.multiple) return ['several', `takes one value, not ${ids.length}`];
  const unknown = ids.find((id) => !hasListValue(list, id));
  if (unknown !== undefined) return ['unknown', `has no value ${JSON.stringify(unknown)}`];
  return new Set(ids).size < ids.length ? ['repeated', 'takes each value once'] : undefined;
}

function checkNumber({ min, max, step, unit }: DefinitionOf<'number'>, value: Value): Complaint {
  const suffix = unit === undefined ? '' : ` ${unit}`;
  if (typeof value !== 'number') return ['type', 'must be a number'];
  if (!(value >= min && value <= max)) return ['range', `must be between ${min} and ${max}${suffix}`];
  if (step === undefined || isOnStep(value, min, step)) return undefined;
  return ['step', `goes in steps of ${step}${suffix} from ${min}`];
}

function checkText({ minLength = 0, maxLength }: DefinitionOf<'text'>, value: Value): Complaint {
  if (typeof value !== 'string') return ['type', 'must be a text'];
  const length = countCharacters(value);
  const characters = (count: number): string => `${count} character${count === 1 ? '' : 's'}, not ${length}`;
  if (length < minLength) return ['tooShort', `needs at least ${characters(minLength)}`];
  return length > maxLength ? ['tooLong', `takes at most ${characters(maxLength)}`] : undefined;
}

function complaintOf(definition: Definition, value: Value): Complaint {
  if (definition.kind === 'list') return checkList(definition, value);
  return definition.kind === 'number' ? checkNumber(definition, value) : checkText(definition, value);
}

export function checkValue(definition: Definition, value: Value): ValueProblem | undefined {
  const complaint = complaintOf(definition, value);
  return complaint && { reason: complaint[0], message: `${definition.name} ${complaint[1]}.` };
}

function unitsOf(definition: Definition, value: Value): number {
  if (typeof value === 'number') return value;
  return definition.kind === 'text' ? countCharacters(String(value)) : idsIn(value).length;
}

/** What a valid value costs at `perUnit` for each unit of a number, character of a text or value of a list. */
export function priceOfUnits(definition: Definition, value: Value, perUnit: number): number {
  return roundedProduct(unitsOf(definition, value), perUnit);
}

/** The most units, of either sign, that a valid value can have. */
export function mostUnits(definition: Definition): number {
  if (definition.kind === 'number') return Math.max(Math.abs(definition.min), Math.abs(definition.max));
  if (definition.kind === 'text') return definition.maxLength;
  return definition.multiple ? definition.values.length : 1;
}
