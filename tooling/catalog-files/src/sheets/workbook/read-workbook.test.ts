import { expect, test } from '@jest/globals';
import { catalogOf, faultsOf, outcomeOf, storedAs } from '../../testing/read.js';
import { workbook } from '../../testing/workbook.js';

const HEADER = ['Group', 'Option', 'Price (EUR)'];
const open = (tabs: Parameters<typeof workbook>[0], settings = {}) =>
  outcomeOf('a.xlsx', workbook(tabs), { product: 'p', ...settings });

test('a merged cell fills its range, but a merged heading stays one cell', async () => {
  const rows = [['Spring list'], HEADER, ['Seat'], [null, 'Tan', 40], [null, 'Black'], [null, 'Red', 60], []];
  const { list, said } = await open({ S: { rows, merged: ['A1:C1', 'A3:C3', 'C4:C5', 'B6:B7', 'C6:C7'] } });
  expect(list?.options).toEqual({ 'seat:tan': 4000, 'seat:black': 4000, 'seat:red': 6000 });
  expect(said).toContain('"Spring list"');
});

test('a hidden row still names its group, and what it hides stays as it is stored', async () => {
  const rows = [HEADER, ['Bell', 'Brass', 5], ['Seat', 'Tan', 40], [null, 'Black', 50]];
  const hiding = { S: { rows, hiddenRows: [3] } };
  const fresh = await open(hiding);
  expect(fresh.list?.options).toEqual({ 'bell:brass': 500, 'seat:black': 5000 });
  expect(fresh.said).toContain('hidden or filtered out were skipped: "3: Seat, Tan, 40"');
  const { catalog } = await open({ S: rows });
  expect((await open(hiding, storedAs(catalog))).catalog).toEqual(catalog);
});

test('hidden tabs and columns are named, and a tab with # is left alone', async () => {
  const { names, list, said } = await open({
    S: {
      rows: [
        [...HEADER, 'Price (USD)'],
        ['G', 'A', 1, 2],
      ],
      hiddenColumns: [3],
    },
    Old: { rows: [HEADER, ['G', 'B', 9]], state: 'veryHidden' },
    '#Draft': [HEADER, ['G', 'C', 9]],
  });
  expect([names, list?.currency]).toEqual([[['A']], 'USD']);
  expect(said).toMatch(/"Old": This tab is hidden.*\n.*Hidden columns were skipped: "C"/);
});

test.each<[string, number, string, number]>([
  ['#,##0.00\\ [$€-407]', 1234.565, 'EUR', 123457],
  ['[$CHF-807] #,##0', 19.5, 'CHF', 2000],
  ['"$"#,##0.00_);[Red]"$"#,##0.00', -5, 'USD', -500],
  ['_-£* #,##0.00_-;-£* #,##0.00_-;_-£* "-"??_-', 12.3, 'GBP', 1230],
])('the format %s gives the currency and the rounding', async (format, value, currency, amount) => {
  const { list } = await open({
    S: [
      ['Group', 'Option', 'Price'],
      ['G', 'A', { value, format }],
    ],
  });
  expect(list).toMatchObject({ currency, options: { 'g:a': amount } });
});

test.each<[string, RegExp]>([
  ['"$"0.00', /This is in \$, but its column is in EUR/],
  ['0.0,"k"', /hides or scales/],
  [';;;', /hides or scales/],
])('a price in the format %s is refused', async (format, message) => {
  expect(await faultsOf('a.xlsx', workbook({ S: [HEADER, ['G', 'A', { value: 1500, format }]] }))).toMatch(
    message,
  );
});

test('names and dates are read as they are shown', async () => {
  const { groups } = await open({
    S: [
      ['Group', 'Option', 'Until'],
      ['G', { value: 27, format: '0.0" in"' }, { value: 46477, format: 'd/m/yy' }],
    ],
  });
  expect(groups?.[0]?.options).toMatchObject([
    { name: '27.0 in', availability: { until: '2027-04-01T00:00:00Z' } },
  ]);
});

test('a sum of its column is no option, whatever its label', async () => {
  const sum = { value: 3, formula: 'SUM(C2:C3)' };
  const { names, said } = await open({
    S: [HEADER, ['G', 'A', 1], [null, 'B', 2], [null, 'Everything', sum]],
  });
  expect(names).toEqual([['A', 'B']]);
  expect(said).toContain('"Everything 3" is a total');
});

test('cells far out cost nothing, and too many cells on all tabs together are refused', async () => {
  const far = { rows: [], xml: '<row r="19000000"><c r="XFD19000000"><v>1</v></c></row>' };
  expect((await catalogOf('a.xlsx', workbook({ S: [HEADER, ['G', 'A']], far }))).groups).toHaveLength(1);
  const merged = { rows: [['a', 'b']], merged: ['B1:XFD100'] };
  expect(await faultsOf('a.xlsx', workbook({ a: merged, b: merged }))).toMatch(/more than 2,000,000 cells/);
});
