import type { Outcome } from '@configurator/catalog-files/importing/import-catalog.js';
import type { PriceChange } from '@configurator/contracts';
import { firstLines } from '../shell/phrases.js';
import { money } from '../walk/screens.js';

const MOST_PRICES = 200;

export const SIGNS = { created: '+', updated: '~', deleted: '-' } as const;

export type Label = (reference: string) => string;

function priceLine(
  { currency, kind, id, detail, percent, before, after }: PriceChange,
  label: Label,
): string {
  const figure = (value: number | undefined): string => {
    if (value === undefined) return 'no price';
    return percent ? `${value}%` : money(value, currency);
  };
  const own = { base: 'base price', option: label(id) };
  const subject = kind === 'base' || kind === 'option' ? own[kind] : `${kind} ${id}`;
  const part = detail === undefined ? '' : `, ${label(detail)}`;
  return `    ${currency} ${subject}${part}: ${figure(before)} -> ${figure(after)}`;
}

/** Deletions come first, and new prices last, so that a long list never hides a loss. */
export function changeLines(changes: Outcome['changes'], label: Label = (reference) => reference): string[] {
  const sorted = changes.toSorted((a, b) => Number(b.action === 'deleted') - Number(a.action === 'deleted'));
  const headlines = firstLines(
    sorted.map(
      ({ kind, id, action, fields }) =>
        `  ${SIGNS[action]} ${kind} ${id}${fields?.length ? ` (${fields.join(', ')})` : ''}`,
    ),
  );
  const priceLines = changes.flatMap((change) => {
    const prices = 'prices' in change ? (change.prices ?? []) : [];
    const newLast = prices.toSorted(
      (a, b) => Number(a.before === undefined) - Number(b.before === undefined),
    );
    return prices.length > 0
      ? [`  Prices of ${change.id}:`, ...newLast.map((price) => priceLine(price, label))]
      : [];
  });
  return [...headlines, ...firstLines(priceLines, MOST_PRICES)];
}
