import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { cachedGroups, expectCachesToMatch, group } from './support.js';

const system = useSystem({ productsSettings: { REVISION_WAIT_MS: 1000 } });
const cache = () => system.database('products').collection('catalogCache');
const storedIds = () => cache().distinct('_id', { kind: 'group' });
const readAtLeast = (revision) =>
  system.products.request('GET', '/v1/groups/os/options/one', {
    headers: { 'Catalog-Revision': `${revision}` },
  });

test('Catalog-Revision waits for its revision, and past a bounded time is a 503', async () => {
  const { catalogRevision: revision } = await system.optionsClient.importCatalog({
    body: { format: 1, groups: [group('os'), group('disk')] },
  });
  expect((await readAtLeast(revision)).body).toEqual({ id: 'one', name: 'One', catalogRevision: revision });
  const { status, body, headers } = await readAtLeast(revision + 1);
  expect([status, body.code, headers['retry-after']]).toEqual([503, 'REVISION_NOT_REACHED', '1']);
});

test('one relay publishes each event once, also as a plain subscriber sees it', async () => {
  const heard = [];
  const nats = await system.nats();
  nats.subscribe(`${system.namespace}.options.group.os.>`, {
    callback: (_, message) => heard.push(message.json().data.name),
  });
  await nats.flush();
  const names = ['A', 'B', 'C', 'D', 'E'];
  for (const name of names) await system.optionsClient.updateGroup({ group: 'os', body: { name } });
  await eventually(() => heard.includes('E'));
  expect(heard).toEqual(names);
});

test('a product is acknowledged only once the stored copy has the revision that it was checked against', async () => {
  for (let round = 0; round < 10; round++) {
    const id = `new${round}`;
    const { catalogRevision } = await system.optionsClient.createGroup({ body: group(id) });
    const body = { name: 'New', offers: [{ group: id }] };
    await system.productsClient.putProduct({ product: 'new', body, catalogRevision });
    expect(await storedIds()).toContain(`group:${id}`);
  }
  await system.productsClient.deleteProduct({ product: 'new' });
  for (let round = 0; round < 10; round++)
    await eventually(() => system.optionsClient.deleteGroup({ group: `new${round}` }));
});

test('a stored copy that loses a part is written again', async () => {
  await eventually(async () => expect(await storedIds()).toEqual(['group:disk', 'group:os']));
  await cache().deleteOne({ _id: 'group:os' });
  await system.optionsClient.deleteGroup({ group: 'disk' });
  await eventually(async () => expect(await storedIds()).toEqual(['group:os']));
});

test('with the options service down, products restarts from its copy and catches up from the stream', async () => {
  await system.products.stop();
  await system.optionsClient.createGroup({ body: group('missed') });
  await eventually(
    async () => (await system.database('options').collection('outbox').countDocuments({ sentTo: '' })) === 0,
  );
  await system.options.stop();
  await system.products.start();
  await eventually(async () =>
    expect((await cachedGroups(system, system.products)).map(({ id }) => id)).toEqual(['missed', 'os']),
  );
});

test('a replica whose copy is damaged says that it is not ready, and gives no answers from an empty catalog', async () => {
  await system.products.stop();
  await cache().updateOne({ _id: 'group:os' }, { $set: { value: 'damaged' } });
  await system.products.start();
  expect((await system.products.request('GET', '/readyz')).status).toBe(503);
  expect((await system.products.request('GET', '/v1/groups')).body.code).toBe('REVISION_NOT_REACHED');
  await system.options.start();
  await system.products.ready();
  await expectCachesToMatch(system);
});
