import { expect, test } from '@jest/globals';
import { readPastedPrices } from './paste.js';
import { readPastedTable } from './price-table.js';

const offered = [
  { id: 'top:oak', name: 'Oak', detail: 'Top', sku: 'T-1' },
  { id: 'top:ash', name: 'Ash', detail: 'Top' },
  { id: 'legs:oak', name: 'Oak', detail: 'Legs' },
  { id: 'size:s', name: '120', detail: 'Size' },
];
const currencies = ['EUR', 'CHF'];

function attempt(read) {
  try {
    return read();
  } catch (error) {
    return (error.errors ?? [error]).map(({ message }) => message).join('\n');
  }
}

const pasted = (text, from = {}) =>
  attempt(() =>
    Object.fromEntries(
      readPastedPrices(text, { offered, rows: offered, columns: currencies, currencies, ...from }),
    ),
  );

test.each([
  ['10\t11,50\r\n\t0\r\n', { EUR: { 'top:oak': 1000 }, CHF: { 'top:oak': 1150, 'top:ash': 0 } }],
  ['1.234,50\n\n€7', { EUR: { 'top:oak': 123_450, 'legs:oak': 700 } }],
  [
    'ash\t5\nT-1\t6\nlegs:oak\t7\n120\t8',
    { EUR: { 'top:ash': 500, 'top:oak': 600, 'legs:oak': 700, 'size:s': 800 } },
  ],
  ['Legs\tOak\t5\t6', { EUR: { 'legs:oak': 500 }, CHF: { 'legs:oak': 600 } }],
  ['Option\tPrice (CHF)\tNote\nAsh\t5\tnew', { CHF: { 'top:ash': 500 } }],
  ['120\t5\t6', { EUR: { 'size:s': 500 }, CHF: { 'size:s': 600 } }],
])('reads %j', (text, prices) => expect(pasted(text)).toEqual(prices));

test.each([
  ['5\n1.234', /^Row 2: "1.234"/],
  ['Oak\t5\nElm\t6', /Row 1: "Oak" can mean top:oak or legs:oak.*\nRow 2: .*no option "Elm"/],
  ['Ash\t5\ntop:ash\t6', /Row 2: .*earlier row/],
  ['120\t5', /names or amounts/],
  ['1\t2\t3', /more amounts than/],
  ['1\n2\n3\n4\n5', /room for 4/],
  ['Option\tUSD\nAsh\t5', /no prices in USD/],
  ['Ash\t$5', /Row 1: "\$5"/],
])('refuses %j', (text, message) => expect(pasted(text)).toMatch(message));

test('a block starts at the cell that it is pasted into', () => {
  expect(pasted('1\n2', { rows: offered.slice(2), columns: ['CHF'] })).toEqual({
    CHF: { 'legs:oak': 100, 'size:s': 200 },
  });
});

test('a table by size is read with its bounds', () => {
  const table = (by, text) => attempt(() => readPastedTable(text, { by, upTo: [], amounts: [] }, 'EUR'));
  expect(table([1, 2], '\t100\t200 cm\n1,5\t10\t20\n3\t30\t40')).toMatchObject({
    upTo: [
      [1.5, 3],
      [100, 200],
    ],
    amounts: [
      [1000, 2000],
      [3000, 4000],
    ],
  });
  expect(table([1], '100\t10\n200\t20')).toMatchObject({ upTo: [[100, 200]], amounts: [1000, 2000] });
  expect(table([1], '1.200\t10')).toMatch(/not a clear bound/);
  expect(table([1, 2], '10\t20\n30\t40')).toMatch(/Copy the bounds too/);
});
