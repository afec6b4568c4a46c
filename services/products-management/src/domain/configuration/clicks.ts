import { type OptionIdentity, Refusal } from '@configurator/shared-kernel';
import type { Conflict, Repair } from '../configurator/answers.js';
import type { Configurator } from '../configurator/configurator.js';
import {
  choicesOf,
  type Contents,
  type Evaluated,
  evaluated,
  only,
  repaired,
  withSelections,
} from './draft.js';
import { repairMeeting, strandedBy } from './requirements.js';

export interface Click {
  readonly option: OptionIdentity;
  readonly quantity?: number;
  /** Take the proposal instead of refusing with it. */
  readonly resolve: boolean;
}

/** Why an option is there although the shopper wants it gone, and what it would take. */
export interface Staying extends Conflict {
  readonly option: OptionIdentity;
  readonly proposal?: Repair;
}

type Step = (contents: Contents) => Promise<Evaluated>;

/** One guard for both kinds of click: no choice loses what it needs unless the shopper agrees to give it up too. */
async function guarded(
  configurator: Configurator,
  { option, resolve }: Click,
  [before, after]: readonly [Evaluated, Evaluated],
  step: Step,
): Promise<Evaluated> {
  const stranded = strandedBy(configurator, before, after);
  if (stranded.length === 0) return after;
  const resolved = await step(withSelections(after.contents, after.contents.selections.without(stranded)));
  if (resolve) return resolved;
  const gone = before.contents.selections.without(after.contents.selections.options);
  const message = configurator.messages.text('draft.needed', {
    count: stranded.length,
    dependents: configurator.names(stranded, 'and'),
    needed: configurator.names(gone.options, 'and'),
  });
  const { selections, declined } = choicesOf(resolved.contents);
  const dropped = [...gone.without([option]).options, ...stranded];
  throw new Refusal('SELECTION_CONFLICT', message, { option, proposal: { selections, dropped, declined } });
}

function withQuantity(contents: Contents, { option, quantity }: Click): Contents {
  return quantity === undefined
    ? contents
    : { ...contents, quantities: { ...contents.quantities, [option]: quantity } };
}

/** Undefined if nothing has to be chosen first. A suggestion brings along what an option needs. */
async function withRequirements(
  configurator: Configurator,
  before: Evaluated,
  click: Click,
): Promise<Evaluated | undefined> {
  const { contents, evaluation } = before;
  const { option, resolve } = click;
  const offered = configurator.offered(option).option;
  // Nobody is sent to meet the needs of an option that cannot be had anyway.
  const isLost = offered.retired || evaluation.stateOf(option) === 'unavailable';
  if (contents.suggests || contents.selections.has(option) || isLost) return undefined;
  const missing = offered.unmetBy(evaluation);
  if (missing.length === 0) return undefined;

  const asked = withQuantity(contents, click);
  const proposal = await repairMeeting(configurator, asked, option, missing);
  if (resolve && proposal) return evaluated(configurator, repaired(asked, proposal));
  const { messages } = configurator;
  const needs = missing
    .map(({ anyOf }) => configurator.names(anyOf, 'or'))
    .reduce((one, other) => messages.text('draft.andAlso', { one, other }));
  const message = messages.text('reason.requires', { option: configurator.name(option), needs });
  throw new Refusal('OPTION_DEPENDENCIES_MISSING', message, { option, requires: missing, proposal });
}

export async function selected(
  configurator: Configurator,
  before: Evaluated,
  click: Click,
): Promise<Evaluated> {
  const { option, quantity, resolve } = click;
  const { group } = configurator.offered(option);
  const fault = quantity === undefined ? undefined : configurator.quantityFault(option, quantity);
  if (fault) throw new Refusal('QUANTITY_INVALID', fault, { option });
  const { selections } = before.contents;
  if (selections.has(option) && quantity === undefined) return before;
  const prepared = await withRequirements(configurator, before, click);
  if (prepared) return prepared;

  const step: Step = (contents) => evaluated(configurator, contents);
  const asked = withQuantity(before.contents, click);
  const after = await step(
    selections.has(option) ? asked : withSelections(asked, selections.with(option, group)),
  );
  if (after.evaluation.summary.consistent) return guarded(configurator, click, [before, after], step);

  const repair = await configurator.repair(choicesOf(asked), { keep: option });
  // Giving up the very quantity that was asked for is no way to get it.
  const proposal = quantity !== undefined && repair?.droppedQuantities?.includes(option) ? undefined : repair;
  if (resolve && proposal) return step(repaired(asked, proposal));
  const conflict =
    quantity === undefined
      ? await configurator.explain(choicesOf(before.contents), option)
      : after.evaluation.summary.conflict;
  throw new Refusal('SELECTION_CONFLICT', conflict?.message ?? '', { option, conflict, proposal });
}

/** Undefined unless the option is implied. */
export async function whyStays(
  configurator: Configurator,
  { contents, evaluation }: Evaluated,
  option: OptionIdentity,
): Promise<Staying | undefined> {
  if (evaluation.stateOf(option) !== 'implied') return undefined;
  const choices = choicesOf(contents);
  const { state, ...why } = await configurator.explain(choices, option);
  const repair = await configurator.repair(choices, { forbid: option });
  const declined = contents.suggests ? [...new Set([...(repair?.declined ?? []), option])] : repair?.declined;
  const message = configurator.messages.text('draft.stays', {
    option: configurator.name(option),
    why: why.message,
  });
  return { option, ...why, message, proposal: repair && { ...repair, declined } };
}

export async function unselected(
  configurator: Configurator,
  before: Evaluated,
  click: Click,
): Promise<Evaluated> {
  const { option } = click;
  const { contents, evaluation } = before;
  if (!contents.selections.has(option) && !evaluation.isSuggested(option)) {
    const stays = await whyStays(configurator, before, option);
    const message = configurator.messages.text('draft.notSelected', { option: configurator.name(option) });
    throw new Refusal('OPTION_NOT_SELECTED', stays?.message ?? message, { option, stays });
  }
  // What the shopper takes out must not come back as a suggestion.
  const step: Step = async (remaining) => {
    const after = await evaluated(configurator, remaining);
    if (!after.evaluation.isSuggested(option)) return after;
    const quantities = only(remaining.quantities, (each) => each !== option);
    return evaluated(configurator, { ...remaining, quantities, declined: [...remaining.declined, option] });
  };
  const after = await step(withSelections(contents, contents.selections.without([option])));
  return guarded(configurator, click, [before, after], step);
}
