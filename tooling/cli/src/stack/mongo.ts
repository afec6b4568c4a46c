import { existsSync } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { MongoClient } from 'mongodb';
import type { Binary } from './binaries.js';
import { StackError } from './errors.js';
import { eventually } from './eventually.js';
import { ManagedProcess } from './managed-process.js';
import { LOOPBACK } from './ports.js';
import { type Cluster, type ClusterPlan, startNodes } from './cluster.js';

const SET_NAME = 'configurator';

/** Data files open only in the release that wrote them or the next, so the release is kept beside them. */
async function checkDataVersion(binary: Binary, folder: string): Promise<void> {
  const record = join(folder, 'version');
  await mkdir(folder, { recursive: true });
  if (!existsSync(record)) return writeFile(record, binary.version);
  const written = await readFile(record, 'utf8');
  const step = parseInt(binary.version) - parseInt(written);
  if (step < 0 || step > 1)
    throw new StackError(
      `${folder} was written by MongoDB ${written}, which ${binary.description} cannot open. ` +
        `Set MONGOD_BIN to a mongod ${parseInt(written)}, or DATA_DIR to another folder.`,
    );
}

function mongod(binary: Binary, folder: string, port: number): ManagedProcess {
  return new ManagedProcess({
    name: 'mongod',
    file: binary.path,
    arguments: [
      ...['--dbpath', folder, '--bind_ip', LOOPBACK, '--port', String(port), '--replSet', SET_NAME],
      ...['--networkMessageCompressors', 'disabled', '--oplogSize', '512'],
      ...['--setParameter', 'diagnosticDataCollectionEnabled=false', '--quiet'],
      ...['--setParameter', 'shutdownTimeoutMillisForSignaledShutdown=0'],
      ...(process.platform === 'win32' ? [] : ['--nounixsocket']),
    ],
    started: /Waiting for connections/,
  });
}

export async function withMongo<Result>(
  url: string,
  use: (client: MongoClient) => Promise<Result>,
): Promise<Result> {
  const client = new MongoClient(url, { serverSelectionTimeoutMS: 10_000, minHeartbeatFrequencyMS: 50 });
  try {
    return await use(client);
  } finally {
    await client.close();
  }
}

/** A set remembers its members' ports, and elects nobody on other ports until it is told by force. */
async function formSet(client: MongoClient, hosts: readonly string[]): Promise<void> {
  const config = {
    _id: SET_NAME,
    members: hosts.map((host, _id) => ({ _id, host })),
    settings: { electionTimeoutMillis: 1000, heartbeatIntervalMillis: 250 },
  };
  const stored = await client.db('local').collection<typeof config>('system.replset').findOne();
  if (stored === null) await client.db('admin').command({ replSetInitiate: config });
  else if (stored.members.some(({ host }) => !hosts.includes(host)))
    await client
      .db('admin')
      .command({ replSetReconfig: { ...stored, members: config.members }, force: true });
}

/** Starts a replica set, and waits until it takes writes. */
export async function startMongo(plan: ClusterPlan): Promise<Cluster> {
  await checkDataVersion(plan.binary, plan.folder);
  return startNodes(
    plan,
    (folder, port) => mongod(plan.binary, folder, port),
    async (hosts) => {
      const url = `mongodb://${hosts.join(',')}/?replicaSet=${SET_NAME}`;
      await withMongo(`mongodb://${hosts[0] ?? ''}/?directConnection=true`, (client) =>
        eventually(() => formSet(client, hosts)),
      );
      await withMongo(url, (client) => eventually(() => client.db('admin').command({ ping: 1 })));
      return url;
    },
  );
}
