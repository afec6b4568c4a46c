import { type InputPrice, inputPriceOf } from '../pricing/input-prices.js';
import type { Input } from '../products/definition.js';
import type { PriceList } from '../products/price-list.js';
import type { KnownConfiguration } from '../resolved-product/known-configuration.js';
import type { Language } from '../resolved-product/language.js';
import { checkTyped, tidied } from '../values/typed-value.js';
import { givenValue, idsIn, type Value, type Values } from '../values/value.js';
import { MOST_UNKNOWN, type Violation } from './answers.js';
import type { Ranges } from './numbers.js';
import type { Wording } from './wording.js';

export interface InputState {
  readonly visible: boolean;
  readonly violation?: Violation;
  /** For an input that a rule names: the values that leave a completion. */
  readonly allowed?: Ranges;
  readonly price?: InputPrice;
}

export function valueFault(input: Input, value: Value, language: Language): string | undefined {
  return checkTyped({ ...input, name: language.name(input) }, value, language.messages)?.message;
}

/** A value as a person reads it. */
export function valueText(input: Input, value: Value, language: Language): string {
  if (input.kind === 'text') return String(tidied(input, value));
  if (input.kind === 'number') return language.messages.number(Number(value), input.unit);
  const chosen = new Set(idsIn(value));
  return input.values.flatMap((each) => (chosen.has(each.id) ? language.name(each) : [])).join(', ');
}

function visibleViolation(input: Input, values: Values, language: Language): Violation | undefined {
  const value = givenValue(values, input.id);
  if (value !== undefined) {
    const message = valueFault(input, value, language);
    return message ? { code: 'INPUT_INVALID', message, input: input.id } : undefined;
  }
  if (!input.required) return undefined;
  const message = language.messages.text('input.missing', { name: language.name(input) });
  return { code: 'INPUT_MISSING', message, input: input.id };
}

export function unknownInputs(
  { resolved, messages, productName }: Wording,
  values: Values,
): { code: 'UNEXPECTED_INPUT'; message: string; input: string }[] {
  const given = Object.keys(values);
  if (given.length === 0) return [];
  const known = new Set(resolved.product.inputs?.map(({ id }) => id));
  return given
    .filter((input) => !known.has(input))
    .slice(0, MOST_UNKNOWN)
    .map((input) => ({
      code: 'UNEXPECTED_INPUT',
      message: messages.text('input.unknown', { product: productName, input }),
      input,
    }));
}

export function inputViolations(
  wording: Wording,
  configuration: KnownConfiguration,
  values: Values,
): Violation[] {
  const { resolved, language, messages } = wording;
  if (!resolved.product.inputs) return unknownInputs(wording, values);
  const violations = resolved.product.inputs.flatMap((input): Violation | [] => {
    if (configuration.holds(input.when)) return visibleViolation(input, values, language) ?? [];
    if (givenValue(values, input.id) === undefined) return [];
    const message = messages.text('input.hidden', { name: language.name(input) });
    return { code: 'UNEXPECTED_INPUT', message, input: input.id };
  });
  return [...unknownInputs(wording, values), ...violations];
}

/** While the shopper is still choosing, the value of a hidden input is no fault: it may appear again. */
export function inputStates(
  { resolved, language }: Wording,
  configuration: KnownConfiguration,
  values: Values,
  allowed: ReadonlyMap<string, Ranges>,
  prices?: PriceList,
): Record<string, InputState> | undefined {
  const { inputs = [] } = resolved.product;
  if (inputs.length === 0) return undefined;
  return Object.fromEntries(
    inputs.map((input) => {
      const visible = configuration.holds(input.when);
      const violation = visible ? visibleViolation(input, values, language) : undefined;
      return [
        input.id,
        { visible, violation, allowed: allowed.get(input.id), price: prices && inputPriceOf(prices, input) },
      ];
    }),
  );
}
