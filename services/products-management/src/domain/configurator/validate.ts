import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import type { Validation } from './answers.js';
import { leadTimeOf, partsOf, variantOf } from './contents.js';
import { inputViolations } from './inputs.js';
import type { Question } from './question.js';
import { quantityViolations, ruleViolations, withheldViolations } from './violations.js';

/** Takes the choices as final, and checks each rule directly. Only what is valid has a price and parts. */
export function validate({ resolved, wording, terms, choices, selections }: Question): Validation {
  const configuration = new KnownConfiguration(resolved, selections.offered, choices);
  const ofInputs = inputViolations(wording, configuration, choices.inputs);
  const unsettled = ofInputs.filter(({ code }) => code !== 'UNEXPECTED_INPUT').map(({ input }) => input);
  const ofOptions = ruleViolations(wording, configuration, selections.notOffered, unsettled);
  if (choices.quantities) ofOptions.push(...quantityViolations(wording, configuration, choices.quantities));
  const violations = [...withheldViolations(wording, configuration, terms), ...ofOptions, ...ofInputs];
  const { variant, sku } = ofOptions.length === 0 ? variantOf(configuration) : {};
  const valid = violations.length === 0;
  return {
    valid,
    violations,
    price: valid ? terms.calculator?.finalPrice(configuration, wording.language) : undefined,
    parts: valid ? partsOf(configuration, wording) : undefined,
    leadTimeDays: leadTimeOf(configuration),
    variant,
    sku,
  };
}
