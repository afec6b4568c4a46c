import { randomUUID } from 'node:crypto';
import { productsApi } from '@configurator/contracts';
import { expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { group, smallShop } from './small-shop.js';
import { outcome } from './support.js';

const system = useSystem();
const key = (value: string = randomUUID()) => ({ 'Idempotency-Key': value });

test("a shopper's token opens the shop's front, and no other route", async () => {
  const open: string[] = [];
  for (const [name, endpoint] of Object.entries(productsApi.endpoints)) {
    const [method, path] = endpoint.replace(/\{\w+\}/g, '1').split(' ');
    const { status } = await system.products.request(method!, path!, { token: system.tokens.shopper });
    if (status !== 403) open.push(name);
  }
  const questions = [
    'listProducts',
    'getForm',
    'evaluate',
    'validate',
    'explain',
    'repair',
    'complete',
    'count',
  ];
  const drafts = [
    'createConfiguration',
    'getConfiguration',
    'updateConfiguration',
    'select',
    'unselect',
    'confirm',
  ];
  expect(open.sort()).toEqual([...questions, ...drafts].sort());
});

test('a shopper lists the names of active products, and a draft product is gone for a draft too', async () => {
  const shop = await smallShop(system, []);
  const shopper = await shop.shopper();
  expect((await system.shopperClient.listProducts()).body.items).toEqual([{ id: 'thing', name: 'Thing' }]);
  await shop.changeProduct({ status: 'draft' });
  expect((await system.shopperClient.listProducts()).body.items).toEqual([]);
  expect((await shopper.read()).body.changes).toMatchObject([{ code: 'PRODUCT_REMOVED' }]);
  expect(outcome(await shopper.confirm())).toBe('409 PRODUCT_REMOVED');
});

test('a key that can be guessed is refused, and a random one gets its first reply from little that is stored', async () => {
  const options = Array.from({ length: 500 }, () => randomUUID());
  const shop = await smallShop(system, [group('many', options)]);
  expect(outcome((await shop.shopper({}, { headers: key('cart-1001') })).created)).toBe(
    '400 INVALID_REQUEST',
  );

  const { at } = await shop.shopper();
  const [click, nothing] = [{ headers: key() }, { headers: key(), token: system.tokens.checkout }];
  const select = () => shop.send('POST', `${at}/select`, { option: `many:${options[0]}` }, click);
  const patch = () => shop.send('PATCH', at, {}, nothing);
  const first = [(await select()).text, (await patch()).text];
  await shop.send('PATCH', at, { selections: [] });
  expect([(await select()).text, (await patch()).text]).toEqual(first);
  expect((await shop.send('GET', at)).body.selections).toEqual([]);
  const records = await system.database('products').collection('idempotency').find().toArray();
  expect(records.map(({ outcome: bytes }) => bytes.length() < 500)).toEqual([true, true]);
});

test('each address has its quotas of drafts and confirmations, which a refusal does not use up', async () => {
  const shop = await smallShop(system, []);
  const settings = {
    DRAFTS_PER_HOUR: 2,
    CONFIRMATIONS_PER_HOUR: 1,
    TRUSTED_PROXIES: 1,
    PAGE_TOKEN: system.tokens.checkout,
  };
  const replica = await system.addReplica('products', settings);
  const from = (address, more = {}) => ({ replica, headers: { 'X-Forwarded-For': address }, ...more });
  await shop.shopper({ currency: 'CHF' }, from('192.0.2.1'));
  const [first, second] = [
    await shop.shopper({}, from('192.0.2.1')),
    await shop.shopper({}, from('192.0.2.1')),
  ];
  const replies = [
    (await shop.shopper({ from: first.id }, from('192.0.2.1'))).created,
    (await shop.shopper({}, from('192.0.2.2'))).created,
    (await shop.shopper({}, from('192.0.2.1', { token: system.tokens.checkout }))).created,
    await first.confirm(),
    await second.confirm(),
  ];
  expect(replies.map(outcome)).toEqual([
    '429 RATE_LIMITED',
    '201 draft',
    '201 draft',
    '200 confirmed',
    '429 RATE_LIMITED',
  ]);
  expect(replica.logs).toContainEqual(
    expect.objectContaining({ level: 40, msg: expect.stringContaining('PAGE_TOKEN is a checkout token') }),
  );
});
