import { expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { group, prices, smallShop } from './small-shop.js';
import { outcome } from './support.js';

const system = useSystem();

const disks = (max = 8) =>
  group('disk', [
    {
      id: 'ssd',
      sku: 'SSD-1',
      quantity: { max },
      properties: { watts: 10 },
      availability: { leadTimeDays: 4 },
    },
  ]);
const supplies = group(
  'psu',
  [
    { id: 'small', properties: { watts: 30 } },
    { id: 'large', properties: { watts: 60 } },
  ],
  { min: 1 },
);

const server = () =>
  smallShop(system, [supplies, disks()], {
    offers: { psu: { default: ['small'] } },
    inputs: [{ id: 'load', name: 'Other load', kind: 'number', min: 0, max: 100, step: 1, default: 0 }],
    rules: [
      {
        id: 'power',
        assert: {
          compare: [
            { add: [{ sum: 'watts', of: ['disk'] }, { input: 'load' }] },
            '<=',
            { property: 'watts', of: 'psu' },
          ],
        },
      },
    ],
    parts: [{ sku: 'SCREW', name: 'Screw', quantity: { times: [{ count: 'disk:*' }, 4] } }],
    layers: [{ image: 'case.svg' }, { image: 'large.svg', when: 'psu:large' }],
    prices: prices(1000, { 'disk:ssd': 100, 'psu:large': 50 }, { taxIncluded: true }),
  });

test('a quantity moves the suggestion, and the confirmation has all that the workshop needs', async () => {
  const shop = await server();
  const shopper = await shop.shopper({ suggest: true });
  expect(outcome(await shopper.select('disk:ssd', { quantity: 9 }))).toBe('422 QUANTITY_INVALID');
  expect((await shopper.select('disk:ssd', { quantity: 7 })).body).toMatchObject({
    code: 'SELECTION_CONFLICT',
    conflict: { quantities: ['disk:ssd'] },
  });
  expect((await shopper.select('disk:ssd', { quantity: 4 })).body.givenQuantities).toEqual({ 'disk:ssd': 4 });
  expect((await shopper.confirm()).body).toMatchObject({
    quantities: { 'disk:ssd': 4 },
    items: [{ name: 'Large' }, { name: 'Ssd', quantity: 4, sku: 'SSD-1' }],
    inputs: { load: 0 },
    parts: expect.arrayContaining([
      { sku: 'SCREW', name: 'Screw', quantity: 16 },
      { sku: 'SSD-1', name: 'Ssd', quantity: 4 },
    ]),
    leadTimeDays: 4,
    layers: [{ image: 'case.svg' }, { image: 'large.svg' }],
    price: { total: 1450, taxIncluded: true },
  });
  expect(await shopper.verify()).toEqual({
    valid: true,
    problems: [],
    total: 1450,
    currency: 'EUR',
    taxIncluded: true,
  });
  const again = await shop.shopper({ from: shopper.id });
  expect(again.created.body).toMatchObject({ changes: [], suggestion: { price: { total: 1450 } } });
});

test('a number that has no completion is refused, and an option may take the place of a number', async () => {
  const shopper = await (await server()).shopper({ selections: ['disk:ssd'], quantities: { 'disk:ssd': 5 } });
  const refused = await shopper.patch({ inputs: { load: 61 }, resolve: true });
  expect(refused.body).toMatchObject({ code: 'SELECTION_CONFLICT', conflict: { inputs: ['load'] } });
  expect((await shopper.patch({ inputs: { load: 11 } })).body.proposal).toMatchObject({
    droppedQuantities: ['disk:ssd'],
    droppedInputs: [],
  });
  expect((await shopper.select('psu:small')).body.proposal).toMatchObject({
    droppedQuantities: ['disk:ssd'],
  });
  expect((await shopper.select('psu:small', { resolve: true })).body.quantities).toEqual({ 'disk:ssd': 1 });
});

test('a quantity that its option no longer takes is not changed in silence', async () => {
  const shop = await server();
  const shopper = await shop.shopper({
    suggest: true,
    selections: ['disk:ssd'],
    quantities: { 'disk:ssd': 3 },
  });
  await shop.changeGroups(disks(2));
  expect((await shopper.read()).body.changes[0].message).toBe('The quantity of Ssd has gone from 3 to 1.');
  expect((await shopper.confirm()).body.violations).toMatchObject([{ code: 'QUANTITY_INVALID' }]);
  await shopper.patch({ quantities: { 'disk:ssd': 2 } });
  expect((await shopper.confirm()).body.price.total).toBe(1200);
});

test('every call on a draft replies with the groups that it asks for', async () => {
  const shopper = await (await server()).shopper({ suggest: true, groups: ['disk'] });
  const replies = [
    shopper.created,
    await shopper.select('disk:ssd', { groups: [] }),
    await shopper.unselect('disk:ssd', { groups: ['psu'] }),
    await shopper.patch({ groups: ['disk'] }),
    await shopper.read('?groups='),
    await shopper.read('?groups=disk,psu'),
  ];
  expect(replies.map(({ body }) => Object.keys(body.options).length)).toEqual([1, 0, 2, 1, 0, 3]);
  expect(outcome(await shopper.select('disk:ssd', { groups: ['fan'] }))).toBe('422 UNKNOWN_REFERENCE');
  expect((await shopper.read()).body.selections).toEqual([]);
});
