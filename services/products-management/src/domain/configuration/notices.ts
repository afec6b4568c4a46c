import type { Notice } from '@configurator/contracts';
import type { Advisor, Assessment } from './advisor.js';
import { decide } from './clicks.js';
import { type DraftConfiguration, namer } from './configuration.js';

function lostOptions(draft: DraftConfiguration, advisor: Advisor): Notice[] {
  const nameOf = namer(advisor, draft);
  return draft.choices.selections.flatMap((option): Notice[] => {
    const offered = advisor.option(option);
    if (offered?.retired === false) return [];
    const name = nameOf(option);
    return offered
      ? [{ code: 'OPTION_RETIRED', message: `${name} has been retired.`, option }]
      : [{ code: 'OPTION_REMOVED', message: `${name} is no longer offered.`, option }];
  });
}

async function changedRules(
  draft: DraftConfiguration,
  advisor: Advisor,
  now: Assessment,
  lost: readonly Notice[],
): Promise<Notice[]> {
  if (now.summary.consistent) {
    const reopened = draft.lastSeen.complete && !now.summary.complete;
    return reopened
      ? [{ code: 'RULES_CHANGED', message: `${advisor.productName} now needs another choice.` }]
      : [];
  }
  const gone = new Set(lost.map(({ option }) => option));
  const remaining = draft.choices.selections.filter((each) => !gone.has(each));
  const { conflict } = (lost.length > 0 ? (await decide(advisor, draft.choices, remaining)).assessment : now)
    .summary;
  return conflict ? [{ code: 'RULES_CHANGED', message: `The rules have changed. ${conflict.message}` }] : [];
}

function changedInputs({ choices }: DraftConfiguration, advisor: Advisor): Notice[] {
  return Object.entries(choices.inputs).flatMap(([input, value]) => {
    const offered = advisor.input(input);
    const message = offered ? offered.fault(value) : `${advisor.productName} no longer takes "${input}".`;
    return message ? [{ code: 'INPUT_CHANGED', message, input }] : [];
  });
}

function changedPrice(
  { choices: { currency }, lastSeen }: DraftConfiguration,
  advisor: Advisor,
  { summary }: Assessment,
): Notice[] {
  if (currency !== undefined && !advisor.currencies.includes(currency))
    return [
      { code: 'CURRENCY_REMOVED', message: `${advisor.productName} is no longer sold in ${currency}.` },
    ];
  const [before, after] = [lastSeen.total, summary.price?.total];
  if (!summary.consistent || before === undefined || after === undefined || before === after) return [];
  return [
    {
      code: 'PRICE_CHANGED',
      message: `The price has gone ${after > before ? 'up' : 'down'}.`,
      before,
      after,
    },
  ];
}

/** What the catalog has done to a draft since the shopper last changed it. */
export async function noticesFor(
  draft: DraftConfiguration,
  advisor: Advisor,
  now: Assessment,
): Promise<Notice[]> {
  const lost = now.summary.consistent ? [] : lostOptions(draft, advisor);
  return [
    ...lost,
    ...(await changedRules(draft, advisor, now, lost)),
    ...changedInputs(draft, advisor),
    ...changedPrice(draft, advisor, now),
  ];
}

export function productRemoved({ product }: DraftConfiguration): Notice & { code: 'PRODUCT_REMOVED' } {
  return { code: 'PRODUCT_REMOVED', message: `The product "${product}" is no longer sold.` };
}
