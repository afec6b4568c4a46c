import { productsFeed } from '@configurator/contracts';
import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { group, metric } from './support.js';

const system = useSystem({ products: 0 });

test('while products are known to be ahead, nothing is taken away, and all else goes on', async () => {
  await system.load({ format: 1, groups: [group('os'), group('disk')] });
  // As a products service would that has acknowledged an import, and is still busy sending it.
  const nats = await system.nats();
  const head = JSON.stringify({ format: 1, revision: 1, commit: 'on-its-way' });
  await eventually(async () => {
    nats.publish(`${system.namespace}.${productsFeed.headSubject}`, head);
    return (await metric(system.options, 'cache_lag_revisions')) === 1;
  });
  const send = async (method, path, groups?) => {
    const { status, body } = await system.options.request(method, path, {
      body: groups && { format: 1, groups },
    });
    return body.code ?? status;
  };
  expect([
    await send('DELETE', '/v1/groups/os'),
    await send('DELETE', '/v1/groups/os/options/one'),
    await send('POST', '/v1/imports?prune=true', [group('disk')]),
    await send('POST', '/v1/imports', [{ ...group('os'), options: [] }]),
  ]).toEqual(Array(4).fill('CATALOG_STALE'));
  expect(await send('POST', '/v1/imports', [group('os', 'Renamed'), group('new')])).toBe(200);

  await system.addReplica('products');
  await eventually(async () => (await send('DELETE', '/v1/groups/os')) === 204);
});
