import { beforeAll, expect, test } from '@jest/globals';
import { stored } from '../messaging/support.js';
import { eventually, useSystem } from '../support/index.js';
import { openShop, outcome } from './support.js';

const system = useSystem({ products: 2 });
const on = (index, headers = {}) => ({ replica: system.replicas.products[index % 2], headers });
let shop;
beforeAll(async () => {
  shop = await openShop(system, '');
});

test('concurrent clicks without If-Match all apply', async () => {
  const options = ['extras:backup', 'extras:monitor', 'os:linux'];
  for (let round = 0; round < 20; round++) {
    const cart = await shop.cart();
    const replies = await Promise.all(options.map((option, index) => cart.select(option, on(index))));
    expect(replies.map(outcome)).toEqual(options.map(() => '200 draft'));
    expect((await cart.read()).body.selections.sort()).toEqual(options);
  }
});

test('of two clicks with one If-Match, one is refused', async () => {
  const cart = await shop.cart();
  const headers = { 'If-Match': cart.created.headers.etag };
  const replies = await Promise.all(
    ['extras:backup', 'os:linux'].map((option, index) => cart.select(option, on(index, headers))),
  );
  expect(replies.map(outcome).sort()).toEqual(['200 draft', '412 VERSION_CONFLICT']);
  expect(outcome(await cart.confirm({}, on(0, headers)))).toBe('412 VERSION_CONFLICT');
});

test('a repeated request gets its first reply, on any replica and after a restart', async () => {
  const carts = await Promise.all(
    [0, 1, 2, 3].map((index) => shop.cart(['os:linux'], {}, on(index, { 'Idempotency-Key': 'create' }))),
  );
  expect(new Set(carts.map(({ created }) => `${created.status} ${created.text}`)).size).toBe(1);

  const [cart] = carts;
  const key = { 'Idempotency-Key': 'unselect' };
  const replies = await Promise.all([0, 1, 2, 3].map((index) => cart.unselect('os:linux', on(index, key))));
  expect(replies.map(outcome)).toEqual(replies.map(() => '200 draft'));
  await cart.select('os:linux');
  await system.products.restart();
  expect((await cart.unselect('os:linux', on(0, key))).text).toBe(replies[0].text);
  expect((await cart.read()).body.selections).toEqual(['os:linux']);
  expect(outcome(await cart.select('os:windows', on(0, key)))).toBe('422 IDEMPOTENCY_KEY_REUSED');
});

test('fifty concurrent confirms, with retries, give one confirmation and one event', async () => {
  const cart = await shop.cart(['os:linux']);
  const ways = [{}, { 'Idempotency-Key': 'confirm' }, { 'If-Match': cart.created.headers.etag }];
  const confirmAll = () =>
    Promise.all(
      Array.from({ length: 50 }, (_, index) =>
        cart.confirm({ expectedTotal: 5000 }, on(index, ways[index % 3])),
      ),
    );
  const replies = [...(await confirmAll()), ...(await confirmAll())];
  expect([...new Set(replies.map(({ status, text }) => `${status} ${text}`))]).toEqual([
    `200 ${(await cart.read()).text}`,
  ]);

  const subject = `products.configuration.${cart.id}.confirmed`;
  const rows = await system.database('products').collection('outbox').find({ subject }).toArray();
  expect(rows).toHaveLength(1);
  await eventually(async () =>
    expect(await stored(system, 'CONFIGURATIONS')).toMatchObject([
      {
        subject,
        event: { id: rows[0]._id, type: 'products.configuration.confirmed.v1', data: replies[0].body },
      },
    ]),
  );
});

test("a configuration's id is 128 random bits, and is not logged", async () => {
  const cart = await shop.cart();
  await cart.select('os:linux', on(0, { 'X-Request-Id': 'secret-cart' }));
  await eventually(() => system.products.logs.some(({ requestId }) => requestId === 'secret-cart'));
  expect(cart.id).toMatch(/^[\da-f]{32}$/);
  expect(JSON.stringify(system.products.logs)).not.toContain(cart.id);
});

test('an ETag that version 1.0.0 gave still guards a click and a confirmation', async () => {
  const cart = await shop.cart();
  const asOf = (version) => on(0, { 'If-Match': `"${version}"` });
  expect(outcome(await cart.select('os:linux', asOf(1)))).toBe('200 draft');
  expect(outcome(await cart.confirm({}, asOf(1)))).toBe('412 VERSION_CONFLICT');
  expect(outcome(await cart.confirm({}, asOf(2)))).toBe('200 confirmed');
});
