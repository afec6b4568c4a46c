import {
  type Fault,
  faultAt,
  type OptionIdentity,
  Refusal,
  refuseIfAny,
  Selections,
} from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import type { Quantities } from '../products/definition.js';
import { isBlank, type Value, type Values } from '../values/value.js';
import { choicesOf, type Contents, type Evaluated, evaluated, repaired, withSelections } from './draft.js';

/** What a shopper sets in a draft at once. What it leaves out stays. */
export interface Edit {
  readonly selections?: readonly OptionIdentity[];
  readonly declined?: readonly OptionIdentity[];
  readonly quantities?: Quantities;
  /** null clears one. */
  readonly inputs?: Readonly<Record<string, Value | null>>;
  readonly currency?: string;
  /** Take the proposal instead of refusing with it. */
  readonly resolve?: boolean;
}

function editedInputs(configurator: Configurator, before: Contents, edit: Edit['inputs'] = {}): Values {
  const { messages, productName: product, resolved } = configurator;
  // Without its blank, such an input would get its default back.
  const keepsBlank = (input: string): boolean =>
    before.suggests && resolved.product.inputs?.find(({ id }) => id === input)?.default !== undefined;
  const values = new Map(Object.entries(before.inputs));
  const faults: Fault[] = [];
  for (const [input, typed] of Object.entries(edit)) {
    const offered = configurator.input(input);
    const value = typed !== null && offered ? offered.tidy(typed) : typed;
    // An input that the product has lost can still be cleared.
    if (!offered && (value !== null || !values.has(input))) {
      const message = messages.text('input.unknown', { product, input });
      faults.push(faultAt(['inputs', input], 'UNEXPECTED_INPUT', message, { input }));
    } else if (value === null || (isBlank(value) && !keepsBlank(input))) values.delete(input);
    else {
      const message = isBlank(value) ? undefined : offered?.fault(value);
      if (message) faults.push(faultAt(['inputs', input], 'INPUT_INVALID', message, { input }));
      values.set(input, value);
    }
  }
  refuseIfAny(faults);
  return Object.fromEntries(values);
}

/** Refuses what is wrong in itself. Whether it all fits together is not asked yet. */
export function withEdit(configurator: Configurator, before: Contents, edit: Edit): Contents {
  configurator.checkCurrency(edit.currency);
  // A refusal may outlive its option, and comes back with the list that it is in.
  const refusals = new Set(before.declined);
  const named = [...(edit.selections ?? []), ...(edit.declined ?? []).filter((each) => !refusals.has(each))];
  for (const option of named) configurator.offered(option);
  configurator.checkQuantities(edit.quantities ?? {});
  const declined = [...new Set(edit.declined ?? before.declined)];
  const selections = edit.selections ? Selections.of(edit.selections) : before.selections.without(declined);
  const contents = withSelections({ ...before, declined }, selections);
  return {
    ...contents,
    quantities: edit.quantities ?? contents.quantities,
    inputs: editedInputs(configurator, before, edit.inputs),
    currency: edit.currency ?? before.currency,
  };
}

function changed<Key extends string>(
  before: Readonly<Record<Key, unknown>>,
  after: Readonly<Record<Key, unknown>>,
): Key[] {
  return (Object.keys(after) as Key[]).filter((key) => before[key] !== after[key]);
}

/** The contents if they have a completion. If not, a refusal with the smallest repair, or else that repair. */
export async function fitted(
  configurator: Configurator,
  before: Contents,
  after: Evaluated,
  resolve = false,
): Promise<Evaluated> {
  const { consistent, conflict } = after.evaluation.summary;
  if (consistent) return after;
  const quantities = changed(before.quantities, after.contents.quantities);
  const inputs = changed(before.inputs, after.contents.inputs);
  const repair = await configurator.repair(choicesOf(after.contents), { asked: { quantities, inputs } });
  if (!repair) {
    const message = configurator.messages.text('draft.notSellable', { product: configurator.productName });
    throw new Refusal('PRODUCT_NOT_SELLABLE', message, { conflict });
  }
  // Giving up the very number that was asked for is no way to get it.
  const undoes =
    quantities.some((option) => repair.droppedQuantities?.includes(option)) ||
    inputs.some((input) => repair.droppedInputs?.includes(input));
  const proposal = undoes ? undefined : repair;
  if (resolve && proposal) return evaluated(configurator, repaired(after.contents, proposal));
  throw new Refusal('SELECTION_CONFLICT', conflict?.message ?? '', { conflict, proposal });
}

/** A broken draft still takes inputs and a currency. Nothing breaks one that works. */
export async function edited(configurator: Configurator, before: Evaluated, edit: Edit): Promise<Evaluated> {
  const { selections, declined, quantities, resolve } = edit;
  const after = await evaluated(configurator, withEdit(configurator, before.contents, edit));
  const mayStayBroken =
    !before.evaluation.summary.consistent && !(selections ?? declined ?? quantities ?? resolve);
  return mayStayBroken ? after : fitted(configurator, before.contents, after, resolve);
}
