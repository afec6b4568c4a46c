import { beforeAll, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { bike, named, sender, shop } from './shop.js';

const system = useSystem();
const send = sender(system);
const options = { 'extras:bell': 900, 'extras:rack': 3_500, 'extras:lights': 0 };
const city = {
  ...bike,
  prices: [{ currency: 'EUR', base: 79_900, options }],
  tests: [{ id: 'rack', selections: ['frame:small', 'extras:rack'], valid: true, total: 83_400 }],
};
const health = async (revision: number) =>
  (await system.productsClient.listProductHealth({ catalogRevision: revision })).body.items;

beforeAll(() => system.load({ ...shop, products: [city] }));

test('a dry run of a product tells what it would break, and changes nothing', async () => {
  const products = [
    {
      ...city,
      rules: [{ id: 'r', message: 'Small is too small.', assert: { not: 'frame:small' } }],
      prices: [{ ...city.prices[0], options: { 'extras:rack': 350, 'extras:lights': 0 } }],
    },
    { id: 'new', name: 'New', offers: [{ group: 'frame', options: [] }] },
  ];
  const { body } = await send('POST /imports?dryRun=true', { format: 1, products });
  expect(body).toMatchObject({
    warnings: [
      { code: 'OPTION_UNPRICED', product: 'city', option: 'extras:bell', currency: 'EUR' },
      { code: 'VARIANT_BROKEN', product: 'city', variant: 'small' },
    ],
    impact: {
      complete: true,
      products: [
        {
          before: { count: '24' },
          after: { count: '16' },
          why: { 'frame:small': ['Small is too small.'] },
          failedTests: [{ test: 'rack' }],
        },
        { created: true, after: { sellable: false }, reasons: [expect.stringContaining('Frame')] },
      ],
    },
  });
  expect((await send('GET /products/city')).body).toEqual(city);
});

test('a dry run of the catalog tells of variants, tests and prices', async () => {
  const [frame, extras] = shop.groups;
  const groups = [
    { ...frame!, options: [{ id: 'small', name: 'small', retired: true }, ...named('medium', 'large')] },
    { ...extras!, options: [...extras!.options, ...named('battery')] },
  ];
  const { body } = await system.optionsClient.importCatalog({
    body: { format: 1, groups },
    query: { dryRun: true },
  });
  expect(body).toMatchObject({
    warnings: [{ code: 'OPTION_UNPRICED', option: 'extras:battery' }, { code: 'VARIANT_BROKEN' }],
    impact: { complete: true, products: [{ dying: ['frame:small'], failedTests: [{ test: 'rack' }] }] },
  });
});

test('health and analysis follow stock and dates', async () => {
  const stock = async (body) => (await system.optionsClient.setAvailability({ body })).body.catalogRevision;
  expect(await health(0)).toMatchObject([{ product: 'city', health: 'fine', count: '24' }]);
  expect(await health(await stock({ 'extras:bell': { from: '2999-01-01T00:00:00Z' } }))).toMatchObject([
    {
      health: 'attention',
      dead: [{ option: 'extras:bell', withheld: true, reasons: [expect.stringContaining('2999')] }],
    },
  ]);
  expect((await send('GET /products/city/analysis')).body.withheld).toEqual(['extras:bell']);
  expect((await send('GET /products/city/analysis?at=2999-01-01T00:00:00Z')).body.dead).toEqual([]);
  const soldOut = Object.fromEntries(
    ['small', 'medium', 'large'].map((id) => [`frame:${id}`, { inStock: false }]),
  );
  expect(await health(await stock(soldOut))).toMatchObject([
    { health: 'unsellable', reasons: expect.arrayContaining(['Frame needs a choice.']) },
  ]);
});
