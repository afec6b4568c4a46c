import { OptionIdentity, Refusal, Selections } from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import type { Confirmation } from './confirmation.js';
import {
  choicesOf,
  type Contents,
  type Evaluated,
  evaluated,
  only,
  type SeenContents,
  withSelections,
} from './draft.js';
import { type Edit, fitted, withEdit } from './edits.js';

export interface Start extends Edit {
  readonly suggest?: boolean;
  readonly defaults?: boolean;
  readonly variant?: string;
}

/** The variant's choices, less those that the shopper's own replace, and then the shopper's own. */
function withVariant(configurator: Configurator, start: Start): Edit {
  const { variant, selections = [], declined = [] } = start;
  if (variant === undefined) return start;
  const preset = configurator.variant(variant);
  if (!preset) {
    const { messages, productName: product } = configurator;
    throw new Refusal('MISSING_VARIANT', messages.text('draft.unknownVariant', { product, variant }), {
      variant,
    });
  }
  const groups = selections.flatMap((option) => configurator.option(option)?.group ?? []);
  const kept = Selections.of(preset.selections).makingRoomIn(groups).without(declined);
  // An option that the variant has lost is never replaced in silence: it stays, to be refused.
  const staying = preset.selections.filter((option) => kept.has(option) || !configurator.option(option));
  const quantities = only(preset.quantities ?? {}, (option) => kept.has(option));
  return {
    ...start,
    selections: [...staying, ...selections],
    quantities: { ...quantities, ...start.quantities },
    inputs: { ...preset.inputs, ...start.inputs },
  };
}

/** Adds the defaults that fit, in groups with no choice yet. They count as oldest, so a repair drops them first. */
export async function withDefaults(configurator: Configurator, start: Evaluated): Promise<Evaluated> {
  const { contents } = start;
  const chosen = contents.selections.options;
  const taken = new Set(chosen.map(OptionIdentity.groupOf));
  const open = Selections.of(configurator.defaults())
    .without(contents.declined)
    .options.filter((option) => !taken.has(OptionIdentity.groupOf(option)));
  if (open.length === 0 || !start.evaluation.summary.consistent) return start;
  const fitting = await configurator.fitting(choicesOf(contents), open);
  return evaluated(configurator, withSelections(contents, Selections.of([...fitting, ...chosen])));
}

/** A variant or an order is whole as it is, so what a suggestion would add to it is declined. */
async function withoutExtras(configurator: Configurator, start: Evaluated): Promise<Evaluated> {
  const { contents, evaluation, shown } = start;
  const extras = shown.options.filter((option) => evaluation.isSuggested(option));
  if (extras.length === 0 || !evaluation.summary.complete) return start;
  const declined = [...contents.declined, ...extras];
  return withoutExtras(configurator, await evaluated(configurator, { ...contents, declined }));
}

/** The currency is fixed at the start, so that a new order of price lists never changes it under the shopper. */
export async function started(configurator: Configurator, start: Start): Promise<Evaluated> {
  const nothing: Contents = {
    selections: Selections.NONE,
    declined: [],
    quantities: {},
    inputs: {},
    currency: configurator.currencies[0],
    suggests: start.suggest ?? false,
  };
  const contents = withEdit(configurator, nothing, withVariant(configurator, start));
  const fitting = await fitted(configurator, contents, await evaluated(configurator, contents));
  if (start.defaults) return withDefaults(configurator, fitting);
  return start.variant === undefined ? fitting : withoutExtras(configurator, fitting);
}

/**
 * The contents that give an order again, as the shopper saw it then. What was suggested stays a suggestion, and so
 * can give way, unless today's defaults would make something else of the order.
 */
export async function reordered(
  configurator: Configurator,
  order: Confirmation,
  suggests = order.suggest ?? false,
): Promise<SeenContents> {
  const { items, declined = [], quantities = {}, inputs, price } = order;
  const choosing = (chosen: typeof items): Promise<Evaluated> => {
    const selections = Selections.of(chosen.map(({ option }) => option));
    const defaulted = (suggests ? configurator.resolved.product.inputs : undefined)?.filter(
      (input) => input.default !== undefined && !Object.hasOwn(inputs, input.id),
    );
    const blanks = Object.fromEntries((defaulted ?? []).map(({ id }) => [id, '']));
    const currency = price?.currency ?? configurator.currencies[0];
    return evaluated(configurator, {
      selections,
      declined,
      quantities,
      inputs: { ...blanks, ...inputs },
      currency,
      suggests,
    });
  };
  const own = await choosing(items.filter(({ implied, suggested }) => !implied && !suggested));
  const isSame = own.shown.options.join() === order.selections.join() && !own.evaluation.summary.open?.length;
  const { contents } = isSame
    ? own
    : await withoutExtras(configurator, await choosing(items.filter(({ implied }) => !implied)));

  const isChosen = ({ option }: (typeof items)[number]): boolean => contents.selections.has(option);
  const options = items.filter((item) => !isChosen(item)).map(({ option, name }) => [option, name] as const);
  const lastSeen = {
    names: items.filter(isChosen).map(({ name }) => name),
    complete: true,
    total: price?.total,
    filledIn: { options, quantities: {}, inputs: {} },
  };
  return { ...contents, quantities, lastSeen };
}
