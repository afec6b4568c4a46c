import type { ClusterNode } from '../../tooling/cli/src/stack/cluster.js';
import { withMongo } from '../../tooling/cli/src/stack/mongo.js';
import { eventually, type System } from '../support/index.js';

const tell = (node: ClusterNode, command: object) =>
  withMongo(`mongodb://${node.host}/?directConnection=true`, (client) => client.db('admin').command(command));

/** Waits until every member has a role. */
export function primaryOf({ servers: { mongo } }: System) {
  return eventually(async () => {
    const roles = await Promise.all(mongo.nodes.map((node) => tell(node, { hello: 1 })));
    return (
      roles.every((role) => role.isWritablePrimary || role.secondary) &&
      (mongo.nodes.find((_, index) => roles[index].isWritablePrimary) ?? false)
    );
  });
}

/** The secondaries go on voting and store nothing, so the primary stays one. */
export async function withoutMajority(system: System, meanwhile: () => Promise<unknown>) {
  const primary = await primaryOf(system);
  const secondaries = system.servers.mongo.nodes.filter((node) => node !== primary);
  await Promise.all(secondaries.map((node) => tell(node, { fsync: 1, lock: true })));
  try {
    await meanwhile();
  } finally {
    await Promise.all(secondaries.map((node) => tell(node, { fsyncUnlock: 1 })));
  }
}
