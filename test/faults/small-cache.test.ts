import { expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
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
