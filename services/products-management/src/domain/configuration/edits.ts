import type { Value, Values } from '@configurator/contracts';
import { type Fault, pointer, Refusal, refuseIfAny } from '@configurator/shared-kernel';
import { isBlank } from '../values/value.js';
import type { Advisor, Choices } from './advisor.js';
import { decide, offeredOrRefuse } from './clicks.js';
import type { Decision } from './configuration.js';

export interface Edit {
  readonly selections?: readonly string[];
  /** null clears one. */
  readonly inputs?: Readonly<Record<string, Value | null>>;
  readonly currency?: string;
}

export interface Start extends Edit {
  readonly defaults?: boolean;
  readonly variant?: string;
}

export function checkCurrency(
  { currencies, productName }: Pick<Advisor, 'currencies' | 'productName'>,
  currency: string | undefined,
): void {
  if (currency !== undefined && !currencies.includes(currency))
    throw new Refusal('UNKNOWN_CURRENCY', `${productName} has no prices in ${currency}.`, {
      currency,
      currencies,
    });
}

function editInputs(advisor: Advisor, inputs: Values, edit: NonNullable<Edit['inputs']>): Values {
  const values = new Map(Object.entries(inputs));
  const faults: Fault[] = [];
  for (const [input, value] of Object.entries(edit)) {
    const offered = advisor.input(input);
    const where = { input, path: pointer(['inputs', input]) };
    // An input that the product has lost can still be cleared.
    if (!offered && (value !== null || !values.has(input)))
      faults.push({
        code: 'UNEXPECTED_INPUT',
        message: `${advisor.productName} has no input "${input}".`,
        ...where,
      });
    else if (value === null || isBlank(value)) values.delete(input);
    else {
      const message = offered?.fault(value);
      if (message) faults.push({ code: 'INPUT_INVALID', message, ...where });
      values.set(input, value);
    }
  }
  refuseIfAny(faults);
  return Object.fromEntries(values);
}

/** Refuses selections that have no completion, with the smallest repair if there is one. */
export async function checkConsistent(advisor: Advisor, { choices, assessment }: Decision): Promise<void> {
  const { consistent, conflict } = assessment.summary;
  if (consistent) return;
  const proposal = await advisor.repair(choices.selections);
  if (!proposal)
    throw new Refusal('PRODUCT_NOT_SELLABLE', `${advisor.productName} cannot be sold at the moment.`, {
      conflict,
    });
  throw new Refusal('SELECTION_CONFLICT', conflict?.message ?? '', { conflict, proposal });
}

/** A broken draft still takes inputs and a currency; only new selections have to fit. */
export async function edit(
  advisor: Advisor,
  before: Choices,
  { selections, inputs = {}, currency }: Edit,
): Promise<Decision> {
  checkCurrency(advisor, currency);
  for (const option of selections ?? []) offeredOrRefuse(advisor, option);
  const choices = {
    ...before,
    inputs: editInputs(advisor, before.inputs, inputs),
    currency: currency ?? before.currency,
  };
  const decision = await decide(advisor, choices, [...new Set(selections ?? before.selections)]);
  if (selections) await checkConsistent(advisor, decision);
  return decision;
}

/** Adds the defaults that fit, in groups with no choice yet. They count as oldest, so a repair drops them first. */
async function withDefaults(advisor: Advisor, decision: Decision): Promise<Decision> {
  const chosen = decision.choices.selections;
  const taken = new Set(chosen.map((option) => advisor.option(option)?.group));
  const open = advisor.defaults().filter((option) => !taken.has(advisor.option(option)?.group));
  if (open.length === 0) return decision;
  return decide(advisor, decision.choices, [...(await advisor.fitting(chosen, open)), ...chosen]);
}

/** The currency is fixed at the start, so that a new order of price lists never changes it under the shopper. */
export async function start(advisor: Advisor, { variant, defaults, ...given }: Start): Promise<Decision> {
  const preset = variant === undefined ? [] : advisor.variantSelections(variant);
  if (!preset)
    throw new Refusal('MISSING_VARIANT', `${advisor.productName} has no variant "${variant}".`, { variant });
  const chosen = given.selections ?? [];
  const replaced = new Set(
    chosen
      .map((option) => advisor.option(option))
      .flatMap((offered) => (offered?.replaces ? [offered.group] : [])),
  );
  const selections = [
    ...preset.filter((option) => !replaced.has(advisor.option(option)?.group ?? '')),
    ...chosen,
  ];
  const nothing = { selections: [], inputs: {}, currency: advisor.currencies[0] };
  const decision = await edit(advisor, nothing, { ...given, selections });
  return defaults ? withDefaults(advisor, decision) : decision;
}
