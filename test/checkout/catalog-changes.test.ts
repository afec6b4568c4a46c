import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { openShop, outcome } from './support.js';

const system = useSystem();
const chosen = ['os:windows', 'extras:monitor'];

const changes = {
  'retiring a chosen option': {
    make: (shop) =>
      shop.after(
        system.optionsClient.updateOption({
          group: shop.id('extras'),
          option: 'monitor',
          body: { retired: true },
        }),
      ),
    notice: { code: 'OPTION_RETIRED', message: 'Monitoring has been retired.' },
    dropped: ['extras:monitor'],
    refusal: '409 SELECTION_CONFLICT',
  },
  'deleting a chosen option': {
    make: (shop) =>
      shop.after(system.optionsClient.deleteOption({ group: shop.id('extras'), option: 'monitor' })),
    notice: { code: 'OPTION_REMOVED', message: 'Monitoring is no longer offered.' },
    dropped: ['extras:monitor'],
    refusal: '409 SELECTION_CONFLICT',
  },
  'adding a rule': {
    make: (shop) =>
      shop.after(
        system.optionsClient.putRule({
          rule: shop.id('rule'),
          body: {
            message: 'Monitoring runs on Linux only.',
            assert: { if: shop.id('extras:monitor'), then: shop.id('os:linux') },
          },
        }),
      ),
    notice: { code: 'RULES_CHANGED', message: expect.stringContaining('Monitoring runs on Linux only') },
    dropped: ['os:windows'],
    refusal: '409 SELECTION_CONFLICT',
  },
  'requiring another choice': {
    make: (shop) =>
      shop.after(system.optionsClient.updateGroup({ group: shop.id('database'), body: { min: 1 } })),
    notice: { code: 'RULES_CHANGED', message: 'Server now needs another choice.' },
    refusal: '409 CONFIGURATION_INCOMPLETE',
  },
  'changing a price': {
    make: (shop) => shop.replaceProduct({ prices: [{ ...shop.product.prices[0], base: 5900 }] }),
    notice: { code: 'PRICE_CHANGED', message: 'The price has gone up.', before: 6500, after: 7500 },
    refusal: '409 PRICE_CHANGED',
  },
  'dropping the currency': {
    make: (shop) => shop.replaceProduct({ prices: [shop.product.prices[1]] }),
    notice: { code: 'CURRENCY_REMOVED', message: 'Server is no longer sold in EUR.' },
    refusal: '422 UNKNOWN_CURRENCY',
  },
  'deleting the product': {
    make: (shop) => system.productsClient.deleteProduct({ product: shop.product.id }),
    notice: { code: 'PRODUCT_REMOVED', message: expect.stringContaining('no longer sold') },
    refusal: '409 PRODUCT_REMOVED',
  },
};

test.each(Object.entries(changes))(
  '%s leaves a draft readable and a confirmation the same',
  async (_, { make, notice, dropped, refusal }) => {
    const shop = await openShop(system);
    const [draft, order] = [await shop.cart(chosen), await shop.cart(chosen)];
    const frozen = (await order.confirm()).text;
    expect(draft.created.body.changes).toEqual([]);
    await make(shop);

    const { body } = await draft.read();
    expect(body).toMatchObject({ status: 'draft', selections: shop.ids(...chosen), changes: [notice] });
    expect(body.proposal?.dropped).toEqual(dropped && shop.ids(...dropped));
    expect(body.price?.currency).not.toBe('USD');
    expect(outcome(await draft.confirm({ expectedTotal: 6500 }))).toBe(refusal);
    expect((await order.read()).text).toBe(frozen);

    if (!dropped) return;
    expect((await draft.patch({ selections: body.proposal.selections })).body).toMatchObject({
      consistent: true,
      changes: [],
      dropped: shop.ids(...dropped),
    });
    expect(outcome(await draft.confirm())).toBe('200 confirmed');
  },
);

test('an input that the product lost is reported, and must be cleared before confirming', async () => {
  const shop = await openShop(system);
  const cart = await shop.cart(['extras:backup'], { inputs: { constructor: 'db' } });
  await shop.replaceProduct({ inputs: [], prices: [{ currency: 'EUR' }] });
  expect((await cart.read()).body.changes).toContainEqual(
    expect.objectContaining({ code: 'INPUT_CHANGED', input: 'constructor' }),
  );
  expect(outcome(await cart.confirm())).toBe('409 CONFIGURATION_INCOMPLETE');
  await cart.patch({ inputs: { constructor: null } });
  expect(outcome(await cart.confirm())).toBe('200 confirmed');
});

test('confirm uses the newest revision and product, on any replica and without being told to', async () => {
  const shop = await openShop(system);
  const replica = await system.addReplica('products');
  const cart = await shop.cart(chosen);
  await cart.read({ replica });
  await shop.replaceProduct({ prices: [{ currency: 'EUR', base: 1 }] });
  expect(outcome(await cart.confirm({ expectedTotal: 6500 }, { replica }))).toBe('409 PRICE_CHANGED');
  await system.optionsClient.updateOption({
    group: shop.id('os'),
    option: 'windows',
    body: { retired: true },
  });
  expect(outcome(await cart.confirm({}, { replica }))).toBe('409 SELECTION_CONFLICT');
});

test('a draft expires, and a confirmation does not', async () => {
  const shop = await openShop(system);
  const replica = await system.addReplica('products', { DRAFT_TTL_SECONDS: 1 });
  const order = await shop.cart();
  await order.confirm({}, { replica });
  const draft = await shop.cart([], {}, { replica });
  await eventually(async () => outcome(await draft.read()) === '404 MISSING_CONFIGURATION');
  expect(
    await system.database('products').collection('configurations').findOne({ _id: order.id }),
  ).not.toHaveProperty('expiresAt');
});

test('a cache that is out of touch for too long still guides, but does not confirm', async () => {
  const shop = await openShop(system);
  const replica = await system.addReplica('products', { MAX_CACHE_AGE_SECONDS: 1 });
  await replica.ready();
  await system.options.stop();
  await eventually(
    async () => outcome(await (await shop.cart()).confirm({}, { replica })) === '503 CATALOG_STALE',
  );
  const [patient, strict] = [await shop.cart(), await shop.cart()];
  expect(outcome(await patient.confirm())).toBe('200 confirmed');
  expect(outcome(await strict.select('os:linux', { replica }))).toBe('200 draft');
  await system.options.start();
  await eventually(async () => outcome(await strict.confirm({}, { replica })) === '200 confirmed');
});
