import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { startServers } from '../../tooling/cli/src/stack/servers.js';

const MONGODB_IMAGE = 'mongo:8.0';
const NATS_IMAGE = 'nats:2.12-alpine';
const DOCKER_SOCKETS = ['/var/run/docker.sock', join(homedir(), '.docker/run/docker.sock')];

async function dockerAnswers() {
  const { DOCKER_HOST, MONGODB_URL, NATS_URL, MONGOD_BIN, NATS_SERVER_BIN, TESTCONTAINERS } = process.env;
  if (TESTCONTAINERS === '0' || MONGODB_URL || NATS_URL || MONGOD_BIN || NATS_SERVER_BIN) return false;
  if (!DOCKER_HOST && !DOCKER_SOCKETS.some((socket) => existsSync(socket))) return false;
  const { getContainerRuntimeClient } = await import('testcontainers');
  return getContainerRuntimeClient().then(
    () => true,
    () => false,
  );
}

async function startContainers() {
  const { MongoDBContainer } = await import('@testcontainers/mongodb');
  const { NatsContainer } = await import('@testcontainers/nats');
  const [mongo, nats] = await Promise.all([
    new MongoDBContainer(MONGODB_IMAGE).start(),
    new NatsContainer(NATS_IMAGE).withJetStream().start(),
  ]);
  const { servers, user, pass } = nats.getConnectionOptions();
  return {
    // The set knows its member by a name that resolves only inside Docker.
    mongo: {
      url: `${mongo.getConnectionString()}/?directConnection=true`,
      description: `${MONGODB_IMAGE} on Testcontainers`,
    },
    nats: { url: `nats://${user}:${pass}@${servers}`, description: `${NATS_IMAGE} on Testcontainers` },
    stop: () => Promise.all([mongo.stop(), nats.stop()]),
  };
}

/** Starts the servers that all test files share, and names them in the environment that the files inherit. */
export async function startSharedServers() {
  const servers = (await dockerAnswers())
    ? await startContainers()
    : await startServers({ report: console.error });
  const { MONGODB_URL = '', NATS_URL = '' } = process.env;
  Object.assign(process.env, { MONGODB_URL: servers.mongo.url, NATS_URL: servers.nats.url });
  console.error(`\nMongoDB: ${servers.mongo.description}\nNATS: ${servers.nats.description}`);
  return {
    stop() {
      // In watch mode the next run would take the stopped servers for the user's own.
      Object.assign(process.env, { MONGODB_URL, NATS_URL });
      return servers.stop();
    },
  };
}
