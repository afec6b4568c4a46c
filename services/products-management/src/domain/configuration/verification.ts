import type { ProductIdentity } from '@configurator/shared-kernel';
import type { ServiceMessages } from '../../../messages/service.js';
import type { Configurator } from '../configurator/configurator.js';
import type { Confirmation } from './confirmation.js';
import type { ProductConfiguration } from './product-configuration.js';

/** What a cart takes a configuration for. */
export interface CartLine {
  readonly product?: ProductIdentity;
  readonly currency?: string;
}

interface Problem {
  readonly code:
    'NOT_CONFIRMED' | 'PRODUCT_MISMATCH' | 'CURRENCY_MISMATCH' | 'NO_LONGER_AVAILABLE' | 'PRICE_CHANGED';
  readonly message: string;
}

export interface Verification {
  readonly valid: boolean;
  readonly problems: Problem[];
  readonly total?: number;
  readonly currency?: string;
  readonly taxIncluded?: boolean;
}

export interface Till {
  /** Undefined if the product is no longer sold. */
  readonly configurator: Configurator | undefined;
  readonly messages: ServiceMessages;
  readonly now: Date;
  readonly priceHoldMs: number;
}

function sinceConfirmed(order: Confirmation, { configurator, messages, now, priceHoldMs }: Till): Problem[] {
  const { productName: product, selections, quantities, inputs, price } = order;
  const gone = (message: string): Problem[] => [{ code: 'NO_LONGER_AVAILABLE', message }];
  if (!configurator) return gone(messages.text('notice.productRemoved', { product }));
  const currency = price?.currency;
  if (currency !== undefined && !configurator.currencies.includes(currency))
    return gone(messages.text('notice.currencyRemoved', { product, currency }));
  const today = configurator.validate({ selections, quantities, inputs, currency });
  if (today.violations[0])
    return gone(messages.text('till.unavailable', { product, why: today.violations[0].message }));

  const isHeld = now.getTime() - Date.parse(order.confirmedAt) < priceHoldMs;
  if (isHeld || !today.price || today.price.total === price?.total) return [];
  const total = messages.money(today.price.total, today.price.currency);
  return [{ code: 'PRICE_CHANGED', message: messages.text('till.priceLapsed', { product, total }) }];
}

/** Whether a shop may take money for a configuration now. The total is always the one that the shopper saw. */
export function verification(
  { product, state }: ProductConfiguration,
  line: CartLine,
  till: Till,
): Verification {
  const { messages } = till;
  const price: Omit<Verification, 'valid' | 'problems'> | undefined =
    state.status === 'draft' ? { total: state.lastSeen.total, currency: state.currency } : state.price;
  const { total, currency, taxIncluded } = price ?? {};
  const problems: Problem[] = [];
  if (state.status === 'draft')
    problems.push({ code: 'NOT_CONFIRMED', message: messages.text('till.notConfirmed') });
  if (line.product !== undefined && line.product !== product)
    problems.push({ code: 'PRODUCT_MISMATCH', message: messages.text('till.otherProduct') });
  if (line.currency !== undefined && line.currency !== currency)
    problems.push({
      code: 'CURRENCY_MISMATCH',
      message: messages.text('till.otherCurrency', { currency: line.currency }),
    });
  if (state.status === 'confirmed') problems.push(...sinceConfirmed(state, till));
  return { valid: problems.length === 0, problems, total, currency, taxIncluded };
}
