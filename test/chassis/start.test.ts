import { expect, test } from '@jest/globals';
import { MongoClient } from 'mongodb';
import { useSystem } from '../support/index.js';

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
    () => ({ ADMIN_TOKEN: undefined, CHECKOUT_TOKEN: undefined }),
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

test('a transaction that a dead replica left open does not hold up writes for its minute', async () => {
  const { databaseName } = system.database('options');
  const dead = new MongoClient(system.servers.mongo.url, { appName: `configurator/${databaseName}` });
  try {
    await system.optionsClient.createGroup({ body: { id: 'before', name: 'Before' } });
    const session = dead.startSession();
    session.startTransaction();
    await dead
      .db(databaseName)
      .collection('heads')
      .updateMany({}, { $inc: { revision: 1 } }, { session });
    expect(
      (await system.optionsClient.createGroup({ body: { id: 'after', name: 'After' } })).catalogRevision,
    ).toBe(2);
    expect(system.replicas.options.flatMap(({ logs }) => logs.map(({ msg }) => msg))).toContain(
      'ended an abandoned transaction',
    );
  } finally {
    await dead.close();
  }
});

test('SIGTERM stops a service cleanly', async () => {
  const replica = system.replicas.options[2];
  await replica.stop();
  expect(replica.logs.at(-1)).toMatchObject({ msg: 'stopping', signal: 'SIGTERM' });
});
