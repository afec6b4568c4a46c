import { formulaText, readFormula } from '@configurator/catalog-files/formulas/formulas.js';
import { readTerm } from '@configurator/catalog-files/formulas/read-term.js';
import { termText } from '@configurator/catalog-files/formulas/term-text.js';
import type { Names } from '@configurator/catalog-files/parsing/names.js';
import { priceText, readAmount } from '@configurator/catalog-files/sheets/cells/money.js';
import type { Expression, Term } from '@configurator/contracts';
import { decodeExpression, decodeTerm } from '@configurator/contracts/convert';
import { minorDigits } from '@configurator/shared-kernel';

/** How a value is typed and shown. `read` throws, in words for the person typing. */
export interface Notation<Value> {
  readonly read: (text: string) => Value;
  readonly write: (value: Value) => string;
  readonly type?: 'datetime-local';
  readonly class?: 'figure' | 'formula';
}

export const TEXT: Notation<string> = { read: (text) => text, write: (text) => text };

export const NUMBER: Notation<number> = {
  class: 'figure',
  write: String,
  read(text) {
    if (!/^-?(\d+\.?\d*|\.\d+)$/.test(text)) throw new Error('Write a number such as 1200 or 0.5.');
    return Number(text);
  },
};

/** Typed in the browser's time zone. */
export const INSTANT: Notation<string> = {
  type: 'datetime-local',
  read: (text) => new Date(text).toISOString(),
  write(instant) {
    const date = new Date(instant);
    return new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 16);
  },
};

export function amountIn(currency: string): Notation<number> {
  return {
    class: 'figure',
    read: (text) => readAmount(text, currency),
    write: (amount) => priceText(amount, minorDigits(currency)),
  };
}

export function conditionOver(names: () => Names): Notation<Expression> {
  return {
    class: 'formula',
    read: (text) => readFormula(text, {}, names()),
    write: (expression) => formulaText(decodeExpression(expression)),
  };
}

export function termOver(names: () => Names): Notation<Term> {
  return {
    class: 'formula',
    read: (text) => readTerm(text, {}, names()),
    write: (term) => termText(decodeTerm(term)),
  };
}
