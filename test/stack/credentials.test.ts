import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { backup, restore } from '../../tooling/cli/src/stack/backup.js';
import { findBinary } from '../../tooling/cli/src/stack/binaries.js';
import { ManagedProcess } from '../../tooling/cli/src/stack/managed-process.js';
import { withMongo } from '../../tooling/cli/src/stack/mongo.js';
import { freePort } from '../../tooling/cli/src/stack/ports.js';
import { Service, type Settings } from '../../tooling/cli/src/stack/service.js';
import { eventually } from '../support/index.js';

const PASSWORD = 'p@ss/word';
const folder = mkdtempSync(join(tmpdir(), 'configurator-credentials-'));
const [certificate, key, pair, keyFile] = ['certificate.pem', 'key.pem', 'pair.pem', 'set.key'].map((name) =>
  join(folder, name),
);
const [mongoPort, natsPort] = [await freePort(), await freePort()];
const processes: ManagedProcess[] = [];

afterAll(async () => {
  await Promise.all(processes.map((each) => each.kill()));
  rmSync(folder, { recursive: true, force: true });
});

async function startServer(name: 'mongod' | 'nats-server', flags: Record<string, unknown>, started: RegExp) {
  const words = Object.entries(flags).map(([flag, value]) =>
    value === true ? `--${flag}` : `--${flag}=${value}`,
  );
  const server = new ManagedProcess({ name, file: (await findBinary(name)).path, arguments: words, started });
  processes.push(server);
  await server.start();
}

/** Both servers demand TLS, a client certificate and a password. One self-signed certificate plays every part. */
beforeAll(async () => {
  const subject = ['-subj', '/CN=configurator', '-addext', 'subjectAltName=IP:127.0.0.1,DNS:localhost'];
  execFileSync(
    'openssl',
    ['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-keyout', key, '-out', certificate, ...subject],
    { stdio: 'pipe' },
  );
  writeFileSync(pair, readFileSync(certificate, 'utf8') + readFileSync(key, 'utf8'));
  writeFileSync(keyFile, 'sharedByTheMembers', { mode: 0o600 });
  await startServer(
    'nats-server',
    {
      addr: '127.0.0.1',
      port: natsPort,
      jetstream: true,
      store_dir: folder,
      user: 'service',
      pass: PASSWORD,
      tlsverify: true,
      tlscert: certificate,
      tlskey: key,
      tlscacert: certificate,
    },
    /Server is ready/,
  );
  await startServer(
    'mongod',
    {
      bind_ip: '127.0.0.1',
      port: mongoPort,
      dbpath: folder,
      replSet: 'locked',
      keyFile,
      nounixsocket: true,
      networkMessageCompressors: 'disabled',
      tlsMode: 'requireTLS',
      tlsCertificateKeyFile: pair,
      tlsCAFile: certificate,
    },
    /Waiting for connections/,
  );
  const address = `127.0.0.1:${mongoPort}/?directConnection=true&tls=true&tlsCAFile=${certificate}&tlsCertificateKeyFile=${pair}`;
  await withMongo(`mongodb://${address}`, async (client) => {
    await client.db('admin').command({ replSetInitiate: {} });
    await eventually(async () => (await client.db('admin').command({ hello: 1 })).isWritablePrimary);
    await client.db('admin').command({ createUser: 'owner', pwd: 'owner', roles: ['root'] });
  });
  await withMongo(`mongodb://owner:owner@${address}`, (client) =>
    client
      .db('admin')
      .command({ createUser: 'service', pwd: PASSWORD, roles: [{ role: 'readWrite', db: 'options' }] }),
  );
});

async function startService(settings: Settings = {}) {
  const service = new Service('options', await freePort(), {
    ADMIN_TOKEN: 'admin',
    MONGODB_URL: `mongodb://127.0.0.1:${mongoPort}/?replicaSet=locked`,
    MONGODB_USER: 'service',
    MONGODB_PASSWORD: PASSWORD,
    MONGODB_TLS_CA_FILE: certificate,
    MONGODB_TLS_CERT_KEY_FILE: pair,
    NATS_URL: `tls://127.0.0.1:${natsPort}`,
    NATS_USER: 'service',
    NATS_PASSWORD: PASSWORD,
    NATS_TLS_CA_FILE: certificate,
    NATS_TLS_CERT_FILE: certificate,
    NATS_TLS_KEY_FILE: key,
    ...settings,
  });
  processes.push(service);
  await service.start();
  return service;
}

test('with credentials, TLS and only the role readWrite, a write is stored and published', async () => {
  const service = await startService();
  const body = { id: 'os', name: 'OS', options: [{ id: 'linux', name: 'Linux' }] };
  expect((await service.request('POST', '/v1/groups', { body })).status).toBe(201);
  await eventually(async () =>
    expect((await service.request('GET', '/metrics')).text).toContain(
      'outbox_published_total{stream="OPTIONS"} 1',
    ),
  );
  expect(service.lines.join()).not.toMatch(/p@ss|not authorized/);
});

test('with only the role readWrite, a database is restored, but not while its service runs', async () => {
  const tls = `tls=true&tlsCAFile=${certificate}&tlsCertificateKeyFile=${pair}`;
  const url = `mongodb://service:${encodeURIComponent(PASSWORD)}@127.0.0.1:${mongoPort}/?directConnection=true&${tls}`;
  const plan = { url, database: 'options', file: join(folder, 'options.backup.gz'), replace: true };
  await backup(plan);
  await expect(restore(plan)).rejects.toThrow('Stop all its replicas first');
  await Promise.all(processes.filter((each) => each instanceof Service).map((each) => each.stop()));
  await restore(plan);
  expect((await (await startService()).request('GET', '/v1/groups/os')).status).toBe(200);
});

test('a wrong MongoDB password stops the start, and a wrong NATS password is logged', async () => {
  await expect(startService({ MONGODB_PASSWORD: 'wrong' })).rejects.toThrow(
    'Cannot use MongoDB: Authentication failed',
  );
  const service = await startService({ NATS_PASSWORD: 'wrong' });
  await eventually(() => expect(service.lines.join()).toMatch(/Authorization Violation/i));
  expect((await service.request('GET', '/readyz')).body).toMatchObject({ mongodb: true, nats: false });
});
