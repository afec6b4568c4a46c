import { afterEach, expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { firstCatalog, generation } from './catalog.js';
import { check } from './checker.js';
import { Workload } from './workload.js';

const system = useSystem({ servers: { natsNodes: 1 }, settings: { HEARTBEAT_MS: 200 } });
let workload: Workload;
afterEach(() => workload.abandon());

test('the checker passes a sound system, and each of its checks catches its own kind of damage', async () => {
  const nats = system.servers.nats.nodes[0]!.process;
  await system.load(firstCatalog);
  workload = new Workload(system);
  const { ledger } = workload;
  await workload.progress();

  // A broken relay: it takes messages out of the outbox that NATS never got.
  await nats.kill();
  await workload.progress();
  await workload.progress();
  await workload.stop();
  const outboxes = [system.database('options'), system.database('products')].map((database) =>
    database.collection('outbox'),
  );
  const dropped = await Promise.all(outboxes.map((outbox) => outbox.find({ sentTo: '' }).toArray()));
  for (const outbox of outboxes) await outbox.deleteMany({ sentTo: '' });
  await nats.start();
  const failing = async () => Object.keys(await check(system, ledger, 0)).sort();
  // The caches heal by snapshot even so; the events are gone.
  await eventually(async () => expect(await failing()).toEqual(['catalogEvents', 'confirmationEvents']));

  for (const [index, outbox] of outboxes.entries()) await outbox.insertMany(dropped[index]!);
  expect(await check(system, ledger)).toEqual({});

  await nats.kill();
  await system.optionsClient.deleteGroup({ group: [...ledger.groups.keys()].at(-1)! });
  await system.options.request('POST', '/v1/availability', { body: { 'size:small': { leadTimeDays: 301 } } });
  await system.database('products').collection('configurations').deleteMany({});
  expect(await failing()).toEqual(expect.arrayContaining(['caches', 'confirmations', 'stock', 'writes']));
  await nats.start();
});

test('the shoppers notice half a revision', async () => {
  const [left] = generation(1).groups;
  await system.load(firstCatalog);
  await system.load({ format: 1, groups: [left!] });
  // Without its writer, no whole generation can replace the half one.
  await system.options.stop();
  workload = new Workload(system);
  await eventually(() => {
    expect(workload.ledger.wrongAnswers.join()).toContain('half a revision in a form');
    expect(workload.ledger.wrongAnswers.join()).toContain('half a revision in an evaluation');
  });
});
