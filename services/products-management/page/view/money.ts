// ISO 4217's minor units. Intl's own digits follow custom instead, and would show forints 100 times too high.
const UNUSUAL_DIGITS = [
  [0, 'BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'],
  [3, 'BHD IQD JOD KWD LYD OMR TND'],
  [4, 'CLF UYW'],
] as const;

export interface Money {
  amount(minorUnits: number): string;
  /** With its sign. */
  difference(minorUnits: number): string;
}

export function moneyIn(currency: string, language: string | undefined): Money {
  const digits = UNUSUAL_DIGITS.find(([, codes]) => codes.includes(currency))?.[0] ?? 2;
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
