import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import type { Binary } from './binaries.js';
import { allFinished } from './errors.js';
import type { ManagedProcess, Observer } from './managed-process.js';
import { freePort, LOOPBACK, retryOnTakenPort } from './ports.js';

export interface ClusterPlan {
  readonly binary: Binary;
  readonly folder: string;
  readonly size: number;
  readonly observe?: Observer;
}

export interface ClusterNode {
  readonly process: ManagedProcess;
  readonly folder: string;
  /** As address:port. */
  readonly host: string;
}

/** One or more nodes of a server. */
export interface Cluster {
  readonly url: string;
  readonly description: string;
  /** Empty for a server that somebody else runs. */
  readonly nodes: readonly ClusterNode[];
}

export async function stopCluster({ nodes }: Pick<Cluster, 'nodes'>, signal?: NodeJS.Signals): Promise<void> {
  await Promise.all(nodes.map((node) => node.process.stop(signal)));
}

/** Starts a process for each node. `connect` makes them one cluster, and gives its URL. */
export function startNodes(
  plan: ClusterPlan,
  create: (folder: string, port: number, index: number) => ManagedProcess,
  connect: (hosts: string[]) => string | Promise<string>,
): Promise<Cluster> {
  return retryOnTakenPort(async () => {
    const nodes: ClusterNode[] = [];
    for (let index = 0; index < plan.size; index++) {
      const folder = join(plan.folder, `node-${index}`);
      const port = await freePort();
      await mkdir(folder, { recursive: true });
      nodes.push({ process: create(folder, port, index), folder, host: `${LOOPBACK}:${port}` });
    }
    try {
      for (const node of nodes) plan.observe?.(node.process);
      await allFinished(nodes.map((node) => node.process.start()));
      return {
        url: await connect(nodes.map((node) => node.host)),
        description: plan.binary.description,
        nodes,
      };
    } catch (error) {
      await stopCluster({ nodes });
      throw error;
    }
  });
}
