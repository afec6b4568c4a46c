import { expect, test } from '@jest/globals';
import { argumentsOf } from './arguments.js';
import { PAGE_CATALOG } from './page.js';
import { ENGLISH, MessageCatalogs, SERVICE_CATALOG } from './service.js';
import { BUILT_IN_LANGUAGES } from './topic.js';

const CATALOG = { ...SERVICE_CATALOG, ...PAGE_CATALOG };
const needs = { option: 'A', needs: 'B' };

test.each(BUILT_IN_LANGUAGES)('%s has every message, with the values of the English', (language) => {
  for (const [key, texts] of Object.entries(CATALOG)) {
    expect([key, texts[language].length > 0]).toEqual([key, true]);
    expect([key, argumentsOf(texts[language])]).toEqual([key, argumentsOf(texts.en)]);
    // Before a brace, a straight apostrophe quotes it.
    expect([key, /'[{#]/.test(texts[language])]).toEqual([key, false]);
  }
});

test.each([
  ['', 'A needs B.'],
  ['de-CH', 'A erfordert B.'],
  ['it, fr;q=0.8, de;q=0.5', 'A nécessite B.'],
  ['de;q=0, es', 'A necesita B.'],
  ['ja', 'A needs B.'],
  ['*, not a tag, constructor', 'A needs B.'],
])('Accept-Language "%s" gives "%s"', (header, sentence) => {
  expect(new MessageCatalogs().for(header).text('reason.requires', needs)).toBe(sentence);
});

test('a shop adds a language and replaces a message, and what it leaves out falls back', () => {
  const catalogs = new MessageCatalogs(
    new Map([
      ['it', { 'reason.requires': '{option} richiede {needs}.' }],
      ['de', { 'notice.priceUp': 'Es ist teurer geworden.' }],
    ]),
  );
  expect(catalogs.for('it-IT').text('reason.requires', needs)).toBe('A richiede B.');
  expect(catalogs.for('it-IT').text('notice.priceUp')).toBe('The price has gone up.');
  expect(catalogs.for('it, de').text('notice.priceUp')).toBe('Es ist teurer geworden.');
  expect(catalogs.for('de, it').text('reason.requires', needs)).toBe('A erfordert B.');
});

test("numbers follow the reader's locale, also where the words cannot", () => {
  const written = ['en', 'de', 'de-CH', 'it'].map((tag) =>
    new MessageCatalogs().for(tag).number(3010.25, 'mm'),
  );
  expect(written).toEqual(['3010.25 mm', '3010,25 mm', '3010.25 mm', '3010,25 mm']);
  expect(ENGLISH.text('reason.max', { group: 'G', max: 1200 })).toBe('G takes at most 1200 choices.');
});

test('lists and days are written in the language of the words', () => {
  const [german, japanese] = ['de', 'ja'].map((tag) => new MessageCatalogs().for(tag));
  expect(ENGLISH.list(['A', 'B', 'C'], 'and')).toBe('A, B and C');
  expect(german.list(['A', 'B'], 'or')).toBe('A oder B');
  expect(german.day('2027-03-01T00:00:00+01:00')).toBe('1. März 2027');
  expect(japanese.day('2027-03-01T00:00:00+01:00')).toBe('March 1, 2027');
});

test('a name stays text, whatever it holds', () => {
  const option = "<b>{needs}</b> '#";
  expect(ENGLISH.text('reason.requires', { option, needs: 'B' })).toBe(`${option} needs B.`);
});

test.each([
  ['EUR', 'en', 189_905, '€1,899.05'],
  ['EUR', 'de', -5, '-0,05 €'],
  ['JPY', 'en', 4900, '¥4,900'],
  ['KWD', 'en', 4900, 'KWD 4.900'],
  ['IDR', 'en', 4900, 'IDR 49.00'],
  ['USD', 'en', Number.MAX_SAFE_INTEGER, '$90,071,992,547,409.91'],
])('%s in %s shows %d minor units as %s', (currency, language, amount, text) => {
  expect(new MessageCatalogs().for(language).money(amount, currency).replace(/\s/g, ' ')).toBe(text);
});
