import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { Binary, Decimal128, Double, Long } from 'mongodb';
import { backup, restore } from '../../tooling/cli/src/stack/backup.js';
import { firstCatalog } from '../faults/catalog.js';
import { cacheDifferences } from '../faults/checker.js';
import { eventually, useSystem } from '../support/index.js';

const system = useSystem({ products: 2, settings: { HEARTBEAT_MS: 200 } });
const folder = await mkdtemp(join(tmpdir(), 'configurator-backup-'));
afterAll(() => rm(folder, { recursive: true, force: true }));
beforeAll(() => system.load(firstCatalog));

function planFor(database: string) {
  return {
    url: system.servers.mongo.url,
    database: `${system.namespace}-${database}`,
    file: join(folder, database),
  };
}

const rename = (name: string) => system.optionsClient.updateGroup({ group: 'size', body: { name } });

test('the options database restored to an older revision takes every cache back with it', async () => {
  const { groups } = (await system.optionsClient.exportCatalog()).body;
  await backup(planFor('options'));
  await rename('Lost');
  const newest = await system.load({
    format: 1,
    groups: [{ id: 'later', name: 'Later', options: [{ id: 'o', name: 'O' }] }],
  });
  await system.productsClient.putProduct({
    product: 'crate',
    body: { name: 'Crate', offers: [{ group: 'size' }] },
  });

  await expect(restore({ ...planFor('options'), replace: true })).rejects.toThrow(
    'Stop all its replicas first',
  );
  await system.options.stop();
  await eventually(() => expect(restore(planFor('options'))).rejects.toThrow('is not empty'));
  await restore({ ...planFor('options'), replace: true });
  await system.options.start();

  await eventually(async () => {
    expect(await cacheDifferences(system, groups)).toEqual([]);
    expect((await system.optionsClient.getGroupUsages({ group: 'size' })).body.products).toContain('crate');
  });
  const { catalogRevision } = await rename('Found');
  expect(catalogRevision).toBeGreaterThan(newest);
  expect(
    (await system.productsClient.getForm({ product: 'box', catalogRevision })).body.groups[0]?.name,
  ).toBe('Found');
});

test('a restored products database has its confirmations, and catches up with the catalog', async () => {
  const { id } = (
    await system.checkoutClient.createConfiguration({ body: { product: 'box', selections: ['size:large'] } })
  ).body;
  const confirmation = (await system.checkoutClient.confirm({ configuration: id })).body;
  await backup(planFor('products'));
  await system.productsClient.putProduct({
    product: 'tin',
    body: { name: 'Tin', offers: [{ group: 'size' }] },
  });
  const usages = async () => (await system.optionsClient.getGroupUsages({ group: 'size' })).body.products;
  await eventually(async () => expect(await usages()).toContain('tin'));

  await Promise.all(system.replicas.products.map((replica) => replica.stop()));
  await rename('Meanwhile');
  await eventually(() => restore({ ...planFor('products'), replace: true }));
  await Promise.all(system.replicas.products.map((replica) => replica.start()));

  expect((await system.checkoutClient.getConfiguration({ configuration: id })).body).toEqual(confirmation);
  const { groups } = (await system.optionsClient.exportCatalog()).body;
  await eventually(async () => {
    expect(await cacheDifferences(system, groups)).toEqual([]);
    expect(await usages()).not.toContain('tin');
  });
});

test('a backup taken during writes holds one moment, with every type and index', async () => {
  const plan = planFor('moving');
  const [source, copy] = [system.mongo.db(plan.database), system.mongo.db(`${plan.database}-copy`)];
  const typed = {
    long: Long.fromString('9007199254740993'),
    whole: new Double(1),
    money: Decimal128.fromString('0.10'),
    at: new Date(5),
    bytes: new Binary(Buffer.from([0, 255])),
    text: 'a\u2028b\nc',
  };
  const names = ['a', 'b', 'c'];
  await source.collection('typed').insertOne(typed);
  await source
    .collection('typed')
    .createIndex({ at: -1, text: 1 }, { unique: true, partialFilterExpression: { at: { $exists: true } } });
  for (const name of names)
    await source.collection(name).insertMany(Array.from({ length: 1000 }, () => ({ count: 0 })));
  let isWriting = true;
  const writer = system.mongo.withSession(async (session) => {
    while (isWriting)
      await session.withTransaction(async () => {
        for (const name of names)
          await source.collection(name).updateOne({}, { $inc: { count: 1 } }, { session });
      });
  });
  await eventually(async () => (await source.collection('a').countDocuments({ count: { $gt: 1 } })) > 0);
  expect(await backup(plan).finally(() => (isWriting = false))).toMatchObject({ documents: 3001 });
  await writer;
  await restore({ ...plan, database: copy.databaseName });

  const [a, b, c] = await Promise.all(names.map((name) => copy.collection(name).distinct('count')));
  expect([a?.length, b, c]).toEqual([2, a, a]);
  const contents = async (database: typeof copy) => [
    await database.collection('typed').findOne({}, { promoteValues: false }),
    await database.collection('typed').indexes(),
  ];
  expect(await contents(copy)).toEqual(await contents(source));

  await writeFile(plan.file, (await readFile(plan.file)).subarray(0, -20));
  await expect(restore({ ...plan, replace: true })).rejects.toThrow('cannot be read as a backup');
  expect(await source.collection('a').countDocuments()).toBe(1000);
  await Promise.all([source.dropDatabase(), copy.dropDatabase()]);
});

test('a database or a file that is not there is named', async () => {
  await expect(backup(planFor('misspelt'))).rejects.toThrow(/no database ".*misspelt"/);
  await expect(restore(planFor('misspelt'))).rejects.toThrow(/misspelt cannot be read as a backup/);
});
