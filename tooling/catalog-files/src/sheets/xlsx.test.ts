import { expect, test } from '@jest/globals';
import writeWorkbook, { type Cell } from 'write-excel-file/node';
import { catalogOf, faultsOf, read } from '../testing/read.js';

function workbook(sheets: Record<string, Cell[][]>) {
  return writeWorkbook(Object.entries(sheets).map(([sheet, data]) => ({ sheet, data }))).toBuffer();
}

const HEADER = ['Group', 'ID', 'Name', 'Price (EUR)'];

test('ids stay as they show, and computed prices lose their noise', async () => {
  const Options = [
    ['Spring list'],
    [],
    HEADER,
    ['G', '1e3', 'A', 0.1 + 0.2],
    [null, { value: 7, format: '000' }, 'B', 1234],
    [null, 400, 'C', '1,50 €'],
  ];
  const { products } = await catalogOf('a.xlsx', await workbook({ Options }));
  expect(products?.[0]?.prices?.[0]?.options).toEqual({ 'g:1e3': 30, 'g:007': 123400, 'g:400': 150 });
});

test.each<[string, Cell[], RegExp]>([
  ['a date', ['G', { value: new Date(0), format: 'd-mmm' }, 'A'], /sheet "S", cell B2: .*date/],
  ['1e3 turned into 1000', ['G', { value: 1000, format: '0.00E+00' }, 'A'], /cell B2: .*number 1000/],
  ['a percentage', ['G', 'a', 'A', { value: 0.1, format: '0%' }], /cell D2: .*percentage/],
  [
    'a formula never calculated',
    ['G', 'a', 'A', { type: 'Formula', value: '1+1' }],
    /cell D2: .*no stored result/,
  ],
  ['a third decimal', ['G', 'a', 'A', 1.234], /cell D2: .*2 decimals/],
])('%s is refused', async (_, row, message) => {
  expect(await faultsOf('a.xlsx', await workbook({ S: [HEADER, row] }))).toMatch(message);
});

test('a tab can be a table by itself, and a tab of notes is named as ignored', async () => {
  const { catalog, warnings } = await read(
    'a.xlsx',
    await workbook({
      Notes: [['Ask sales first']],
      Incompatible: [
        ['A', 'B'],
        ['x', 'y'],
      ],
      Options: [
        ['Group', 'Option'],
        ['A', 'x'],
        ['B', 'y'],
      ],
    }),
  );
  expect(catalog.rules).toEqual([
    { id: 'incompatible', table: { groups: ['a', 'b'], forbid: [['x', 'y']] } },
  ]);
  expect(warnings.map(({ sheet }) => sheet).sort()).toEqual(['Incompatible', 'Notes']);
});

test('a workbook that is cut off is called damaged', async () => {
  expect(await faultsOf('a.xlsx', (await workbook({ S: [HEADER] })).subarray(0, 900))).toMatch(/damaged/);
});
