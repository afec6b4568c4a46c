/** The decimal places of a currency's minor unit, by ISO 4217. Intl's digits follow custom instead, and differ between runtimes. */
export function minorDigits(currency: string): number {
  if ('BIF CLP DJF GNF ISK JPY KMF KRW PYG RWF UGX UYI VND VUV XAF XOF XPF'.includes(currency)) return 0;
  if ('BHD IQD JOD KWD LYD OMR TND'.includes(currency)) return 3;
  return 'CLF UYW'.includes(currency) ? 4 : 2;
}
