import type { OptionIdentity, ProductIdentity } from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { Configurator } from '../configurator/configurator.js';
import { isBlank } from '../values/value.js';
import { type Evaluated, evaluated, type SeenContents, withSelections } from './draft.js';
import { namer } from './last-seen.js';

/** One thing that the catalog has done to a draft. */
export type Notice = { readonly message: string } & (
  | {
      readonly code: 'OPTION_RETIRED' | 'OPTION_REMOVED' | 'OPTION_UNAVAILABLE' | 'QUANTITY_CHANGED';
      readonly option: OptionIdentity;
    }
  | { readonly code: 'IMPLIED_CHANGED'; readonly added: OptionIdentity[]; readonly removed: OptionIdentity[] }
  | { readonly code: 'INPUT_CHANGED'; readonly input: string }
  | { readonly code: 'PRICE_CHANGED'; readonly before: number; readonly after: number }
  | { readonly code: 'RULES_CHANGED' | 'CURRENCY_REMOVED' | 'PRODUCT_REMOVED' }
);

type OptionNotice = Extract<Notice, { option: OptionIdentity }>;

function lostOptions(draft: SeenContents, configurator: Configurator): OptionNotice[] {
  const { messages } = configurator;
  const nameOf = namer(configurator, draft);
  return draft.selections.options.flatMap((option): OptionNotice[] => {
    const offered = configurator.option(option);
    const named = { option: nameOf(option) };
    if (!offered)
      return [{ code: 'OPTION_REMOVED', message: messages.text('notice.optionRemoved', named), option }];
    if (offered.option.retired)
      return [{ code: 'OPTION_RETIRED', message: messages.text('notice.optionRetired', named), option }];
    const reason = configurator.withheld(option, draft.currency);
    return reason ? [{ code: 'OPTION_UNAVAILABLE', message: reason.message, option }] : [];
  });
}

/** The options that are lost, and the conflict that is left without them. */
async function whatBroke(
  draft: SeenContents,
  configurator: Configurator,
  today: Evaluated,
): Promise<Notice[]> {
  if (today.evaluation.summary.consistent) return [];
  const lost = lostOptions(draft, configurator);
  const remaining = withSelections(draft, draft.selections.without(lost.map(({ option }) => option)));
  const rest = lost.length > 0 ? await evaluated(configurator, remaining) : today;
  const { conflict } = rest.evaluation.summary;
  if (!conflict) return lost;
  // A choice may need an option that is sold out, and then no rule has changed.
  const option = conflict.reasons.find(
    (reason) => reason.option && configurator.withheld(reason.option, draft.currency)?.kind === reason.kind,
  )?.option;
  if (option) return [...lost, { code: 'OPTION_UNAVAILABLE', message: conflict.message, option }];
  const message = configurator.messages.text('notice.rulesChanged', { conflict: conflict.message });
  return [...lost, { code: 'RULES_CHANGED', message }];
}

function unfitInputs({ inputs }: SeenContents, configurator: Configurator): Notice[] {
  const { messages, productName: product } = configurator;
  return Object.entries(inputs).flatMap(([input, value]) => {
    if (isBlank(value)) return [];
    const offered = configurator.input(input);
    const message = offered ? offered.fault(value) : messages.text('notice.inputRemoved', { product, input });
    return message ? [{ code: 'INPUT_CHANGED', message, input }] : [];
  });
}

function lostCurrency({ currency }: SeenContents, configurator: Configurator): Notice[] {
  const { messages, productName: product, currencies } = configurator;
  if (currency === undefined || currencies.includes(currency)) return [];
  return [
    { code: 'CURRENCY_REMOVED', message: messages.text('notice.currencyRemoved', { product, currency }) },
  ];
}

/** What of the shopper's own the catalog no longer takes. These notices last until the shopper mends the draft. */
export async function damageTo(
  draft: SeenContents,
  configurator: Configurator,
  today: Evaluated,
): Promise<Notice[]> {
  return [
    ...(await whatBroke(draft, configurator, today)),
    ...unfitInputs(draft, configurator),
    ...lostCurrency(draft, configurator),
  ];
}

export function productRemoved(
  product: ProductIdentity,
  messages: ServiceMessages,
): { code: 'PRODUCT_REMOVED'; message: string } {
  return { code: 'PRODUCT_REMOVED', message: messages.text('notice.productRemoved', { product }) };
}
