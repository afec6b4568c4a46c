const CODES = new Set(Intl.supportedValuesOf('currency'));
/** Signs that can be taken for one currency when nothing else names it. */
const USUAL = new Map(
  Object.entries({
    ...{ '€': 'EUR', '£': 'GBP', $: 'USD', US$: 'USD', CA$: 'CAD', C$: 'CAD', A$: 'AUD', R$: 'BRL' },
    ...{
      '₹': 'INR',
      '₩': 'KRW',
      '₺': 'TRY',
      '₴': 'UAH',
      '₪': 'ILS',
      '₽': 'RUB',
      zł: 'PLN',
      Kč: 'CZK',
      円: 'JPY',
    },
  }),
);
const SHARED = new Set(['$', '£', '¥', 'kr']);

/** A currency's code, or a sign that several share, or undefined if the text is neither. */
export function currencyNamed(written: string): string | undefined {
  const text = written.normalize('NFKC').replace(/\.$/, '');
  if (CODES.has(text.toUpperCase())) return text.toUpperCase();
  return SHARED.has(text) ? text : USUAL.get(text);
}

export function isSign(named: string): boolean {
  return SHARED.has(named);
}

export function usualCurrency(sign: string): string | undefined {
  return USUAL.get(sign);
}

export function canMean(named: string, currency: string): boolean {
  if (!isSign(named)) return named === currency;
  return new Intl.NumberFormat('en', { style: 'currency', currency, currencyDisplay: 'narrowSymbol' })
    .formatToParts(1)
    .some(({ type, value }) => type === 'currency' && value.endsWith(named));
}
