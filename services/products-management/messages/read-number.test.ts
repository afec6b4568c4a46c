import { expect, test } from '@jest/globals';
import { Formats } from './formats.js';
import { readNumber } from './read-number.js';

const read = (locale, text) => readNumber(text, new Formats(locale));

test.each([
  ['de', '2,5', 2.5],
  ['de', '2.5', 2.5],
  ['de', '1,500', 1.5],
  ['de', '0.500', 0.5],
  ['de', '1.500,25', 1500.25],
  ['de', '1.500.000', 1_500_000],
  ['en', '2,5', 2.5],
  ['en', ' 1.500 ', 1.5],
  ['en', '1,500.25', 1500.25],
  ['en', '.5', 0.5],
  ['en-IN', '1,50,000', 150_000],
  ['fr', '1\u202f500,5', 1500.5],
  ['de-CH', '1’500.5', 1500.5],
  ['sv', '−2,5', -2.5],
  ['ar-EG', '٢٫٥', 2.5],
  ['ja', '１２０', 120],
])('%s reads "%s" as %d', (locale, text, value) => {
  expect(read(locale, text)).toEqual({ kind: 'number', value });
});

test.each([
  ['de', '1.500'],
  ['en', '1,500'],
  ['fr', '1.500'],
])('%s refuses "%s", which has two readings', (locale, text) => {
  expect(read(locale, text)).toEqual({ kind: 'ambiguous', whole: 1500, fraction: 1.5 });
});

test.each(['', '-', 'two', '1e3', '0x10', '2 5', '1,2,3', '1.50.0', '1,500,5', '2,5 m', 'Infinity'])(
  '"%s" is no number',
  (text) => expect(read('de', text)).toEqual({ kind: 'unreadable' }),
);

test.each(['en', 'de', 'fr', 'es', 'de-CH', 'sv', 'ar-EG', 'fa', 'he', 'bn'])(
  '%s reads what it writes',
  (locale) => {
    for (const value of [0, 0.001, 1.125, -2.5, 1500, 123_456.789])
      expect(read(locale, new Formats(locale).number(value))).toEqual({ kind: 'number', value });
  },
);
