import type { OptionIdentity } from '@configurator/shared-kernel';
import { Language } from '../resolved-product/language.js';
import type { NumberedGroup } from '../resolved-product/option-index.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { OptionSet } from '../resolved-product/option-set.js';
import type { PriceCalculator } from '../pricing/price-calculator.js';
import type { Choices, Reason, Validation, Violation } from './answers.js';
import { inputViolations } from './inputs.js';
import { Wording } from './wording.js';

const CODES = {
  notOffered: 'UNEXPECTED_OPTION',
  retired: 'OPTION_RETIRED',
  requires: 'OPTION_DEPENDENCIES_MISSING',
  excludes: 'OPTIONS_EXCLUDED',
  min: 'TOO_FEW_SELECTIONS',
  max: 'TOO_MANY_SELECTIONS',
  rule: 'RULE_VIOLATED',
} as const;

function overfull(wording: Wording, group: NumberedGroup, options: OptionSet): Reason {
  const chosen = group.options.filter(({ number }) => options.has(number));
  return { ...wording.maximum(group), options: chosen.map(({ identity }) => identity) };
}

function check(wording: Wording, selections: readonly OptionIdentity[]): [OptionSet, Violation[]] {
  const { optionIndex, clauses } = wording.resolved;
  const { offered, notOffered } = optionIndex.read(selections);
  const options = new OptionSet(optionIndex, offered);
  const broken = notOffered.map((option) => wording.notOffered(option));
  for (const group of optionIndex.groups)
    if (options.countIn(group) > group.max) broken.push(overfull(wording, group, options));
  for (const clause of clauses) if (!options.keeps(clause.constraint)) broken.push(wording.clause(clause));
  for (const group of optionIndex.groups)
    if (options.countIn(group) < group.min) broken.push(wording.minimum(group));
  return [options, broken.map(({ kind, ...rest }) => ({ code: CODES[kind], ...rest }))];
}

/** All that keeps these options from being a valid configuration. Inputs play no part. */
export function optionViolations(
  resolved: ResolvedProduct,
  selections: readonly OptionIdentity[],
  language = new Language(),
): Violation[] {
  return check(new Wording(resolved, language), selections)[1];
}

/** Takes the choices as final, and checks each rule directly. Only what is valid has a price. */
export function validate(
  wording: Wording,
  calculator: PriceCalculator | undefined,
  { selections, inputs }: Choices,
): Validation {
  const { resolved, language } = wording;
  const [options, broken] = check(wording, selections);
  const violations = [...broken, ...inputViolations(wording, options, inputs)];
  const valid = violations.length === 0;
  return {
    valid,
    violations,
    price: valid ? calculator?.finalPrice(options, inputs, language) : undefined,
    ...(broken.length === 0 ? resolved.variantWith(options) : {}),
  };
}
