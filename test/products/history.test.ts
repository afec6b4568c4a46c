import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { BSON } from 'mongodb';
import { eventually, useSystem } from '../support/index.js';
import { bike, named, reset, sender, shop } from './shop.js';

const system = useSystem({ settings: { HISTORY_DAYS: 30 } });
const send = sender(system);
const get = async (path: string) => (await send(`GET ${path}`)).body;
const newest = async () => (await get('/revisions?limit=1')).items[0].revision;
const euros = (base: number, options: object) => [{ currency: 'EUR', base, options }];
const save = async (fields: object) => {
  expect((await send('PUT /products/city', { ...bike, ...fields })).status).toBe(200);
  return newest();
};

beforeAll(() => system.load(shop));
beforeEach(() => reset(system));

test('a mistyped price shows its old and new amount, and is undone without losing later edits', async () => {
  await save({ prices: euros(79_900, { 'extras:rack': 3_500, 'extras:bell': 900 }) });
  const mistake = await save({ prices: euros(79_900, { 'extras:rack': 35 }) });
  await save({ name: 'Town bike', prices: euros(82_900, { 'extras:rack': 35, 'extras:lights': 1 }) });
  expect(await get(`/revisions/${mistake}`)).toMatchObject({
    actor: 'admin',
    summary: 'Changed prices of product city',
    changes: [
      {
        prices: [
          { currency: 'EUR', kind: 'option', id: 'extras:rack', before: 3_500, after: 35 },
          { currency: 'EUR', kind: 'option', id: 'extras:bell', before: 900 },
        ],
      },
    ],
  });

  const dryRun = await send(`POST /revisions/${mistake}/undo?dryRun=true`);
  expect(dryRun.body.changes[0].prices).toContainEqual(expect.objectContaining({ before: 35, after: 3_500 }));
  expect(await newest()).toBe(mistake + 1);
  const undo = () => send(`POST /revisions/${mistake}/undo`, undefined, { 'If-Match': dryRun.headers.etag! });
  expect((await undo()).body).toEqual({ dryRun: false, revision: mistake + 2, changes: dryRun.body.changes });
  expect(await get('/products/city')).toMatchObject({
    name: 'Town bike',
    prices: euros(82_900, { 'extras:rack': 3_500, 'extras:bell': 900, 'extras:lights': 1 }),
  });
  expect((await undo()).body.code).toBe('VERSION_CONFLICT');
});

test('an undo is refused where the very same value has changed again', async () => {
  await save({ prices: euros(100, {}) });
  const second = await save({ prices: euros(200, {}) });
  await save({ prices: euros(300, {}) });
  expect(await send(`POST /revisions/${second}/undo`)).toMatchObject({
    status: 409,
    body: { code: 'CHANGED_SINCE', product: 'city', detail: expect.stringContaining('(prices, EUR, base)') },
  });
});

test('one product comes back with its variants, and the others stay as they are', async () => {
  const [before, exported] = [await newest(), await get('/catalog')];
  await send('DELETE /products/city');
  await send('PUT /products/tour', { name: 'Tour' });
  expect((await get('/revisions?product=city&limit=1')).items).toMatchObject([
    { revision: before + 1, summary: '1 product deleted, 1 variant deleted' },
  ]);
  expect((await send(`POST /revisions/${before}/revert?product=cty`)).body.code).toBe('MISSING_PRODUCT');
  await send(`POST /revisions/${before}/revert?product=city`);
  expect(await get('/catalog')).toEqual({
    ...exported,
    products: [bike, { id: 'tour', name: 'Tour', offers: [] }],
  });
});

test('every revision can be exported and returned to', async () => {
  const states = new Map([[await newest(), await get('/catalog')]]);
  for (const [line, body] of [
    ['PUT /products/city', { ...bike, rules: [{ id: 'r', assert: { not: 'frame:large' } }] }],
    ['DELETE /attributes/colour/values/red?replacement=blue'],
    ['PUT /products/city/variants/small/overrides/colour', { value: 'green' }],
    ['DELETE /products/city'],
    ['PUT /products/CITY', { name: 'Loud' }],
    ['DELETE /categories/bikes'],
  ] as const) {
    await send(line, body);
    states.set(await newest(), await get('/catalog'));
  }
  expect(states.size).toBe(7);
  for (const [revision, state] of states) {
    const past = await get(`/catalog?revision=${revision}`);
    expect((await send(`POST /revisions/${revision}/revert`)).status).toBe(200);
    expect(await get('/catalog')).toEqual(state);
    expect((await send('POST /imports?prune=true', past)).body.changes).toEqual([]);
  }
  expect((await send(`POST /revisions/${(await newest()) + 1}/revert`)).body.code).toBe('MISSING_REVISION');
});

test('history stores the change, and forgets what is older than its retention', async () => {
  const options = named(...Array.from({ length: 3_000 }, (_, index) => `p${index}`));
  await system.load({ format: 1, groups: [{ id: 'parts', name: 'Parts', options }] });
  const amounts = Object.fromEntries(options.map(({ id }, index) => [`parts:${id}`, index * 7]));
  const reprice = (amount: number) => save({ prices: euros(0, { ...amounts, 'parts:p7': amount }) });
  await reprice(1);
  const [kept, last] = [await reprice(2), await reprice(3)];
  const database = system.database('products');
  const steps = database.collection('revisionSteps');
  expect(BSON.calculateObjectSize((await steps.findOne({ revision: last }))!)).toBeLessThan(500);

  const longAgo = new Date(Date.now() - 31 * 86_400_000);
  await database
    .collection<{ _id: number }>('revisions')
    .updateMany({ _id: { $lte: kept } }, { $set: { at: longAgo } });
  await system.products.stop();
  await system.products.start();
  await eventually(async () => expect(await steps.countDocuments()).toBe(2));
  expect((await get('/revisions')).items.map(({ revision }) => revision)).toEqual([last, kept]);
  expect((await get(`/catalog?revision=${kept - 2}`)).code).toBe('MISSING_REVISION');
  expect((await get(`/catalog?revision=${kept - 1}`)).products[0].prices[0].options['parts:p7']).toBe(1);
});
