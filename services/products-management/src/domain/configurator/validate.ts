import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import type { Validation } from './answers.js';
import { leadTimeOf, partsOf, variantOf } from './contents.js';
import { inputViolations } from './inputs.js';
import type { Question } from './question.js';
import { quantityViolations, ruleViolations, violationOf } from './violations.js';

/** Takes the choices as final, and checks each rule directly. Only what is valid has a price and parts. */
export function validate({ resolved, wording, terms, choices, selections }: Question): Validation {
  const configuration = new KnownConfiguration(resolved, selections.offered, choices);
  const ofInputs = inputViolations(wording, configuration, choices.inputs);
  const unsettled = ofInputs.filter(({ code }) => code !== 'UNEXPECTED_INPUT').map(({ input }) => input);
  const ofOptions = [
    ...ruleViolations(wording, configuration, selections.notOffered, unsettled),
    ...quantityViolations(wording, configuration, choices.quantities),
  ];
  const withheld = configuration.options
    .filter(({ number }) => terms.withheldReasons[number])
    .flatMap((option) => wording.unsold(option, terms) ?? []);
  const violations = [...withheld.map(violationOf), ...ofOptions, ...ofInputs];
  const valid = violations.length === 0;
  return {
    valid,
    violations,
    price: valid ? terms.calculator?.finalPrice(configuration, wording.language) : undefined,
    parts: valid ? partsOf(configuration, wording) : undefined,
    leadTimeDays: leadTimeOf(configuration),
    ...(ofOptions.length === 0 ? variantOf(configuration) : {}),
  };
}
