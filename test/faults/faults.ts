import { rm } from 'node:fs/promises';
import { catalogFeed, configurationsStream, productsFeed } from '@configurator/contracts';
import { headers } from 'nats';
import type { ClusterNode } from '../../tooling/cli/src/stack/cluster.js';
import type { ManagedProcess } from '../../tooling/cli/src/stack/managed-process.js';
import { eventually, type System } from '../support/index.js';
import { withFullDisk } from './disk.js';
import { primaryOf, withoutMajority } from './majority.js';
import { COPY_HEADER, streamManager, streamName } from './streams.js';

export interface Scene {
  readonly system: System;
  pick<Item>(items: readonly Item[]): Item;
  /** Lets a fault last for a random time. */
  linger(): Promise<void>;
  /** Waits until every kind of user has been served again. */
  progress(): Promise<void>;
}

/** Breaks something, and puts back only what an operator or an orchestrator would: the processes. */
export type Fault = (scene: Scene) => Promise<void>;

const STREAMS = [catalogFeed.stream, productsFeed.stream, configurationsStream];

const processesOf = (nodes: readonly ClusterNode[]) => nodes.map((node) => node.process);

async function killDuring(victims: readonly ManagedProcess[], outage: () => Promise<unknown>) {
  await Promise.all(victims.map((victim) => victim.kill()));
  await outage();
  await Promise.all(victims.map((victim) => victim.start()));
}

const freeze =
  (candidates: (system: System) => ManagedProcess[]): Fault =>
  async ({ system, pick, linger }) => {
    const victim = pick(candidates(system));
    victim.freeze();
    // The longer freezes outlast the clients' time-outs, and sometimes the NATS client's pings.
    for (let spells = pick([1, 1, 4, 16]); spells > 0; spells--) await linger();
    victim.thaw();
  };

const sendCopies =
  (distances: number[]): Fault =>
  async ({ system, pick }) => {
    const name = streamName(system, pick([catalogFeed.stream, catalogFeed.stream, productsFeed.stream]));
    const steps = Array.from({ length: 10 }, () => pick(distances));
    const fields = headers();
    fields.set(COPY_HEADER, 'true');
    await eventually(async () => {
      const manager = await streamManager(system);
      const { state } = await manager.streams.info(name);
      for (const step of steps) {
        const { subject, data } = await manager.streams.getMessage(name, {
          seq: Math.max(state.first_seq, state.last_seq - step),
        });
        await manager.jetstream().publish(subject, data, { headers: fields });
      }
    });
  };

/** With no replica left to end a killed one's transaction, its locks would hold the wipe up for over a minute. */
async function wipeCache(system: System) {
  const database = system.database('products');
  if (system.replicas.products.every((replica) => !replica.running)) {
    const admin = database.client.db('admin');
    const idle = { type: 'idleSession', appName: /products/ };
    for await (const { lsid } of admin.aggregate([{ $currentOp: { idleSessions: true } }, { $match: idle }]))
      await admin.command({ killSessions: [{ id: lsid.id }] });
  }
  await database.collection('catalogCache').deleteMany({});
}

const anywhere: Record<string, Fault> = {
  'options killed': ({ system, pick, linger }) => killDuring([pick(system.replicas.options)], linger),
  'products killed': ({ system, pick, linger }) => killDuring([pick(system.replicas.products)], linger),
  'service frozen': freeze(({ replicas }) => [...replicas.options, ...replicas.products]),
  'server frozen': freeze(({ servers }) => processesOf([...servers.mongo.nodes, ...servers.nats.nodes])),
  async 'stream deleted'({ system, pick }) {
    const name = streamName(system, pick(STREAMS));
    await eventually(async () => (await streamManager(system)).streams.delete(name), { intervalMs: 200 });
  },
};

export const singleNodeFaults: Record<string, Fault> = {
  ...anywhere,
  'all services killed': ({ system, linger }) =>
    killDuring([...system.replicas.options, ...system.replicas.products], linger),
  'mongod killed': ({ system, linger }) => killDuring(processesOf(system.servers.mongo.nodes), linger),
  'nats-server killed': ({ system, linger }) => killDuring(processesOf(system.servers.nats.nodes), linger),
  'NATS storage wiped': ({ system: { servers } }) =>
    killDuring(processesOf(servers.nats.nodes), () =>
      Promise.all(servers.nats.nodes.map(({ folder }) => rm(folder, { recursive: true }))),
    ),
  async 'NATS disk full'({ system, progress }) {
    const nats = system.servers.nats.nodes[0]!.process;
    await withFullDisk(nats, progress);
    await nats.restart();
  },
  async 'MongoDB disk full'({ system, linger }) {
    const mongod = system.servers.mongo.nodes[0]!.process;
    await withFullDisk(mongod, () => eventually(() => !mongod.running));
    await linger();
    await mongod.start();
  },
  'products cache wiped': ({ system, pick }) =>
    killDuring(system.replicas.products.slice(pick([0, 1, 2])), () => eventually(() => wipeCache(system))),
  'messages duplicated': sendCopies([0, 0, 1]),
  'messages late': sendCopies([5, 20, 100, 1000]),
};

export const clusterFaults: Record<string, Fault> = {
  ...anywhere,
  async 'MongoDB primary lost'({ system, progress }) {
    await killDuring([(await primaryOf(system)).process], progress);
  },
  'MongoDB majority lost': ({ system }) =>
    withoutMajority(system, () =>
      eventually(async () => (await system.options.request('GET', '/readyz')).status === 503),
    ),
  'NATS node lost': ({ system, pick, progress }) =>
    killDuring([pick(system.servers.nats.nodes).process], async () => {
      // Not only the users are served: a write gets through the two nodes that are left, to every cache.
      await progress();
      const { catalogRevision } = await system.optionsClient.exportCatalog();
      const headers = { 'Catalog-Revision': String(catalogRevision) };
      for (const replica of system.replicas.products)
        await eventually(
          async () => (await replica.request('GET', '/v1/groups', { headers })).status === 200,
          { timeoutMs: 60_000 },
        );
    }),
};
