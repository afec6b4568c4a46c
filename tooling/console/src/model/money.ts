import { minorDigits } from '@configurator/shared-kernel';

export function formatMoney(amount: number, currency: string): string {
  const digits = minorDigits(currency);
  const format = {
    style: 'currency',
    currency,
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  } as const;
  return (amount / 10 ** digits).toLocaleString('en', format);
}
