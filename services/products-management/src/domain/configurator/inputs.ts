import type { Input } from '../products/definition.js';
import type { Language } from '../resolved-product/language.js';
import type { OptionSet } from '../resolved-product/option-set.js';
import { checkValue, givenValue, idsIn, type Value, type Values } from '../values/value.js';
import type { Violation } from './answers.js';
import type { Wording } from './wording.js';

export interface InputState {
  readonly visible: boolean;
  readonly violation?: Violation;
}

export function valueFault(input: Input, value: Value, language: Language): string | undefined {
  return checkValue({ ...input, name: language.name(input) }, value)?.message;
}

/** A value as a person reads it. */
export function valueText(input: Input, value: Value, language: Language): string {
  if (input.kind === 'text') return String(value);
  if (input.kind === 'number') return [value, input.unit].filter((part) => part !== undefined).join(' ');
  const chosen = new Set(idsIn(value));
  return input.values.flatMap((each) => (chosen.has(each.id) ? language.name(each) : [])).join(', ');
}

function visibleViolation(input: Input, values: Values, language: Language): Violation | undefined {
  const value = givenValue(values, input.id);
  const [code, message] =
    value === undefined
      ? (['INPUT_MISSING', input.required && `${language.name(input)} must be filled in.`] as const)
      : (['INPUT_INVALID', valueFault(input, value, language)] as const);
  return message ? { code, message, input: input.id } : undefined;
}

export function unknownInputs(
  wording: Wording,
  values: Values,
): { code: 'UNEXPECTED_INPUT'; message: string; input: string }[] {
  const known = new Set(wording.resolved.product.inputs?.map(({ id }) => id));
  return Object.keys(values)
    .filter((input) => !known.has(input))
    .map((input) => ({
      code: 'UNEXPECTED_INPUT',
      message: `${wording.productName} has no input "${input}".`,
      input,
    }));
}

export function inputViolations(wording: Wording, options: OptionSet, values: Values): Violation[] {
  const { resolved, language } = wording;
  const violations = (resolved.product.inputs ?? []).flatMap((input): Violation | [] => {
    if (resolved.holds(input.when, options)) return visibleViolation(input, values, language) ?? [];
    if (givenValue(values, input.id) === undefined) return [];
    const message = `${language.name(input)} does not apply to these choices.`;
    return { code: 'UNEXPECTED_INPUT', message, input: input.id };
  });
  return [...unknownInputs(wording, values), ...violations];
}

/** While the shopper is still choosing, the value of a hidden input is no fault: it may appear again. */
export function inputStates(
  { resolved, language }: Wording,
  options: OptionSet,
  values: Values,
): Record<string, InputState> | undefined {
  const { inputs = [] } = resolved.product;
  if (inputs.length === 0) return undefined;
  return Object.fromEntries(
    inputs.map((input) => {
      const visible = resolved.holds(input.when, options);
      return [
        input.id,
        { visible, violation: visible ? visibleViolation(input, values, language) : undefined },
      ];
    }),
  );
}
