import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { asker, compiles } from './asking.js';

const system = useSystem({ products: 2 });
const ask = asker(system, 'lamp');
const [MARCH, APRIL] = ['2099-03-01T00:00:00+01:00', '2099-04-01T00:00:00Z'];
const before = (instant: string) => new Date(Date.parse(instant) - 1).toISOString();
const asOf = (at: string, question: string, body = {}) => ask(question, { ...body, at }, { token: 'admin' });

const lamp = (amount = 900, from = MARCH) => ({
  id: 'lamp',
  name: 'Lamp',
  offers: [{ group: 'shade', default: ['silk'] }, { group: 'bulb' }],
  prices: [
    {
      currency: 'EUR',
      base: 1000,
      options: { 'shade:paper': 100, 'shade:silk': amount, 'shade:glass': 500 },
      overrides: [{ id: 'spring', from, until: APRIL, options: { 'shade:silk': 600 } }],
      surcharges: [{ id: 'levy', percent: 10, from: APRIL }],
    },
    { currency: 'CHF', base: 1100, unpriced: 'unavailable', options: { 'shade:paper': 0 } },
  ],
});

/** Changes availability, and waits for both replicas. */
async function stock(body: object) {
  const { catalogRevision } = await system.optionsClient.setAvailability({ body });
  for (const replica of [0, 1])
    await eventually(async () =>
      expect((await ask('count', {}, { replica })).catalogRevision).toBeGreaterThanOrEqual(catalogRevision),
    );
}

beforeAll(async () => {
  await system.load({
    format: 1,
    groups: [
      {
        id: 'shade',
        name: 'Shade',
        min: 1,
        options: [
          { id: 'paper', name: 'Paper' },
          { id: 'silk', name: 'Silk', availability: { leadTimeDays: 14 } },
          { id: 'glass', name: 'Glass', availability: { from: MARCH, until: APRIL } },
        ],
      },
      {
        id: 'bulb',
        name: 'Bulb',
        options: [
          { id: 'hot', name: 'Halogen', excludes: ['shade:paper'], availability: { leadTimeDays: 3 } },
        ],
      },
    ],
    products: [lamp(), { ...lamp(), id: 'secret', status: 'draft' }],
    variants: [{ product: 'lamp', id: 'salon', name: 'Salon', sku: 'L-1', selections: ['shade:silk'] }],
  });
  await stock({ 'shade:paper': {} });
});

test('what is sold out is unavailable, and all else follows, with no compile', async () => {
  const [compiled, form] = [await compiles(system), await ask.call('form')];
  expect(await ask('validate', { selections: ['shade:silk', 'bulb:hot'] })).toMatchObject({
    valid: true,
    leadTimeDays: 14,
  });
  await stock({ 'shade:silk': { inStock: false, leadTimeDays: 14 } });

  const { options, price, suggestion } = await ask('evaluate', { suggest: true });
  expect(options).toMatchObject({
    'shade:paper': { state: 'implied' },
    'shade:silk': { state: 'unavailable', reason: 'outOfStock' },
    'bulb:hot': { state: 'unavailable' },
  });
  expect([price.from, suggestion.selections, (await ask('count', {})).count]).toEqual([
    1100,
    ['shade:paper'],
    '1',
  ]);
  expect((await ask('explain', { option: 'bulb:hot' })).message).toBe(
    'Halogen does not go with Paper. Shade needs a choice. Silk is out of stock. Glass is not available before March 1, 2099.',
  );
  const selections = ['shade:silk'];
  expect((await ask('validate', { selections })).violations).toEqual([
    { code: 'OPTION_UNAVAILABLE', option: 'shade:silk', message: 'Silk is out of stock.' },
  ]);
  expect((await ask('evaluate', { selections })).conflict.message).toBe('Silk is out of stock.');
  expect(await ask('repair', { selections })).toMatchObject({ dropped: selections });

  const cached = { headers: { 'If-None-Match': form.headers.etag } };
  const { status, body } = await ask.call('form', undefined, cached);
  expect([status, form.body.variants.length, body.variants]).toEqual([200, 1, []]);
  expect(body.formVersion).not.toBe(form.body.formVersion);
  await stock({ 'shade:silk': { leadTimeDays: 14 }, 'shade:paper': { inStock: false } });
  expect((await ask.call('form', undefined, { ...cached, replica: 1 })).status).toBe(304);
  await stock({ 'shade:paper': {} });

  await system.productsClient.putProduct({ product: 'lamp', body: lamp(950, '2099-02-01T00:00:00Z') });
  expect((await ask('evaluate', { selections })).price.total).toBe(1950);
  await system.productsClient.putProduct({ product: 'lamp', body: lamp() });
  expect([compiled > 0, await compiles(system)]).toEqual([true, compiled]);
});

test('a list withholds what it has no amount for, but only in a priced group', async () => {
  const { options } = await ask('evaluate', { currency: 'CHF' });
  expect([options['shade:silk'].reason, options['bulb:hot'].reason]).toEqual(['unpriced', undefined]);
  expect((await ask('count', { currency: 'CHF' })).count).toBe('1');
  expect((await ask('explain', { currency: 'CHF', option: 'shade:silk' })).reasons).toEqual([
    { kind: 'unpriced', option: 'shade:silk', message: 'Silk cannot be bought in CHF at the moment.' },
  ]);
});

test('an admin can ask as of any instant, where from is included and until is not', async () => {
  const seen = [];
  for (const at of [before(MARCH), MARCH, before(APRIL), APRIL]) {
    const { options, price } = await asOf(at, 'evaluate', { selections: ['shade:silk'] });
    seen.push([options['shade:glass'].reason, price.total, price.from]);
  }
  expect(seen).toEqual([
    ['notYet', 1900, 1900],
    [undefined, 1600, 1600],
    [undefined, 1600, 1600],
    ['noLonger', 2090, 2090],
  ]);
  expect((await asOf(MARCH, 'validate', { selections: ['shade:glass'] })).valid).toBe(true);
  expect((await ask(`analysis?at=${APRIL}`, undefined, { token: 'admin' })).why['shade:glass']).toMatchObject(
    [{ kind: 'noLonger' }],
  );
  for (const token of ['shopper', 'checkout'] as const) {
    expect(await ask('evaluate', { at: MARCH }, { token })).toMatchObject({ status: 403, code: 'FORBIDDEN' });
    expect(await ask(`form?at=${APRIL}`, undefined, { token })).toMatchObject({ status: 403 });
  }
});

test('a date takes effect on every replica, with no write', async () => {
  const until = Date.now() + 1500;
  await stock({ 'shade:silk': { until: new Date(until).toISOString() } });
  const { catalogRevision } = await ask('form');
  while (Date.now() < until) await sleep(until - Date.now());
  for (const replica of [0, 1]) {
    expect(await ask('evaluate', {}, { replica })).toMatchObject({
      catalogRevision,
      options: { 'shade:silk': { reason: 'noLonger' } },
    });
    expect((await ask('form', undefined, { replica })).variants).toEqual([]);
  }
  await stock({ 'shade:silk': {} });
});

test('a variant with a retired option is left out of the form', async () => {
  expect((await ask('form')).variants).toHaveLength(1);
  await system.optionsClient.updateOption({ group: 'shade', option: 'silk', body: { retired: true } });
  await eventually(async () => expect((await ask('form')).variants).toEqual([]));
});

test('only an admin sees a draft product', async () => {
  const secret = asker(system, 'secret');
  for (const [question, body] of [
    ['form'],
    ['validate', {}],
    ['evaluate', {}],
    ['count', {}],
    ['analysis'],
  ] as const) {
    expect(await secret(question, body, { token: 'checkout' })).toMatchObject({
      status: 404,
      code: 'MISSING_PRODUCT',
    });
    expect((await secret.call(question, body, { token: 'admin' })).status).toBe(200);
  }
});
