import type { OptionIdentity, ProductIdentity } from '@configurator/shared-kernel';
import type { Configurator } from '../configurator/configurator.js';
import type { Evaluation } from '../configurator/evaluation.js';
import { type Draft, evaluated, namesOf } from './draft.js';

/** One thing that the catalog has done to a draft. */
export type Notice = { readonly message: string } & (
  | { readonly code: 'OPTION_RETIRED' | 'OPTION_REMOVED'; readonly option: OptionIdentity }
  | { readonly code: 'INPUT_CHANGED'; readonly input: string }
  | { readonly code: 'PRICE_CHANGED'; readonly before: number; readonly after: number }
  | { readonly code: 'RULES_CHANGED' | 'CURRENCY_REMOVED' | 'PRODUCT_REMOVED' }
);

function lostOptions(draft: Draft, configurator: Configurator): (Notice & { option: OptionIdentity })[] {
  const lost = draft.selections.options.filter(
    (option) => configurator.option(option)?.option.retired ?? true,
  );
  const names = namesOf(configurator, lost, draft);
  return lost.map((option, index) =>
    configurator.option(option)
      ? { code: 'OPTION_RETIRED', message: `${names[index]} has been retired.`, option }
      : { code: 'OPTION_REMOVED', message: `${names[index]} is no longer offered.`, option },
  );
}

/** The options that are lost, and the conflict that is left without them. */
async function whatBroke(draft: Draft, configurator: Configurator, today: Evaluation): Promise<Notice[]> {
  const lost = lostOptions(draft, configurator);
  const remaining = draft.selections.without(lost.map(({ option }) => option));
  const rest = lost.length > 0 ? (await evaluated(configurator, draft, remaining)).evaluation : today;
  const { conflict } = rest.summary;
  if (!conflict) return lost;
  return [...lost, { code: 'RULES_CHANGED', message: `The rules have changed. ${conflict.message}` }];
}

function reopened({ lastSeen }: Draft, { productName }: Configurator, { summary }: Evaluation): Notice[] {
  if (!lastSeen.complete || summary.complete) return [];
  return [{ code: 'RULES_CHANGED', message: `${productName} now needs another choice.` }];
}

function changedInputs({ inputs }: Draft, configurator: Configurator): Notice[] {
  return Object.entries(inputs).flatMap(([input, value]) => {
    const offered = configurator.input(input);
    const message = offered
      ? offered.fault(value)
      : `${configurator.productName} no longer takes "${input}".`;
    return message ? [{ code: 'INPUT_CHANGED', message, input }] : [];
  });
}

function changedPrice(
  { currency, lastSeen }: Draft,
  configurator: Configurator,
  { summary }: Evaluation,
): Notice[] {
  if (currency !== undefined && !configurator.currencies.includes(currency))
    return [
      { code: 'CURRENCY_REMOVED', message: `${configurator.productName} is no longer sold in ${currency}.` },
    ];
  const [before, after] = [lastSeen.total, summary.price?.total];
  if (!summary.consistent || before === undefined || after === undefined || before === after) return [];
  const message = `The price has gone ${after > before ? 'up' : 'down'}.`;
  return [{ code: 'PRICE_CHANGED', message, before, after }];
}

/** What the catalog has done to a draft since the shopper last changed it. */
export async function noticesFor(
  draft: Draft,
  configurator: Configurator,
  today: Evaluation,
): Promise<Notice[]> {
  return [
    ...(today.summary.consistent
      ? reopened(draft, configurator, today)
      : await whatBroke(draft, configurator, today)),
    ...changedInputs(draft, configurator),
    ...changedPrice(draft, configurator, today),
  ];
}

export function productRemoved(product: ProductIdentity): { code: 'PRODUCT_REMOVED'; message: string } {
  return { code: 'PRODUCT_REMOVED', message: `The product "${product}" is no longer sold.` };
}
