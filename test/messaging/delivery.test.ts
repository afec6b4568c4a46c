import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from '@jest/globals';
import { findOnPath } from '../../tooling/cli/src/stack/binaries.js';
import { eventually, useSystem } from '../support/index.js';
import { expectCachesToMatch, group, metric, stored, streamName } from './support.js';

const servers = [['the usual NATS server', undefined]];
// Debian's is 2.9, the oldest that is supported.
const onPath = findOnPath('nats-server');
if (onPath)
  servers.push([
    'the NATS server on PATH',
    { natsNodes: 1, environment: { ...process.env, NATS_SERVER_BIN: onPath } },
  ]);

/** A table that gzip cannot bring under 1 MiB. */
function hugeCatalog() {
  const ids = Array.from({ length: 256 }, (_, index) => `o${index}`);
  const groups = Array.from({ length: 32 }, (_, index) => ({
    id: `wide${index}`,
    name: 'Wide',
    options: ids.map((id) => ({ id, name: id })),
  }));
  const allow = Array.from({ length: 32_000 }, (_, row) =>
    [...createHash('sha256').update(`${row}`).digest()].map((byte) => ids[byte]),
  );
  return { groups, rules: [{ id: 'huge', table: { groups: groups.map(({ id }) => id), allow } }] };
}

describe.each(servers)('on %s', (_, plan) => {
  const system = useSystem({ options: 2, products: 2, servers: plan, settings: { HEARTBEAT_MS: 200 } });
  const create = (id) => system.optionsClient.createGroup({ body: group(id) });
  const snapshots = () => metric(system.products, 'snapshots_total');

  test('a change is a CloudEvent on a readable subject, and carries the trace of its request', async () => {
    const trace = '4bf92f3577b34da6a3ce929d0e0e4736';
    await system.products.ready();
    await system.options.request('POST', '/v1/groups', {
      body: group('os'),
      headers: { traceparent: `00-${trace}-00f067aa0ba902b7-01`, tracestate: 'shop=1,cdn=2' },
    });
    const { subject, header, event } = await eventually(
      async () => (await stored(system, 'OPTIONS'))[0] ?? false,
    );
    expect(subject).toBe('options.group.os.created');
    expect(event).toMatchObject({
      specversion: '1.0',
      type: 'options.group.created.v1',
      revision: 1,
      data: group('os'),
    });
    expect([event.traceparent, header.get('traceparent')]).toEqual([
      expect.stringContaining(trace),
      event.traceparent,
    ]);
    expect([event.tracestate, header.get('tracestate')]).toEqual(['shop=1,cdn=2', 'shop=1,cdn=2']);
    await eventually(() =>
      system.products.logs.some(
        ({ msg, traceparent }) => msg === 'applied a revision' && traceparent === event.traceparent,
      ),
    );
  });

  test('two relays publish concurrent writes once each and in order', async () => {
    const writes = Array.from({ length: 60 }, (_, index) =>
      system.replicas.options[index % 2].request('POST', '/v1/groups', { body: group(`g${index}`) }),
    );
    expect(new Set((await Promise.all(writes)).map(({ status }) => status))).toEqual(new Set([201]));
    const revisions = Array.from({ length: 61 }, (_, index) => index + 1);
    await eventually(async () =>
      expect((await stored(system, 'OPTIONS')).map(({ event }) => event.revision)).toEqual(revisions),
    );
    await expectCachesToMatch(system);
  });

  test('repeated and late events change nothing', async () => {
    await system.optionsClient.updateGroup({ group: 'os', body: { name: 'Renamed' } });
    const [{ subject, event }] = await stored(system, 'OPTIONS');
    await (await system.nats()).jetstream().publish(`${system.namespace}.${subject}`, JSON.stringify(event));
    await create('after-late');
    await expectCachesToMatch(system);
  });

  test('a replica that restarts reads nothing again if it is current, and otherwise needs no snapshot', async () => {
    const { consumers, streams } = await (await system.nats()).jetstreamManager();
    const stream = streamName(system, 'OPTIONS');
    const cache = system.database('products').collection('catalogCache');
    await create('before-restart');
    await eventually(async () => (await cache.findOne({ _id: 'group:before-restart' })) ?? false);
    const { last_seq: last } = (await streams.info(stream)).state;
    await system.products.restart();
    await eventually(async () =>
      (await consumers.list(stream).next()).some(({ config }) => config.opt_start_seq === last + 1),
    );

    await Promise.all(system.replicas.products.map((replica) => replica.kill()));
    await create('while-away');
    await Promise.all(system.replicas.products.map((replica) => replica.start()));
    await expectCachesToMatch(system);
    expect(await snapshots()).toBe(0);
  });

  test('a recreated stream is filled again from the outbox, and followed', async () => {
    await (await (await system.nats()).jetstreamManager()).streams.delete(streamName(system, 'OPTIONS'));
    const { catalogRevision } = await create('after-delete');
    await expectCachesToMatch(system);
    await eventually(async () =>
      expect(new Set((await stored(system, 'OPTIONS')).map(({ event }) => event.revision)).size).toBe(
        catalogRevision,
      ),
    );
  });

  test('an old message that turns up unsent is published, though the relays are past its revision', async () => {
    const outbox = system.database('options').collection('outbox');
    const row = await outbox.findOne({ order: 1 }, { projection: { sequence: 0, expiresAt: 0 } });
    const subject = 'options.group.os.updated';
    await outbox.insertOne({ ...row, _id: 'passed-over', subject, sentTo: '' });
    await eventually(async () =>
      expect((await stored(system, 'OPTIONS')).filter(({ event }) => event.revision === 1)).toContainEqual(
        expect.objectContaining({ subject }),
      ),
    );
  });

  test('a message that cannot be understood is logged and counted, and the cache goes on', async () => {
    await (
      await system.nats()
    )
      .jetstream()
      .publish(`${system.namespace}.options.group.os.updated`, 'not an event');
    await eventually(async () => (await metric(system.products, 'unreadable_messages_total')) === 1);
    await eventually(() => system.products.logs.some(({ msg }) => msg === 'cannot understand a message'));
    await create('after-nonsense');
    await expectCachesToMatch(system);
  });

  test('a revision whose event never comes is healed by a snapshot', async () => {
    const before = await snapshots();
    await system
      .database('options')
      .collection('heads')
      .updateOne({ _id: 'OPTIONS' }, { $inc: { revision: 1 }, $set: { commit: 'unannounced' } });
    await eventually(async () => (await snapshots()) > before);
    await create('after-gap');
    await expectCachesToMatch(system);
  });

  test('a rule of several messages arrives, by events and by snapshot', async () => {
    const { groups, rules } = hugeCatalog();
    const catalogRevision = (await system.optionsClient.importCatalog({ body: { format: 1, groups, rules } }))
      .catalogRevision;
    const parts = await system
      .database('options')
      .collection('outbox')
      .countDocuments({ subject: 'options.rule.huge.created' });
    expect(parts).toBeGreaterThan(2);
    await eventually(() =>
      system.products.logs.some(
        ({ msg, revision }) => msg === 'applied a revision' && revision === catalogRevision,
      ),
    );

    await (await (await system.nats()).jetstreamManager()).streams.purge(streamName(system, 'OPTIONS'));
    await Promise.all(system.replicas.products.splice(0).map((replica) => replica.kill()));
    const cache = system.database('products').collection('catalogCache');
    await cache.deleteMany({});
    await system.addReplica('products');
    const { value } = await eventually(async () => (await cache.findOne({ _id: 'rule:huge' })) ?? false);
    expect(gunzipSync(value.buffer).toString() === JSON.stringify(rules[0])).toBe(true);
    expect(await snapshots()).toBe(1);
  });
});
