import { minorDigits } from '@configurator/shared-kernel';

export interface Money {
  amount(minorUnits: number): string;
  /** With its sign. */
  difference(minorUnits: number): string;
}

export function moneyIn(currency: string, language: string | undefined): Money {
  const digits = minorDigits(currency);
  const formatter = (signDisplay: 'auto' | 'exceptZero'): Money['amount'] => {
    const format = new Intl.NumberFormat(language, {
      style: 'currency',
      currency,
      signDisplay,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    });
    // As a decimal text, which Intl reads exactly.
    return (minorUnits) => format.format(`${minorUnits}e-${digits}` as `${number}`);
  };
  return { amount: formatter('auto'), difference: formatter('exceptZero') };
}
