import {
  type Comparison,
  foldTerm,
  type Operation,
  type OptionGroupIdentity,
  type PropertyValue,
  propertyOf,
  type Term,
} from '@configurator/shared-kernel';
import type { Formula, Term as EngineTerm } from '../engine/index.js';
import { placesOf, shifted, unitOf } from './decimals.js';
import type { NumberedOption, OptionIndex } from './option-index.js';
import type { SteppedInput } from './stepped-input.js';

/** A decimal: the term's integer, with the point so many places from its end. */
export interface Decimal {
  readonly term: EngineTerm;
  readonly places: number;
}

/** A term as each of the types that it can have. */
interface Encoded {
  readonly number?: Decimal;
  readonly text?: EngineTerm;
  readonly list?: { readonly group: number; readonly lists: bigint[][] };
}

const MISSING: Decimal = { term: { kind: 'add', parts: [] }, places: 0 };

export function withPlaces({ term, places }: Decimal, wanted: number): EngineTerm {
  return wanted === places ? term : { kind: 'times', parts: [term, unitOf(wanted - places)] };
}

function combined(kind: Operation, parts: readonly Decimal[]): Decimal {
  if (kind === 'times') {
    const places = parts.reduce((sum, part) => sum + part.places, 0);
    return { term: { kind, parts: parts.map(({ term }) => term) }, places };
  }
  const places = Math.max(...parts.map((part) => part.places));
  return { term: { kind, parts: parts.map((part) => withPlaces(part, places)) }, places };
}

function numbersCompared(
  one: Decimal,
  operator: Exclude<Comparison['operator'], 'in'>,
  other: Decimal,
): Formula {
  const places = Math.max(one.places, other.places);
  const [left, right] = [withPlaces(one, places), withPlaces(other, places)];
  if (operator === '=' || operator === '!=') return { kind: 'compare', left, is: operator, right };
  const [low, high] = operator.startsWith('<') ? [left, right] : [right, left];
  const least: EngineTerm = operator.endsWith('=') ? low : { kind: 'add', parts: [low, 1n] };
  return { kind: 'compare', left: least, is: '<=', right: high };
}

/** Puts terms into the engine's integers. What the product does not offer is never selected. */
export class TermEncoder {
  hasCompared = false;
  readonly #textNumbers = new Map<string, bigint>();

  constructor(
    private readonly optionIndex: OptionIndex,
    private readonly inputs: ReadonlyMap<string, SteppedInput>,
  ) {}

  comparison({ left, operator, right }: Comparison): Formula {
    const [one, other] = [this.#encode(left), this.#encode(right)];
    const ways: Formula[] = [];
    this.hasCompared = true;
    if (operator === 'in' && one.text !== undefined && other.list)
      ways.push({ kind: 'listed', item: one.text, ...other.list });
    if ((operator === '=' || operator === '!=') && one.text !== undefined && other.text !== undefined)
      ways.push({ kind: 'compare', left: one.text, is: operator, right: other.text });
    if (operator !== 'in' && (one.number ?? other.number))
      ways.push(numbersCompared(one.number ?? MISSING, operator, other.number ?? MISSING));
    return { kind: 'any', parts: ways };
  }

  number(term: Term): Decimal {
    return this.#encode(term).number ?? MISSING;
  }

  #encode(term: Term): Encoded {
    const numberIn = ({ number }: Encoded): Decimal => number ?? MISSING;
    return foldTerm<Encoded>(term, {
      constant: (value) =>
        typeof value === 'string'
          ? { text: this.#numberOf(value) }
          : { number: { term: shifted(value, placesOf([value])), places: placesOf([value]) } },
      input: (id) => ({ number: this.#input(id) }),
      property: (property, group) => this.#property(property, group),
      sum: (property, groups) => this.#sum(groups, ({ option }) => propertyOf(option.definition, property)),
      count: (group, only) =>
        this.#sum([group], ({ identity }) => (!only || identity === only ? 1 : undefined)),
      arithmetic: (operation, parts) => ({ number: combined(operation, parts.map(numberIn)) }),
      ceil(part) {
        const { term: inner, places } = numberIn(part);
        return { number: { term: { kind: 'ceil', part: inner, unit: unitOf(places) }, places: 0 } };
      },
    });
  }

  #input(id: string): Decimal {
    const input = this.inputs.get(id);
    if (!input) return MISSING;
    const places = placesOf([input.definition.min, input.step]);
    const steps: EngineTerm = {
      kind: 'times',
      parts: [{ kind: 'input', input: input.number }, shifted(input.step, places)],
    };
    return { term: { kind: 'add', parts: [steps, shifted(input.definition.min, places)] }, places };
  }

  #property(property: string, id: OptionGroupIdentity): Encoded {
    const offered = this.optionIndex.group(id);
    if (!offered || offered.max > 1) return {};
    const group = offered.number;
    const values = offered.options.map(({ option }) => propertyOf(option.definition, property));
    const numbers = values.map((value) => (typeof value === 'number' ? value : undefined));
    const texts = values.map((value) => (typeof value === 'string' ? this.#numberOf(value) : undefined));
    const lists = values.map((value) =>
      typeof value === 'object' ? value.map((text) => this.#numberOf(text)) : [],
    );
    const places = placesOf(numbers.filter((number) => number !== undefined));
    const integers = numbers.map((number) => (number === undefined ? undefined : shifted(number, places)));
    const reading = (cells: (bigint | undefined)[]): EngineTerm | undefined =>
      cells.some((cell) => cell !== undefined) ? { kind: 'property', group, values: cells } : undefined;
    const term = reading(integers);
    return {
      number: term === undefined ? undefined : { term, places },
      text: reading(texts),
      list: { group, lists },
    };
  }

  #sum(
    groups: readonly OptionGroupIdentity[],
    weightOf: (option: NumberedOption) => PropertyValue | undefined,
  ): Encoded {
    const decimals = new Map<number, number>();
    for (const option of groups.flatMap((group) => this.optionIndex.group(group)?.options ?? [])) {
      const weight = weightOf(option);
      if (typeof weight === 'number') decimals.set(option.number, weight);
    }
    const places = placesOf(decimals.values());
    const weights = new Map(Array.from(decimals, ([option, weight]) => [option, shifted(weight, places)]));
    return { number: { term: { kind: 'sum', each: 'unit', weights }, places } };
  }

  #numberOf(text: string): bigint {
    const number = this.#textNumbers.get(text) ?? BigInt(this.#textNumbers.size);
    this.#textNumbers.set(text, number);
    return number;
  }
}
