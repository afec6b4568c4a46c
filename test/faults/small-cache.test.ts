import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { firstCatalog } from './catalog.js';

const system = useSystem({ servers: { mongoNodes: 1, natsNodes: 1 } });
const many = (make) => Array.from({ length: 10_000 }, (_, index) => make(`n${index}`));

test("an import that outgrows MongoDB's cache is refused whole, and smaller writes go on", async () => {
  await system.load(firstCatalog);
  await system.mongo
    .db('admin')
    .command({ setParameter: 1, wiredTigerEngineRuntimeConfig: 'cache_size=64M' });
  const exported = () =>
    Promise.all(
      [system.options, system.products].map(async (each) => (await each.request('GET', '/v1/catalog')).text),
    );
  const before = await exported();

  for (const [service, sections] of [
    [system.options, { groups: many((id) => ({ id, name: id, options: [{ id, name: id }] })) }],
    [
      system.products,
      { groups: [], products: many((id) => ({ id, name: id, offers: [{ group: 'size' }] })) },
    ],
  ] as const) {
    const reply = await service.request('POST', '/v1/imports', { body: { format: 1, ...sections } });
    expect([reply.status, reply.body]).toMatchObject([422, { code: 'LIMIT_EXCEEDED' }]);
  }

  expect(await exported()).toEqual(before);
  const { body } = await system.optionsClient.updateOption({
    group: 'size',
    option: 'small',
    body: { name: 'Petite' },
  });
  expect(body.name).toBe('Petite');
});

test('a stored copy of the catalog that outgrows the cache is written again, in steps', async () => {
  const groups = many((id) => ({ id, name: id, options: [{ id, name: id }] }));
  const cacheSize = (size) =>
    system.mongo
      .db('admin')
      .command({ setParameter: 1, wiredTigerEngineRuntimeConfig: `cache_size=${size}` });
  await cacheSize('1G');
  for (const prefix of ['a', 'b'])
    await system.load({ format: 1, groups: groups.map((group) => ({ ...group, id: prefix + group.id })) });
  const copy = system.database('products').collection('catalogCache');
  const isWhole = async () => (await copy.findOne({ _id: 'tally' }))?.entries === 20_003;
  await eventually(isWhole, { timeoutMs: 90_000 });

  await cacheSize('64M');
  await copy.deleteOne({ _id: 'tally' });
  await eventually(isWhole, { timeoutMs: 90_000 });
  await Promise.all([system.options.kill(), system.products.kill()]);
  await system.products.start();
  expect((await system.productsClient.getOption({ group: 'bn9999', option: 'n9999' })).body.name).toBe(
    'n9999',
  );
}, 300_000);
