import type { OptionIdentity } from '@configurator/shared-kernel';
import { cheapestValue, inputPriceOf } from '../pricing/input-prices.js';
import type { Quantities } from '../products/definition.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { validValue } from '../values/typed-value.js';
import type { Value, Values } from '../values/value.js';
import type { Sold } from './answers.js';
import { leadTimeOf, variantOf } from './contents.js';
import type { Question } from './question.js';

/** A whole configuration that the engine has found for the shopper. */
export interface Finished extends Sold {
  readonly selections: OptionIdentity[];
  readonly quantities: Quantities;
  /** Of the inputs that it shows. */
  readonly inputs: Values;
  /** Required inputs without a valid value. They count at their cheapest, which for a number is in `inputs`. */
  readonly assumed?: string[];
}

/** An input's default stands until the shopper gives a value, be it a blank one. */
export function withInputDefaults(question: Question): Question {
  const defaults = (question.resolved.product.inputs ?? []).flatMap((input) =>
    input.default === undefined ? [] : [[input.id, input.default] as const],
  );
  if (defaults.length === 0) return question;
  return question.with({ inputs: { ...Object.fromEntries(defaults), ...question.choices.inputs } });
}

export function finish(question: Question, options: readonly number[]): [Finished, KnownConfiguration] {
  const { resolved, choices, terms, wording } = question;
  const { inputs: all = [] } = resolved.product;
  const blank = all.filter((input) => input.required && validValue(input, choices.inputs) === undefined);
  const values: Record<string, Value> = { ...choices.inputs };
  for (const input of blank) values[input.id] = cheapestValue(input, inputPriceOf(terms.list, input));
  const configuration = new KnownConfiguration(resolved, options, { ...choices, inputs: values });

  const assumed = blank.filter(({ when }) => configuration.holds(when));
  const inputs = all.flatMap((input) => {
    const value = configuration.valueFor(input);
    const isMadeUp = input.kind !== 'number' && assumed.includes(input);
    return value === undefined || isMadeUp ? [] : [[input.id, value] as const];
  });
  const finished = {
    selections: configuration.options.map(({ identity }) => identity),
    quantities: configuration.quantities(),
    inputs: Object.fromEntries(inputs),
    assumed: assumed.length > 0 ? assumed.map(({ id }) => id) : undefined,
    price: terms.calculator?.finalPrice(configuration, wording.language),
    leadTimeDays: leadTimeOf(configuration),
    ...variantOf(configuration),
  };
  return [finished, configuration];
}
