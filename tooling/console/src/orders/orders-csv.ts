import { priceText } from '@configurator/catalog-files/sheets/cells/money.js';
import { writeCsv } from '@configurator/catalog-files/sheets/csv.js';
import type { PageCell } from '@configurator/catalog-files/sheets/cells/codecs.js';
import type { Confirmation } from '@configurator/contracts/client';
import { minorDigits } from '@configurator/shared-kernel';
import { choicesOf } from './order-words.js';

const HEADER = [
  'Order',
  'Confirmed',
  'Product',
  'SKU',
  'Total',
  'Currency',
  'Lead time (days)',
  'Choices',
  'Parts',
];

function rowOf(order: Confirmation): PageCell[] {
  const { id, confirmedAt, productName, sku = '', price, leadTimeDays, parts = [] } = order;
  return [
    id,
    confirmedAt,
    productName,
    sku,
    price ? { figure: priceText(price.total, minorDigits(price.currency)) } : '',
    price?.currency ?? '',
    String(leadTimeDays ?? ''),
    choicesOf(order)
      .map(([label, choice]) => `${label}: ${choice}`)
      .join('\n'),
    parts.map((part) => `${part.quantity} × ${part.sku} (${part.name})`).join('\n'),
  ];
}

/** An order a row. The writer keeps a text from being taken for a formula. */
export function ordersCsv(orders: readonly Confirmation[]): string {
  return writeCsv([{ name: 'Orders', rows: [HEADER, ...orders.map(rowOf)] }]);
}
