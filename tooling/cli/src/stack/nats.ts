import { type Cluster, type ClusterPlan, startNodes } from './cluster.js';
import { ManagedProcess } from './managed-process.js';
import { freePort, LOOPBACK } from './ports.js';

/** Starts NATS with JetStream and otherwise default settings, as a cluster when there are several nodes. */
export async function startNats(plan: ClusterPlan): Promise<Cluster> {
  const routes: string[] = [];
  while (plan.size > 1 && routes.length < plan.size) routes.push(`nats://${LOOPBACK}:${await freePort()}`);
  const clustering = (route: string | undefined): string[] =>
    route === undefined
      ? []
      : ['--cluster_name', 'configurator', '--cluster', route, '--routes', routes.join()];

  return startNodes(
    plan,
    (folder, port, index) =>
      new ManagedProcess({
        name: 'nats-server',
        file: plan.binary.path,
        arguments: [
          ...['--jetstream', '--store_dir', folder, '--addr', LOOPBACK, '--port', String(port)],
          ...['--name', `node-${index}`, ...clustering(routes[index])],
        ],
        started: /Server is ready/,
      }),
    (hosts) => hosts.map((host) => `nats://${host}`).join(),
  );
}
