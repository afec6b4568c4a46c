import { allItems } from '@configurator/contracts/client';
import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { group, prices, smallShop } from './small-shop.js';
import { outcome } from './support.js';

const system = useSystem({ productsSettings: { PRICE_HOLD_SECONDS: 3600 } });
const codesOf = ({ problems }) => problems.map(({ code }) => code);

const frames = (retired = false) =>
  group('frame', [{ id: 'city', sku: 'FR-C1', retired }, 'cargo'], { min: 1 });
const bike = (defaults = { frame: ['city'], extras: ['insurance'] }) => ({
  offers: Object.entries(defaults).map(([id, list]) => ({ group: id, default: list })),
});
const bikeShop = () =>
  smallShop(system, [frames(), group('extras', ['insurance', 'bell'], { max: 2 })], {
    offers: { frame: { default: ['city'] }, extras: { default: ['insurance'] } },
    inputs: [{ id: 'text', name: 'Engraving', kind: 'text', maxLength: 20 }],
    prices: [...prices(1000), { currency: 'USD', base: 1200 }],
  });

async function order(shop, start = {}) {
  const shopper = await shop.shopper({ suggest: true, ...start });
  expect(outcome(await shopper.confirm())).toBe('200 confirmed');
  return shopper;
}

test('the till takes only a confirmation of its product and currency that can still be sold', async () => {
  const shop = await bikeShop();
  expect(codesOf(await (await shop.shopper()).verify())).toEqual(['NOT_CONFIRMED']);
  const sold = await order(shop);
  expect(await sold.verify({ product: 'thing', currency: 'EUR' })).toEqual({
    valid: true,
    problems: [],
    total: 1000,
    currency: 'EUR',
  });
  expect(codesOf(await sold.verify({ product: 'car', currency: 'USD' }))).toEqual([
    'PRODUCT_MISMATCH',
    'CURRENCY_MISMATCH',
  ]);

  await shop.setAvailability({ 'frame:city': { inStock: false } });
  expect(await sold.verify()).toMatchObject({ valid: false, problems: [{ code: 'NO_LONGER_AVAILABLE' }] });
  await shop.setAvailability({ 'frame:city': { inStock: true } });
  expect((await sold.verify()).valid).toBe(true);
  await shop.changeProduct({ status: 'draft' });
  expect(codesOf(await sold.verify())).toEqual(['NO_LONGER_AVAILABLE']);
  expect((await shop.shopper()).created.body.code).toBe('MISSING_PRODUCT');
  expect((await shop.shopper({ from: sold.id })).created.body.code).toBe('PRODUCT_REMOVED');
});

test('a confirmed price holds for a time, and after that only while it is still the price', async () => {
  const shop = await bikeShop();
  const afterTheHold = await system.addReplica('products', { PRICE_HOLD_SECONDS: 0 });
  const sold = await order(shop);
  expect((await sold.verify({}, afterTheHold)).valid).toBe(true);
  await shop.changeProduct({ prices: prices(2000) });
  expect(await sold.verify()).toMatchObject({ valid: true, total: 1000 });
  expect(await sold.verify({}, afterTheHold)).toMatchObject({
    valid: false,
    problems: [{ code: 'PRICE_CHANGED', message: 'The confirmed price has lapsed. Thing now costs €20.00.' }],
  });
  await afterTheHold.stop();
});

test('a copy of a draft has its choices, and leaves it alone', async () => {
  const shop = await bikeShop();
  const start = {
    suggest: true,
    selections: ['frame:cargo'],
    declined: ['extras:insurance'],
    inputs: { text: 'Ada' },
  };
  const first = await shop.shopper({ ...start, currency: 'USD' });
  const second = await shop.shopper({ from: first.id });
  expect(second.created.body).toMatchObject({ ...start, changes: [], price: { currency: 'USD' } });
  await second.select('frame:city');
  await second.confirm();
  expect((await first.read()).text).toBe(first.created.text);
  for (const wrong of [{ product: 'car' }, { variant: 'basic' }])
    expect(outcome((await shop.shopper({ from: first.id, ...wrong })).created)).toBe('400 INVALID_REQUEST');
});

test("ordering again gives the same product whatever the defaults are now, at today's price", async () => {
  const shop = await bikeShop();
  const sold = await order(shop);
  expect((await shop.shopper({ from: sold.id })).created.body).toMatchObject({
    suggest: true,
    selections: [],
    changes: [],
  });
  await shop.changeProduct({ ...bike({ frame: ['cargo'], extras: ['bell'] }), prices: prices(1100) });
  expect((await shop.shopper({ from: sold.id })).created.body).toMatchObject({
    suggestion: { selections: ['frame:city', 'extras:insurance'] },
    changes: [{ code: 'PRICE_CHANGED', before: 1000, after: 1100 }],
  });
  await shop.changeGroups(frames(true));
  expect((await shop.shopper({ from: sold.id })).created).toMatchObject({
    status: 201,
    body: { consistent: false, changes: [{ code: 'OPTION_RETIRED' }], proposal: { dropped: ['frame:city'] } },
  });
});

test('orders are listed newest first, in pages, and found by id, SKU, name or engraving', async () => {
  const shop = await bikeShop();
  await system.database('products').collection('configurations').deleteMany({});
  const list = (query) =>
    allItems((cursor) => system.productsClient.listConfigurations({ query: { ...query, cursor, limit: 2 } }));
  const idsOf = async (query) => (await list(query)).map(({ id }) => id);
  const nextMillisecond = (now = Date.now()) => eventually(() => Date.now() > now);
  const late = await shop.shopper({ suggest: true, inputs: { text: 'Jörg (a+b)' } });
  const cargo = await order(shop, { selections: ['frame:cargo'] });
  await nextMillisecond();
  const draft = await shop.shopper();
  await nextMillisecond();
  const confirmed = await late.confirm();
  await draft.select('frame:cargo');

  expect(await idsOf({})).toEqual([late.id, draft.id, cargo.id]);
  expect((await list({ status: 'confirmed', product: 'thing' }))[0]).toEqual(confirmed.body);
  expect(await list({ status: 'draft' })).toMatchObject([
    { id: draft.id, selections: ['frame:cargo'], total: 1000 },
  ]);
  expect(await idsOf({ product: 'car' })).toEqual([]);
  for (const search of [late.id.slice(0, 8), 'fr-c1', 'CITY thing', 'jorg (a+b)'])
    expect(await idsOf({ search })).toEqual([late.id]);
  expect(await idsOf({ search: '.*' })).toEqual([]);
  expect(outcome(await system.products.request('GET', '/v1/configurations?cursor=x'))).toBe(
    '400 INVALID_REQUEST',
  );
});
