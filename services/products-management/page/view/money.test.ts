import { expect, test } from '@jest/globals';
import { moneyIn } from './money.js';

test.each([
  ['EUR', 'en', 189_905, '€1,899.05'],
  ['EUR', 'de', -5, '-0,05 €'],
  ['JPY', 'en', 4900, '¥4,900'],
  ['KWD', 'en', 4900, 'KWD 4.900'],
  ['IDR', 'en', 4900, 'IDR 49.00'],
  ['USD', 'en', Number.MAX_SAFE_INTEGER, '$90,071,992,547,409.91'],
])('%s in %s shows %d minor units as %s', (currency, language, amount, text) => {
  expect(moneyIn(currency, language).amount(amount).replace(/\s/g, ' ')).toBe(text);
});

test('a difference carries its sign', () => {
  const money = moneyIn('EUR', 'en');
  expect([money.difference(1500), money.difference(-1500)]).toEqual(['+€15.00', '-€15.00']);
});
