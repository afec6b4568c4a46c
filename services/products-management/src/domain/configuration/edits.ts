import {
  type Fault,
  faultAt,
  OptionIdentity,
  Refusal,
  refuseIfAny,
  Selections,
} from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import { isBlank, type Value, type Values } from '../values/value.js';
import { checkConsistent, type Contents, type Evaluated, evaluated } from './draft.js';

/** What a shopper sets in a draft at once. What it leaves out stays. */
export interface Edit {
  readonly selections?: readonly OptionIdentity[];
  /** null clears one. */
  readonly inputs?: Readonly<Record<string, Value | null>>;
  readonly currency?: string;
}

export interface Start extends Edit {
  readonly defaults?: boolean;
  readonly variant?: string;
}

function editedInputs(configurator: Configurator, inputs: Values, edit: Edit['inputs'] = {}): Values {
  const values = new Map(Object.entries(inputs));
  const faults: Fault[] = [];
  for (const [input, value] of Object.entries(edit)) {
    const offered = configurator.input(input);
    // An input that the product has lost can still be cleared.
    if (!offered && (value !== null || !values.has(input))) {
      const message = `${configurator.productName} has no input "${input}".`;
      faults.push(faultAt(['inputs', input], 'UNEXPECTED_INPUT', message, { input }));
    } else if (value === null || isBlank(value)) values.delete(input);
    else {
      const message = offered?.fault(value);
      if (message) faults.push(faultAt(['inputs', input], 'INPUT_INVALID', message, { input }));
      values.set(input, value);
    }
  }
  refuseIfAny(faults);
  return Object.fromEntries(values);
}

/** A broken draft still takes inputs and a currency; only new selections have to fit. */
export async function edited(configurator: Configurator, before: Contents, edit: Edit): Promise<Evaluated> {
  configurator.checkCurrency(edit.currency);
  for (const option of edit.selections ?? []) configurator.offered(option);
  const inputs = editedInputs(configurator, before.inputs, edit.inputs);
  const currency = edit.currency ?? before.currency;
  const selections = edit.selections ? Selections.of(edit.selections) : before.selections;
  const after = await evaluated(configurator, { inputs, currency }, selections);
  if (edit.selections) await checkConsistent(configurator, after);
  return after;
}

/** The variant's selections, less those that the shopper's own replace, and then the shopper's own. */
function startingSelections(
  configurator: Configurator,
  { variant, selections = [] }: Start,
): readonly OptionIdentity[] {
  if (variant === undefined) return selections;
  const preset = configurator.variant(variant)?.selections;
  if (!preset)
    throw new Refusal('MISSING_VARIANT', `${configurator.productName} has no variant "${variant}".`, {
      variant,
    });
  const groups = selections.flatMap((option) => configurator.option(option)?.group ?? []);
  const kept = Selections.of(preset).makingRoomIn(groups);
  // An option that the variant has lost is never replaced in silence: it stays, to be refused.
  return [...preset.filter((option) => kept.has(option) || !configurator.option(option)), ...selections];
}

/** Adds the defaults that fit, in groups with no choice yet. They count as oldest, so a repair drops them first. */
async function withDefaults(configurator: Configurator, contents: Evaluated): Promise<Evaluated> {
  const chosen = contents.selections.options;
  const taken = new Set(chosen.map(OptionIdentity.groupOf));
  const open = configurator.defaults().filter((option) => !taken.has(OptionIdentity.groupOf(option)));
  if (open.length === 0) return contents;
  const fitting = await configurator.fitting({ ...contents, selections: chosen }, open);
  return evaluated(configurator, contents, Selections.of([...fitting, ...chosen]));
}

/** The currency is fixed at the start, so that a new order of price lists never changes it under the shopper. */
export async function started(configurator: Configurator, start: Start): Promise<Evaluated> {
  const nothing = { selections: Selections.NONE, inputs: {}, currency: configurator.currencies[0] };
  const selections = startingSelections(configurator, start);
  const contents = await edited(configurator, nothing, { ...start, selections });
  return start.defaults ? withDefaults(configurator, contents) : contents;
}
