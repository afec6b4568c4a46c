import { expect, test } from '@jest/globals';
import { catalogOf, faultsOf, outcomeOf, storedAs } from '../../testing/read.js';
import { AWNING } from '../../testing/sheets.js';
import { writeCatalog } from '../../write-catalog.js';

const width = { input: 'width' };
const awning = () => outcomeOf('a.csv', AWNING, { product: 'awning' });

test('a made-to-measure product lives in a sheet', async () => {
  const { groups, products, list, rules, said } = await awning();
  expect(groups?.flatMap(({ options }) => options)).toEqual([
    {
      id: 'plain',
      name: 'Plain',
      properties: { band: 'A', fits: ['wall', 'roof'] },
      availability: { inStock: true },
      sku: 'C-1',
      swatch: '#fff',
      note: 'Popular',
    },
    {
      id: 'striped',
      name: 'Striped',
      properties: { band: '7', fits: ['wall'] },
      availability: { inStock: false, leadTimeDays: 14, from: '2027-03-01T00:00:00Z' },
    },
    { id: 'light', name: 'Light', properties: { lifts: 4.5 }, quantity: { min: 1, max: 4 } },
  ]);
  expect(products?.[0]).toMatchObject({
    inputs: [
      {
        id: 'width',
        kind: 'number',
        min: 1000,
        max: 3000,
        step: 10,
        unit: 'mm',
        required: true,
        default: 2000,
      },
      { id: 'reach' },
      { id: 'crank-side', kind: 'list', default: 'left' },
    ],
    rules: [{ id: 'strength' }],
    parts: [{ sku: 'TUBE', quantity: { times: [width, 0.001] } }],
  });
  expect(list?.inputs).toEqual({ 'crank-side': { amount: 500 } });
  expect(list?.surcharges).toEqual([
    {
      id: 'size',
      when: { compare: [{ property: 'band', of: 'cloth' }, '=', 'A'] },
      grid: {
        by: [width, { input: 'reach' }],
        upTo: [
          [2000, 3000],
          [1500, 2000],
        ],
        amounts: [
          [30000, 34000],
          [41000, 148050],
        ],
      },
    },
    { id: 'Hem', amount: 250, per: { ceil: { times: [width, 0.001] } } },
    { id: 'rush', percent: 10, of: ['base', 'cloth:*'] },
  ]);
  expect([rules, said]).toEqual([undefined, '']);
});

test.each(['csv', 'xlsx'] as const)('%s holds all of it', async (format) => {
  const { catalog } = await awning();
  const { bytes, losses } = await writeCatalog(catalog, format);
  expect(losses).toEqual([]);
  expect(await catalogOf(`a.${format}`, bytes)).toEqual(catalog);
});

test('a grid by itself changes its amounts and nothing else', async () => {
  const { catalog } = await awning();
  const { products } = await catalogOf(
    'a.csv',
    'Grid: awning: size\nWidth,Price\n3000,99',
    storedAs(catalog),
  );
  Object.assign(catalog.products?.[0]?.prices?.[0]?.surcharges?.[0] ?? {}, {
    grid: { by: [width], upTo: [[3000]], amounts: [9900] },
  });
  expect(products).toEqual(catalog.products);
});

test.each<[string, string, RegExp]>([
  ['300,340', '300,', /cell C21: A grid needs a price in each cell/],
  ['up to 1500 mm', '150 cm', /mixes cm and mm/],
  ['1.3.2027', '1/3/2027', /no date that has one reading/],
  [',4.5,', ',4.500,', /thousands or a fraction.*--decimal/],
  ['rush,,,', 'rush,,5.00,', /both a price and a percentage/],
  ['Grid: size', 'Grid: sise', /no grid is titled "Grid: size"/],
])('%j as %j is refused', async (right, wrong, message) => {
  expect(await faultsOf('a.csv', AWNING.replace(right, wrong), { product: 'awning' })).toMatch(message);
});
