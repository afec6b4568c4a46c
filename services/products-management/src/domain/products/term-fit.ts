import { type Fault, type Path, TermChecker, type TermScope } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import type { ProductDefinition } from './definition.js';
import { conditionsOf, termsOf } from './formulas.js';
import { stepsOf } from './term-range.js';
import { tiedInputFaults } from './tied-inputs.js';

type InputFault = TermScope['inputFault'];

function invalid(message: string): ReturnType<InputFault> {
  return { code: 'INVALID_TERM', message };
}

/** Which inputs the terms in each place may name. */
function inputPolicies({ inputs = [] }: ProductDefinition): Record<'rule' | 'shown' | 'other', InputFault> {
  const byId = new Map(inputs.map((input) => [input.id, input]));
  const other: InputFault = (id) => {
    const input = byId.get(id);
    if (!input) return { code: 'UNKNOWN_REFERENCE', message: `The product has no input "${id}".` };
    if (input.kind === 'number') return undefined;
    return invalid(`A term needs a number input, and "${id}" is a ${input.kind}.`);
  };
  const rule: InputFault = (id) => {
    const input = byId.get(id);
    if (input?.kind !== 'number') return other(id);
    if (input.step === undefined) return invalid(`A rule names the input "${id}", so it needs a "step".`);
    if (stepsOf(input) <= Number.MAX_SAFE_INTEGER) return undefined;
    const message = `A rule names the input "${id}", so it may have at most ${Number.MAX_SAFE_INTEGER} steps.`;
    return { code: 'LIMIT_EXCEEDED', message };
  };
  const shown: InputFault = (id) =>
    invalid(`Whether a group or an input is shown depends on options alone, and not on the input "${id}".`);
  return { rule, shown, other };
}

/** The `when` of an offer or of an input. */
function decidesWhatIsShown([section, , field]: Path): boolean {
  return section === 'inputs' || (section === 'offers' && field === 'when');
}

/** Mixed types, and properties and inputs that a term cannot name. */
export function termFaults(product: ProductDefinition, catalog: OptionProvider): Fault[] {
  const narrowed = new Map(product.offers.map(({ group, max }) => [group, max]));
  // With all its options, as the options service keeps a property's type for the whole group.
  const group: TermScope['group'] = (id) => {
    const whole = catalog.group(id);
    return whole && { options: whole.options, max: Math.min(whole.max, narrowed.get(id) ?? Infinity) };
  };
  const policies = inputPolicies(product);
  const inRules = new TermChecker({ group, inputFault: policies.rule });
  const inShown = new TermChecker({ group, inputFault: policies.shown });
  const elsewhere = new TermChecker({ group, inputFault: policies.other });
  return [
    ...(product.rules ?? []).flatMap((rule, index) => {
      if (rule.kind !== 'assert') return [];
      const path = ['rules', index, 'assert'];
      const faults = inRules.expressionFaults(rule.expression, path);
      return faults.length > 0 ? faults : tiedInputFaults(rule.expression, product.inputs, path);
    }),
    ...conditionsOf(product).flatMap(({ formula, path }) =>
      (decidesWhatIsShown(path) ? inShown : elsewhere).expressionFaults(formula, path),
    ),
    ...termsOf(product).flatMap(({ formula, path }) => elsewhere.numberFaults(formula, path)),
  ];
}
