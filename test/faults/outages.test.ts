import { beforeAll, expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { firstCatalog } from './catalog.js';

const system = useSystem({ servers: { mongoNodes: 1, natsNodes: 1 } });
const question = { product: 'box', body: { selections: ['size:large'] } };

async function expectAnswers() {
  expect((await system.checkoutClient.validate(question)).body).toMatchObject({
    valid: true,
    price: { total: 1250 },
  });
  expect((await system.checkoutClient.evaluate(question)).body.options['size:small']).toMatchObject({
    state: 'available',
    priceDelta: -250,
  });
}

beforeAll(() => system.load(firstCatalog));

test('with the options service and NATS down, products restarts and answers', async () => {
  const nats = system.servers.nats.nodes[0]!.process;
  await Promise.all([system.options.kill(), nats.kill(), system.products.kill()]);
  await system.products.start();
  await system.products.ready();
  await expectAnswers();
  await Promise.all([nats.start(), system.options.start()]);
});

test('with NATS down, admin writes succeed and arrive later', async () => {
  const nats = system.servers.nats.nodes[0]!.process;
  const cachedName = async () =>
    (await system.productsClient.getOption({ group: 'size', option: 'small' })).body.name;
  await nats.kill();
  await system.optionsClient.updateOption({ group: 'size', option: 'small', body: { name: 'Petite' } });
  await system.productsClient.putProduct({
    product: 'crate',
    body: { name: 'Crate', offers: [{ group: 'size' }] },
  });
  expect(await cachedName()).toBe('Small');

  await nats.start();
  await eventually(async () => {
    expect(await cachedName()).toBe('Petite');
    expect((await system.optionsClient.getGroupUsages({ group: 'size' })).body.products).toContain('crate');
  });
});

test.each([
  { how: 'killed', down: 'kill', up: 'start' },
  { how: 'frozen', down: 'freeze', up: 'thaw' },
] as const)(
  'with MongoDB $how, writes get a quick 503, and validate and evaluate go on',
  async ({ down, up }) => {
    const mongod = system.servers.mongo.nodes[0]!.process;
    // Far below the driver's own 30 seconds, and far above what a busy machine adds.
    const write = () => {
      const signal = AbortSignal.timeout(15_000);
      return Promise.all([
        system.options.request('PATCH', '/v1/groups/size', { body: { name: 'Volume' }, signal }),
        system.products.request('PUT', '/v1/products/tin', {
          body: { name: 'Tin', offers: [{ group: 'size' }] },
          signal,
        }),
        system.products.request('POST', '/v1/configurations', { body: { product: 'box' }, signal }),
      ]);
    };
    await mongod[down]();
    try {
      for (const reply of await write())
        expect(reply).toMatchObject({
          status: 503,
          headers: { 'retry-after': expect.any(String) },
          body: { code: 'DATABASE_UNAVAILABLE' },
        });
      await expectAnswers();
    } finally {
      await mongod[up]();
    }
    await eventually(async () => (await write()).every(({ status }) => status < 300));
  },
);
