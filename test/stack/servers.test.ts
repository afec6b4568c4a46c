import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from '@jest/globals';
import { withMongo } from '../../tooling/cli/src/stack/mongo.js';
import { startServers } from '../../tooling/cli/src/stack/servers.js';

const folder = await mkdtemp(join(tmpdir(), 'configurator-servers-'));
afterAll(() => rm(folder, { recursive: true, force: true }));

test('a data folder opens again on other ports, but not in a MongoDB that cannot read it', async () => {
  const first = await startServers({ folder, mongoNodes: 1 });
  await withMongo(first.mongo.url, (client) =>
    client.db('kept').collection('notes').insertOne({ text: 'here' }),
  );
  await first.stop();

  const second = await startServers({ folder, mongoNodes: 1 });
  const note = await withMongo(second.mongo.url, (client) => client.db('kept').collection('notes').findOne());
  await second.stop();
  expect(note).toMatchObject({ text: 'here' });

  await writeFile(join(folder, 'mongo/version'), '99.0.1');
  await expect(startServers({ folder, mongoNodes: 1 })).rejects.toThrow('was written by MongoDB 99.0.1');
});
