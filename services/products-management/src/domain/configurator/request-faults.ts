// What a question is refused for, before the engine is asked.
import {
  type Fault,
  faultAt,
  type OptionGroupIdentity,
  type OptionIdentity,
  Refusal,
} from '@configurator/shared-kernel';
import type { Quantities } from '../products/definition.js';
import { MOST_UNKNOWN } from './answers.js';
import type { Wording } from './wording.js';

export function checkCurrency(wording: Wording, currency: string | undefined): void {
  if (currency === undefined) return;
  const { currencies } = wording.resolved;
  if (currencies.includes(currency)) return;
  const message = wording.messages.text('question.unknownCurrency', {
    product: wording.productName,
    currency,
  });
  throw new Refusal('UNKNOWN_CURRENCY', message, { currency, currencies });
}

export function quantityFaults(wording: Wording, quantities: Quantities): Fault[] {
  return (Object.entries(quantities) as [OptionIdentity, number][])
    .flatMap(([option, units]) => {
      const message = wording.quantityFault(option, units);
      return message ? faultAt(['quantities', option], 'QUANTITY_INVALID', message, { option }) : [];
    })
    .slice(0, MOST_UNKNOWN);
}

export function groupFaults(
  { resolved, messages, productName }: Wording,
  groups: readonly OptionGroupIdentity[],
): Fault[] {
  return [...groups.entries()]
    .filter(([, group]) => !resolved.optionIndex.group(group))
    .slice(0, MOST_UNKNOWN)
    .map(([index, group]) => {
      const message = messages.text('reason.notOffered', { product: productName, option: `"${group}"` });
      return faultAt(['groups', index], 'UNKNOWN_REFERENCE', message, { group });
    });
}
