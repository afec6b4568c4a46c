import { randomBytes } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, expect, test } from '@jest/globals';
import { EventJoiner } from '../../services/chassis/src/nats/parts.js';
import { findBinary } from '../../tooling/cli/src/stack/binaries.js';
import { ManagedProcess } from '../../tooling/cli/src/stack/managed-process.js';
import { freePort } from '../../tooling/cli/src/stack/ports.js';
import { expectCachesToMatch, group, metric, stored, streamName } from '../messaging/support.js';
import { eventually, startSystem } from '../support/index.js';
import { withFullDisk } from './disk.js';

let system, nats, folder;
afterEach(async () => {
  await system.stop();
  await nats.kill();
  rmSync(folder, { recursive: true });
});

function configure(settings = '', permissions = {}) {
  const users = [
    { user: 'test', password: 'test' },
    { user: 'service', password: 'service', permissions },
  ];

  writeFileSync(join(folder, 'nats.conf'), `${settings}\nauthorization: ${JSON.stringify({ users })}\n`);
}

/** A NATS server of its own, and as yet no services. */
async function start(settings?, permissions?) {
  folder = mkdtempSync(join(tmpdir(), 'configurator-nats-'));
  configure(settings, permissions);
  const port = await freePort();
  nats = new ManagedProcess({
    name: 'nats-server',
    file: (await findBinary('nats-server')).path,
    arguments: ['-c', join(folder, 'nats.conf'), '-js', '-sd', folder, '-a', '127.0.0.1', '-p', `${port}`],
    started: /Server is ready/,
  });
  await nats.start();
  system = await startSystem({
    options: 0,
    products: 0,
    servers: { environment: { ...process.env, NATS_URL: `nats://test:test@127.0.0.1:${port}` } },
    settings: { NATS_USER: 'service', NATS_PASSWORD: 'service', HEARTBEAT_MS: 200 },
  });
  return (await (await system.nats()).jetstreamManager()).streams;
}

const startServices = () => Promise.all([system.addReplica('options'), system.addReplica('products')]);
const create = (id) => system.optionsClient.createGroup({ body: group(id) });
const readiness = async (service) => (await service.request('GET', '/readyz')).body;
const expectAdvice = (service, words) =>
  eventually(async () =>
    expect(await readiness(service)).toMatchObject({
      nats: false,
      problems: expect.arrayContaining([expect.stringContaining(words)]),
    }),
  );
const expectStored = (...ids) =>
  eventually(async () =>
    expect((await stored(system, 'OPTIONS')).map(({ event }) => event.subject)).toEqual(ids),
  );
const allSent = () =>
  eventually(
    async () =>
      (await system.database('options').collection('outbox').countDocuments({ sequence: null })) === 0,
  );

test('after a full disk the services say what to do, shoppers get edits, and no event is lost', async () => {
  await start();
  await startServices();
  await create('before');
  await expectStored('before');
  await withFullDisk(nats, async () => {
    await create('during');
    await expectAdvice(system.options, 'room');
    await expectCachesToMatch(system);
  });
  expect(await metric(system.options, 'nats_problems')).toBeGreaterThan(0);
  await nats.restart();
  await expectStored('before', 'during');
});

test('with a small max_payload, large events and snapshots travel in smaller parts', async () => {
  await start('max_payload: 32768');
  await startServices();
  await system.products.ready();
  const described = (id, count) => ({
    ...group(id),
    options: Array.from({ length: count }, (_, index) => ({
      id: `o${index}`,
      name: 'Option',
      description: randomBytes(3_000).toString('base64'),
    })),
  });
  // One message by default, and several.
  await system.optionsClient.importCatalog({
    body: { format: 1, groups: [described('a', 20), described('b', 200)] },
  });
  await allSent();
  const joiner = new EventJoiner();
  const events = (await stored(system, 'OPTIONS')).flatMap(
    ({ event }) => joiner.add(Buffer.from(JSON.stringify(event))) ?? [],
  );
  expect(events.map(({ data }) => data.options.length).sort()).toEqual([20, 200]);
  await expectCachesToMatch(system);

  await system.products.kill();
  await (await (await system.nats()).jetstreamManager()).streams.purge(streamName(system, 'OPTIONS'));
  await system.database('products').collection('catalogCache').deleteMany({});
  await system.products.start();
  await expectCachesToMatch(system);
});

test("somebody else's stream of the same name is left alone", async () => {
  const streams = await start();
  const name = streamName(system, 'OPTIONS');
  await streams.add({ name, subjects: ['trading.>'] });
  await startServices();
  await create('waiting');
  for (const service of [system.options, system.products]) await expectAdvice(service, 'Set NATS_NAMESPACE');
  expect(await streams.info(name)).toMatchObject({
    config: { subjects: ['trading.>'] },
    state: { consumer_count: 0 },
  });
  await streams.delete(name);
  await expectStored('waiting');
});

test('an edited stream is sent nothing again, and gets its subjects back', async () => {
  const streams = await start();
  await system.addReplica('options');
  await create('before');
  await allSent();
  const name = streamName(system, 'OPTIONS');
  await streams.update(name, { subjects: ['elsewhere'] });
  await eventually(async () => expect((await streams.info(name)).config.subjects).toHaveLength(3));

  await streams.update(name, { description: 'Ask the platform team' });
  const outbox = system.database('options').collection('outbox');
  await eventually(async () => expect((await outbox.findOne()).sentTo).toContain(name));
  expect(await metric(system.options, 'outbox_published_total{stream="OPTIONS"}')).toBe(1);
});

test('with too few permissions a new replica is not ready and names them, until they are granted', async () => {
  await start('', { publish: { deny: ['$JS.API.>'] }, subscribe: { allow: ['_INBOX.>'] } });
  await startServices();
  await create('waiting');
  for (const service of [system.options, system.products]) {
    await expectAdvice(service, 'may not publish to $JS.API.>');
    await expectAdvice(service, `may not subscribe to ${system.namespace}.options.>`);
  }
  expect((await readiness(system.products)).status).toBe('not ready');

  const subjects = [`${system.namespace}.options.>`, `${system.namespace}.products.>`, '_INBOX.>'];
  configure('', { publish: [...subjects, '$JS.API.>'], subscribe: subjects });
  process.kill(nats.pid, 'SIGHUP');
  await expectCachesToMatch(system);
  for (const service of [system.options, system.products])
    await eventually(async () =>
      expect(await readiness(service)).toEqual({ status: 'ready', mongodb: true, nats: true }),
    );
});
