import { beforeEach, expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { caller, database, file, group, option, os, refusal, reset } from './catalogs.js';

const system = useSystem({ options: 2 });
const [call, other] = [caller(system, 0), caller(system, 1)];
const disk = group('disk', [option('ssd'), option('hdd'), option('tape')]);
const server = {
  id: 'server',
  name: 'Server',
  offers: [{ group: 'os' }, { group: 'database' }, { group: 'disk', options: ['ssd'] }],
};
const usedBy = { options: [], rules: [], products: ['server'] };
const heard = (products) =>
  eventually(async () => expect((await other('GET /groups/disk/usages')).body.products).toEqual(products));

beforeEach(async () => {
  await system.productsClient.importProducts({ body: { format: 1, products: [] }, query: { prune: true } });
  await eventually(() => reset(call, file([os, database])));
  await system.load({ ...file([disk]), products: [server] });
  await heard(['server']);
});

test('what a product names cannot be deleted, pruned or reverted away, on any replica', async () => {
  const { revision } = await call('GET /catalog');
  for (const replica of [call, other]) {
    expect(await replica('DELETE /groups/disk/options/ssd')).toMatchObject(
      refusal(409, 'OPTION_IN_USE', { usedBy }),
    );
    expect(await replica('POST /imports', file([group('disk')]))).toMatchObject(
      refusal(409, 'OPTION_IN_USE', { usedBy }),
    );
    for (const request of [
      ['DELETE /groups/disk'],
      ['POST /imports?prune=true', file([os, database])],
      [`POST /revisions/${revision - 1}/revert`],
    ])
      expect(await replica(...request)).toMatchObject(refusal(409, 'GROUP_IN_USE', { usedBy }));
  }
  expect(await call('DELETE /groups/disk/options/tape')).toMatchObject({ status: 204 });
});

test('a product that is changed or deleted lets go', async () => {
  await system.load({ format: 1, products: [{ ...server, offers: [{ group: 'disk', options: ['hdd'] }] }] });
  await eventually(async () => (await call('DELETE /groups/disk/options/ssd')).status === 204);
  expect(await call('DELETE /groups/disk/options/hdd')).toMatchObject(refusal(409, 'OPTION_IN_USE'));
  await system.productsClient.deleteProduct({ product: 'server' });
  await eventually(async () => (await call('DELETE /groups/disk')).status === 204);
});

test('a lost copy of the usage is healed, and then protects while the products service is away', async () => {
  await system
    .database('options')
    .collection('claims')
    .updateMany({ kind: 'product' }, { $set: { id: 'stale' } });
  await system
    .database('options')
    .collection('heads')
    .updateOne({ _id: 'PRODUCTS' }, { $set: { commit: 'lost' } });
  await heard(['server']);
  await system.products.stop();
  const reply = await call('DELETE /groups/disk');
  await system.products.start();
  expect(reply).toMatchObject(refusal(409, 'GROUP_IN_USE', { usedBy }));
});

test('a dry run that retires Windows reports that MS-SQL dies, and changes nothing', async () => {
  const before = await call('GET /catalog');
  const [windows, linux] = os.options;
  const { body } = await call(
    'POST /imports?dryRun=true',
    file([{ ...os, options: [{ ...windows, retired: true }, linux] }]),
  );
  expect(body.impact).toMatchObject({
    answered: true,
    products: [
      { product: 'server', before: { count: '12' }, after: { sellable: true, count: '6' }, revived: [] },
    ],
  });
  expect(body.impact.products[0].dying).toContain('database:mssql');
  expect(await call('GET /catalog')).toMatchObject({ revision: before.revision, body: before.body });
});
