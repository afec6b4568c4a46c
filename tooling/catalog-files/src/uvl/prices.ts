import type { Group, PriceList } from '@configurator/contracts';
import type { Context } from '../parsing/reading.js';
import { optionReference } from '../parsing/references.js';
import type { Token } from '../parsing/tokens.js';
import { readAmount } from '../sheets/cells/money.js';
import { WHICH_CURRENCY } from '../sheets/cells/prices.js';

export function priceLists(
  prices: ReadonlyMap<string, Token>,
  { currency, remarks }: Context,
): PriceList[] | undefined {
  const [first] = prices.values();
  if (first && !currency)
    remarks.warn(first.place, 'The prices name no currency, and were not imported.', WHICH_CURRENCY);
  if (!first || !currency) return undefined;
  const amounts = [...prices].map(
    ([reference, { text, place }]) =>
      [reference, remarks.attempt(() => readAmount(text, currency, '.', place)) ?? 0] as const,
  );
  remarks.stopIfAny();
  const { '': base = 0, ...options } = Object.fromEntries(amounts);
  return [{ currency, base, options }];
}

export function overStored(
  stored: readonly PriceList[] = [],
  read: readonly PriceList[] = [],
  groups: readonly Group[],
): PriceList[] {
  const kept = new Set(
    groups.flatMap((group) => group.options.map(({ id }) => optionReference(group.id, id))),
  );
  const lists = new Map<string, PriceList>();
  for (const list of [...stored, ...read]) {
    const options = Object.entries(list.options ?? {}).filter(([reference]) => kept.has(reference));
    lists.set(list.currency, {
      ...lists.get(list.currency),
      ...list,
      ...(list.options && { options: Object.fromEntries(options) }),
    });
  }
  return [...lists.values()];
}
