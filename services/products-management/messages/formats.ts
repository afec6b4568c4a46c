import { minorDigits } from '@configurator/shared-kernel';

/** Without grouping, so that a reader can type it back: "3,010" is about three to a German. */
const PLAIN: Intl.NumberFormatOptions = { useGrouping: false, maximumFractionDigits: 20 };

/** Writes numbers, amounts and days as one locale does. */
export class Formats {
  readonly locale: string;
  readonly #numbers = new Map<string, Intl.NumberFormat>();

  constructor(locale: string) {
    this.locale = locale;
  }

  numberFormat(options: Intl.NumberFormatOptions = {}): Intl.NumberFormat {
    const key = Object.entries(options).join();
    const format = this.#numbers.get(key) ?? new Intl.NumberFormat(this.locale, key ? options : PLAIN);
    this.#numbers.set(key, format);
    return format;
  }

  /** A decimal text is read exactly. */
  number(value: number | `${number}`, unit?: string): string {
    const text = this.numberFormat().format(value);
    return unit ? `${text} ${unit}` : text;
  }

  money(minorUnits: number, currency: string, signDisplay: 'auto' | 'exceptZero' = 'auto'): string {
    const digits = minorDigits(currency);
    return this.numberFormat({
      style: 'currency',
      currency,
      signDisplay,
      minimumFractionDigits: digits,
      maximumFractionDigits: digits,
    }).format(`${minorUnits}e-${digits}` as `${number}`);
  }
}
