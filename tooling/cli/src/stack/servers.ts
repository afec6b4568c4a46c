import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findBinary, type Search } from './binaries.js';
import { type Cluster, stopCluster } from './cluster.js';
import { allFinished } from './errors.js';
import type { Observer } from './managed-process.js';
import { startMongo } from './mongo.js';
import { startNats } from './nats.js';

export interface ServersPlan extends Search {
  /** Where the data lasts. Without it, a temporary folder that goes when the servers stop. */
  readonly folder?: string;
  /** Start this many nodes, even if MONGODB_URL names a server. */
  readonly mongoNodes?: number;
  /** Start this many nodes, even if NATS_URL names a server. */
  readonly natsNodes?: number;
  readonly observe?: Observer;
}

export interface Servers {
  readonly mongo: Cluster;
  readonly nats: Cluster;
  stop(): Promise<void>;
}

const KINDS = {
  mongo: { server: 'mongod', setting: 'MONGODB_URL', start: startMongo },
  nats: { server: 'nats-server', setting: 'NATS_URL', start: startNats },
} as const;

/** Uses the servers that MONGODB_URL and NATS_URL name, and starts those that they do not. */
export async function startServers(plan: ServersPlan = {}): Promise<Servers> {
  const folder = plan.folder ?? (await mkdtemp(join(tmpdir(), 'configurator-')));
  const started: Cluster[] = [];

  async function provide(kind: keyof typeof KINDS, size: number | undefined): Promise<Cluster> {
    const { server, setting, start } = KINDS[kind];
    const url = (plan.environment ?? process.env)[setting];
    if (url && size === undefined) return { url, description: `the server at ${setting}`, nodes: [] };
    const binary = await findBinary(server, plan);
    const cluster = await start({
      binary,
      folder: join(folder, kind),
      size: size ?? 1,
      observe: plan.observe,
    });
    started.push(cluster);
    return cluster;
  }

  async function stop(): Promise<void> {
    const isTemporary = plan.folder === undefined;
    await Promise.all(started.map((cluster) => stopCluster(cluster, isTemporary ? 'SIGKILL' : 'SIGTERM')));
    if (isTemporary) await rm(folder, { recursive: true, force: true });
  }

  const [mongo, nats] = [provide('mongo', plan.mongoNodes), provide('nats', plan.natsNodes)];
  try {
    await allFinished([mongo, nats]);
  } catch (error) {
    await stop();
    throw error;
  }
  return { mongo: await mongo, nats: await nats, stop };
}
