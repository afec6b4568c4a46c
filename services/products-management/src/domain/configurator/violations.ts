import type { OptionIdentity } from '@configurator/shared-kernel';
import type { SalesTerms } from '../pricing/sales-terms.js';
import type { Quantities } from '../products/definition.js';
import type { Variant } from '../products/variant.js';
import type { Clause } from '../resolved-product/clauses.js';
import { inputsOfExpression } from '../resolved-product/named-inputs.js';
import { KnownConfiguration } from '../resolved-product/known-configuration.js';
import { Language } from '../resolved-product/language.js';
import type { ResolvedProduct } from '../resolved-product/resolved-product.js';
import { givenValue } from '../values/value.js';
import { MOST_UNKNOWN, type Reason, type Violation } from './answers.js';
import { inputViolations } from './inputs.js';
import { Wording } from './wording.js';

const CODES = {
  notOffered: 'UNEXPECTED_OPTION',
  hidden: 'UNEXPECTED_OPTION',
  retired: 'OPTION_RETIRED',
  outOfStock: 'OPTION_UNAVAILABLE',
  notYet: 'OPTION_UNAVAILABLE',
  noLonger: 'OPTION_UNAVAILABLE',
  unpriced: 'OPTION_UNAVAILABLE',
  requires: 'OPTION_DEPENDENCIES_MISSING',
  excludes: 'OPTIONS_EXCLUDED',
  min: 'TOO_FEW_SELECTIONS',
  max: 'TOO_MANY_SELECTIONS',
  rule: 'RULE_VIOLATED',
} as const satisfies Record<Reason['kind'], Violation['code']>;

function violationOf({ kind, ...statement }: Reason): Violation {
  return { code: CODES[kind], ...statement };
}

function namesAny(clause: Clause, inputs: readonly (string | undefined)[]): boolean {
  if (clause.kind !== 'rule' || clause.rule.kind !== 'assert') return false;
  return inputsOfExpression(clause.rule.expression).some((input) => inputs.includes(input));
}

/** The bounds and rules that are broken. A rule is not judged while it names one of the `unsettled` inputs. */
export function ruleViolations(
  wording: Wording,
  configuration: KnownConfiguration,
  notOffered: readonly OptionIdentity[],
  unsettled: readonly (string | undefined)[],
): Violation[] {
  const { optionIndex, clauses } = wording.resolved;
  const broken = notOffered.slice(0, MOST_UNKNOWN).map((option) => wording.notOffered(option));
  const outOfBounds = optionIndex.groups.filter((group) => !configuration.members.fits(group));
  for (const group of outOfBounds) {
    if (configuration.members.countIn(group) <= group.max) continue;
    const options = configuration.optionsIn(group.id).map(({ identity }) => identity);
    broken.push({ ...wording.maximum(group), options });
  }
  for (const clause of clauses)
    if (!configuration.keeps(clause) && clause.kind !== 'min' && !namesAny(clause, unsettled))
      broken.push(wording.clause(clause));
  for (const group of outOfBounds) if (configuration.lacks(group)) broken.push(wording.minimum(group));
  return broken.map(violationOf);
}

export function withheldViolations(
  wording: Wording,
  configuration: KnownConfiguration,
  terms: SalesTerms,
): Violation[] {
  if (terms.withheld.length === 0) return [];
  return configuration.options
    .filter(({ number }) => terms.withheldReasons[number])
    .flatMap((option) => wording.unsold(option, terms) ?? [])
    .map(violationOf);
}

export function quantityViolations(
  wording: Wording,
  { members }: KnownConfiguration,
  quantities: Quantities = {},
): Violation[] {
  const violations: Violation[] = [];
  for (const [option, units] of Object.entries(quantities) as [OptionIdentity, number][]) {
    const isSelected = members.has(wording.resolved.optionIndex.option(option)?.number ?? -1);
    const message = isSelected
      ? wording.quantityFault(option, units)
      : wording.messages.text('quantity.notSelected', { option: wording.name(option) });
    if (message) violations.push({ code: 'QUANTITY_INVALID', message, option });
    if (violations.length === MOST_UNKNOWN) break;
  }
  return violations;
}

/** All that keeps a variant from being valid in principle. The inputs that it leaves blank are the shopper's. */
export function variantViolations(
  resolved: ResolvedProduct,
  variant: Pick<Variant, 'selections' | 'quantities' | 'inputs'>,
  language = new Language(),
): Violation[] {
  const { selections, quantities, inputs = {} } = variant;
  const wording = new Wording(resolved, language);
  const { offered, notOffered } = resolved.optionIndex.read(selections);
  const configuration = new KnownConfiguration(resolved, offered, variant);
  const wrong = inputViolations(wording, configuration, inputs).filter(
    ({ code }) => code !== 'INPUT_MISSING',
  );
  const blank = (resolved.product.inputs ?? []).filter(
    ({ id, when }) => givenValue(inputs, id) === undefined && configuration.holds(when),
  );
  const unsettled = [...wrong.map(({ input }) => input), ...blank.map(({ id }) => id)];
  return [
    ...ruleViolations(wording, configuration, notOffered, unsettled),
    ...quantityViolations(wording, configuration, quantities),
    ...wrong,
  ];
}
