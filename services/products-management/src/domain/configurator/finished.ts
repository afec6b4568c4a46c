import type { OptionIdentity } from '@configurator/shared-kernel';
import type { Completion, Filling } from '../engine/index.js';
import { cheapestValue, inputPriceOf } from '../pricing/input-prices.js';
import type { Quantities } from '../products/definition.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { validValue } from '../values/typed-value.js';
import { givenValue, type Value, type Values } from '../values/value.js';
import type { Sold } from './answers.js';
import { leadTimeOf, variantOf } from './contents.js';
import { quantitiesOf } from './numbers.js';
import type { Question } from './question.js';

/** A whole configuration that the engine has found for the shopper. */
export interface Finished extends Sold {
  readonly selections: OptionIdentity[];
  readonly quantities: Quantities;
  /** Of the inputs that it shows. */
  readonly inputs: Values;
  /** Inputs that need a value and have no valid one. They count at their cheapest, which for a number is in `inputs`. */
  readonly assumed?: string[];
}

/** The shopper's values, and made-up ones where those will not do. */
function valuesFor({ resolved, choices, terms }: Question, filling: Filling): Values {
  const values: Record<string, Value> = { ...choices.inputs };
  for (const input of resolved.product.inputs ?? []) {
    const given = validValue(input, choices.inputs);
    const stepped = resolved.steppedInputs.get(input.id);
    const step = stepped && filling.inputs.get(stepped.number);
    if (stepped && step !== undefined) {
      if (typeof given !== 'number' || stepped.stepOf(given) !== step)
        values[input.id] = stepped.valueAt(step);
    } else if (stepped && !input.required) values[input.id] = '';
    else if (given === undefined && input.required)
      values[input.id] = cheapestValue(input, inputPriceOf(terms.list, input));
  }
  return values;
}

export function finish(question: Question, { options, filling }: Completion): [Finished, KnownConfiguration] {
  const { resolved, optionIndex, choices, terms, wording } = question;
  const { inputs: all = [] } = resolved.product;
  const values = valuesFor(question, filling);
  const quantities = quantitiesOf(optionIndex, filling.quantities);
  const configuration = new KnownConfiguration(resolved, options, { quantities, inputs: values });

  const blank = all.filter(
    ({ id }) => givenValue(values, id) !== undefined && values[id] !== choices.inputs[id],
  );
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
