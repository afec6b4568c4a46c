import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { expect, test } from '@jest/globals';
import { pino } from 'pino';
import { Database } from '../../services/chassis/src/mongo/database.js';
import { commonSettings, readSettings } from '../../services/chassis/src/settings.js';
import { eventually, projectPath, useSystem } from '../support/index.js';

const system = useSystem({ options: 3, products: 0 });

test('replicas that start together run each migration once', async () => {
  const run = system.replicas.options.flatMap(({ logs }) =>
    logs.filter(({ msg }) => msg === 'migrated').map(({ migration }) => migration),
  );
  expect(run.length).toBeGreaterThan(1);
  expect(run.sort()).toEqual(
    (await system.database('options').collection('migrations').distinct('_id')).sort(),
  );
});

test.each([
  [
    'options',
    () => ({ ADMIN_TOKEN: undefined, CHECKOUT_TOKEN: undefined, SHOPPER_TOKEN: undefined }),
    'Nobody could call this service',
  ],
  ['options', () => ({ CHECKOUT_TOKEN: system.tokens.admin }), 'must differ'],
  ['products', () => ({ PAGE_TOKEN: system.tokens.admin }), 'PAGE_TOKEN'],
  [
    'products',
    () => ({ MONGODB_DATABASE: system.database('options').databaseName }),
    'a newer version or to another service',
  ],
])('%s does not start with wrong settings (%#)', async (service, settings, message) => {
  await expect(system.addReplica(service, settings())).rejects.toThrow(message);
});

const abandoned = () =>
  system.replicas.options
    .flatMap(({ logs }) => logs)
    .filter(({ msg }) => msg === 'ended an abandoned transaction');

test('a write that computes for long, without a word to MongoDB, runs once', async () => {
  const settings = Object.entries(system.settingsOf('options')).map(([name, value]) => [name, String(value)]);
  const database = await Database.connect(
    readSettings(commonSettings, Object.fromEntries(settings)),
    pino({ level: 'silent' }),
  );
  let runs = 0;
  try {
    await database.transact(async (session) => {
      if (++runs > 1) return;
      await database.db.collection('heads').insertOne({ _id: 'slow' }, { session });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 8_000);
      await database.db.collection('heads').deleteOne({ _id: 'slow' }, { session });
    });
  } finally {
    await database.close();
  }
  expect([runs, abandoned()]).toEqual([1, []]);
});

test('a transaction that a dead replica left open does not hold up writes for its minute', async () => {
  await system.optionsClient.createGroup({ body: { id: 'before', name: 'Before' } });
  const dying = `
    const [url, name] = process.argv.slice(1);
    const client = new (require('mongodb').MongoClient)(url, { appName: 'configurator/' + name });
    const session = client.startSession();
    session.startTransaction();
    client.db(name).collection('heads').updateMany({}, { $inc: { revision: 1 } }, { session }).then(() => process.exit());`;
  const words = ['-e', dying, system.servers.mongo.url, system.database('options').databaseName];
  await promisify(execFile)(process.execPath, words, { cwd: projectPath('services', 'chassis') });
  const { catalogRevision } = await system.optionsClient.createGroup({
    body: { id: 'after', name: 'After' },
  });
  expect(catalogRevision).toBe(2);
  await eventually(() => abandoned().length > 0);
});

test('SIGTERM stops a service cleanly', async () => {
  const replica = system.replicas.options[2];
  await replica.stop();
  expect(replica.logs.at(-1)).toMatchObject({ msg: 'stopping', signal: 'SIGTERM' });
});
