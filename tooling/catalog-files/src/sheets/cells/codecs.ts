// How each kind of value stands in a cell. Reading and writing sit together, so that they agree.
import { decodeExpression, decodeTerm, type Expression, type Term } from '@configurator/contracts';
import { formulaText, readFormula } from '../../formulas/formulas.js';
import { readTerm } from '../../formulas/read-term.js';
import { termText } from '../../formulas/term-text.js';
import { fail, quoted } from '../../parsing/faults.js';
import { folded, type Names } from '../../parsing/names.js';
import { readInstant } from './dates.js';
import { type DecimalMark, figureText, numberIn } from './figures.js';
import { readFlag } from './flags.js';
import type { Row } from './row.js';

export type PageCell = string | { readonly figure: string };

export interface Scope {
  readonly names: Names;
  readonly decimal?: DecimalMark;
}

export interface Codec<Value> {
  /** Of a cell that is not empty. */
  read(row: Row, column: number, scope: Scope): Value | undefined;
  write(value: Value): PageCell;
}

export function expected(what: string, row: Row, column: number): never {
  return fail(row.place(column), `Expected ${what}, but found ${quoted(row.glance(column))}.`);
}

export const TEXT: Codec<string> = { read: (row, column) => row.text(column), write: (text) => text };

export const FLAG: Codec<boolean> = { read: readFlag, write: (flag) => (flag ? 'yes' : 'no') };

export const NUMBER: Codec<number> = {
  read: (row, column, { decimal }) => numberIn(row, column, decimal) ?? expected('a number', row, column),
  write: (number) => ({ figure: figureText(number) }),
};

/** A number with words or a sign around it, such as "up to 600 mm". */
export function numberAmid(around: RegExp, what: string): Codec<number> {
  return {
    ...NUMBER,
    read(row, column, { decimal }) {
      const { number, percent } = row.stored(column);
      const bare = (): Row => row.with({ [column]: row.text(column).replace(around, '').trim() });
      return (
        number ??
        (around.test('%') ? percent : undefined) ??
        numberIn(bare(), column, decimal) ??
        expected(what, row, column)
      );
    },
  };
}

export const PERCENT = numberAmid(/%$/, 'a percentage');

export const JSON_VALUE: Codec<unknown> = {
  read(row, column) {
    const text = row.text(column);
    try {
      return JSON.parse(text) as unknown;
    } catch {
      return expected('JSON, such as {"colour": "red"}', row, column);
    }
  },
  write: (value) => JSON.stringify(value),
};

export const FORMULA: Codec<Expression> = {
  read: (row, column, { names }) => readFormula(row.text(column), row.place(column), names),
  write: (expression) => formulaText(decodeExpression(expression)),
};

export const TERM: Codec<Term> = {
  read: (row, column, { names, decimal }) =>
    numberIn(row, column, decimal) ?? readTerm(row.text(column), row.place(column), names),
  write: (term) => (typeof term === 'number' ? NUMBER.write(term) : termText(decodeTerm(term))),
};

export function instant(edge: 'from' | 'until'): Codec<string> {
  return { ...TEXT, read: (row, column) => readInstant(row, column, edge) };
}

export function oneOf<Word extends string>(...words: Word[]): Codec<Word> {
  return {
    read: (row, column) =>
      words.find((word) => word === folded(row.text(column))) ?? expected(words.join(' or '), row, column),
    write: (word) => word,
  };
}
