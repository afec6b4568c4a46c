import { randomBytes, randomUUID } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { expect, test } from '@jest/globals';
import { Binary } from 'mongodb';
import { stored } from '../messaging/support.js';
import { eventually, useSystem } from '../support/index.js';
import { group, smallShop } from './small-shop.js';
import { outcome } from './support.js';

const system = useSystem({ servers: { natsNodes: 1 } });
const engraving = { id: 'text', name: 'Engraving', kind: 'text', maxLength: 40 };

function unzipped(value) {
  if (value instanceof Binary) return gunzipSync(value.value()).toString();
  return typeof value === 'object' && value !== null
    ? Object.values(value).map(unzipped).join()
    : String(value);
}

async function collectionsWith(text) {
  const found: string[] = [];
  for (const collection of await system.database('products').collections())
    if (unzipped(await collection.find().toArray()).includes(text)) found.push(collection.collectionName);
  return found.sort();
}

const eventsOf = async ({ id }) =>
  (await stored(system, 'CONFIGURATIONS'))
    .filter(({ event }) => event.subject === id)
    .map(({ event }) => event);

async function engravedOrder(shop, text, token = system.tokens.shopper) {
  const keyed = () => ({ token, headers: { 'Idempotency-Key': randomUUID() } });
  const shopper = await shop.shopper({ inputs: { text } }, keyed());
  await shop.send('POST', `${shopper.at}/select`, { option: 'extras:bell' }, keyed());
  expect(outcome(await shop.send('POST', `${shopper.at}/confirm`, {}, keyed()))).toBe('200 confirmed');
  return shopper;
}

const erase = ({ id }) => system.productsClient.eraseConfiguration({ configuration: id });

test.each(['shopper', 'checkout'])(
  'an erased engraving of a %s is in no collection and no stream',
  async (scope) => {
    const shop = await smallShop(system, [group('extras', ['bell'])], { inputs: [engraving] });
    const secret = randomUUID();
    const [kept, erased] = [
      await engravedOrder(shop, 'kept'),
      await engravedOrder(shop, secret, system.tokens[scope]),
    ];
    await eventually(async () => expect(JSON.stringify(await eventsOf(erased))).toContain(secret));
    expect(await collectionsWith(secret)).toEqual(['configurations', 'idempotency', 'outbox']);

    await erase(erased);
    expect(await collectionsWith(secret)).toEqual([]);
    await eventually(async () =>
      expect(await eventsOf(erased)).toMatchObject([
        { type: 'products.configuration.erased.v1', data: { id: erased.id } },
      ]),
    );
    expect(await eventsOf(kept)).toHaveLength(1);
    expect(outcome(await erased.read())).toBe('404 MISSING_CONFIGURATION');
    expect(outcome(await system.products.request('DELETE', erased.at))).toBe('404 MISSING_CONFIGURATION');
  },
);

test('an order that travelled in parts, erased while NATS is away, goes once NATS is back', async () => {
  const image = () => `data:image/png;base64,${randomBytes(24_000).toString('base64')}`;
  const layers = Array.from({ length: 30 }, () => ({ image: image() }));
  const shop = await smallShop(system, [group('extras', ['bell'])], { inputs: [engraving], layers });
  const order = await engravedOrder(shop, 'Ada');
  await eventually(async () => expect(await eventsOf(order)).toHaveLength(2));

  const nats = system.servers.nats.nodes[0]!.process;
  await nats.stop();
  await erase(order);
  await nats.start();
  await eventually(async () =>
    expect(await eventsOf(order)).toMatchObject([{ type: 'products.configuration.erased.v1' }]),
  );
});

test('an order that was stored before there were lists and erasing is found and erased too', async () => {
  const shop = await smallShop(system, [group('extras', ['bell'])], { inputs: [engraving] });
  const secret = randomUUID();
  const order = await engravedOrder(shop, secret, system.tokens.checkout);
  const database = system.database('products');
  await system.products.stop();
  await database.collection('configurations').updateMany({}, { $unset: { listedAt: 1, words: 1 } });
  await database.collection('idempotency').updateMany({}, { $unset: { about: 1 } });
  await database.collection<{ _id: string }>('migrations').deleteOne({ _id: 'configurations-2' });
  await system.products.start();

  const { items } = (await system.productsClient.listConfigurations({ query: { search: secret } })).body;
  expect(items).toMatchObject([{ id: order.id }]);
  await erase(order);
  expect(await collectionsWith(secret)).toEqual([]);
});
