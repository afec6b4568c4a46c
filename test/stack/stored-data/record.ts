// Records what this version stores and answers, for later versions to open: npm run record:stored-data
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'yaml';
import { backup } from '../../../tooling/cli/src/stack/backup.js';
import { projectPath } from '../../../tooling/cli/src/stack/layout.js';
import type { ServiceName } from '../../../tooling/cli/src/stack/service.js';
import { startSystem } from '../../../tooling/cli/src/stack/system.js';
import { shop } from '../../robustness/shop.js';

const { version } = JSON.parse(readFileSync(projectPath('package.json'), 'utf8'));
const folder = projectPath('test/stack/stored-data', version);
// Without `recursive` this fails on a recording that exists, which must stay as it is.
mkdirSync(folder);

const longest = {
  DRAFT_TTL_SECONDS: 2_000_000_000,
  IDEMPOTENCY_HOURS: 100_000,
  EVENT_RETENTION_HOURS: 100_000,
};
const system = await startSystem({ settings: longest, servers: { natsNodes: 1 } });
const exchanges: unknown[] = [];

async function record(service: ServiceName, method: string, path: string, options = {}) {
  const { status, body } = await system[service].request(method, path, options);
  if (status >= 300) throw new Error(`${method} ${path}: ${JSON.stringify(body)}`);
  exchanges.push({ service, method, path, options, reply: { status, body } });
  return body;
}

try {
  await system.load(shop);
  await system.load(parse(readFileSync(projectPath('examples', 'desk.yaml'), 'utf8')));
  await system.optionsClient.setAvailability({ body: { 'top:ash': { inStock: false } } });
  const { body: desk } = await system.productsClient.getProduct({ product: 'desk' });
  const prices = desk.prices!.map((list) => ({ ...list, base: 900 }));
  await system.productsClient.putProduct({ product: 'desk', body: { ...desk, prices } });
  const { catalogRevision } = await system.optionsClient.deleteGroup({ group: 'spare' });
  const start = { product: 'server', selections: ['os:linux'], inputs: { label: 'Ünit 1', cable: 1.5 } };
  const draft = await system.checkoutClient.createConfiguration({ body: start, catalogRevision });
  const measured = {
    product: 'desk',
    suggest: true,
    selections: ['fittings:drawer'],
    declined: ['fittings:cable-tray'],
    quantities: { 'fittings:drawer': 2 },
    inputs: { length: 180.5 },
  };
  const suggesting = await system.checkoutClient.createConfiguration({ body: measured });
  const { id } = (await system.checkoutClient.createConfiguration({ body: measured })).body;
  await system.options.request('GET', '/v1/groups/os/usages');

  // From here on, events stay in the outboxes.
  await system.servers.nats.nodes[0]!.process.kill();
  await system.checkoutClient.confirm({ configuration: id });
  const unsent = { id: 'unsent', name: 'Unsent', options: [{ id: 'one', name: 'One' }] };
  await record('options', 'POST', '/v1/groups', { body: unsent, headers: { 'Idempotency-Key': 'kept' } });

  for (const path of ['catalog', 'catalog?revision=1', 'catalog?revision=2', 'revisions', 'groups/os/usages'])
    await record('options', 'GET', `/v1/${path}`);
  const paths = [
    'catalog',
    'catalog?revision=2',
    'revisions',
    'groups',
    'products?category=hardware&attribute=colour:red',
    'products/server/variants/basic',
    'configurations?status=confirmed&search=drawer',
    ...[id, draft.body.id, suggesting.body.id].map((each) => `configurations/${each}`),
  ];
  for (const path of paths) await record('products', 'GET', `/v1/${path}`);

  for (const service of ['options', 'products'] as const) {
    await system[service].stop();
    await backup({
      url: system.servers.mongo.url,
      database: system.database(service).databaseName,
      file: `${folder}/${service}.backup.gz`,
    });
  }
  writeFileSync(`${folder}/exchanges.json`, JSON.stringify(exchanges, null, 2));
} finally {
  await system.stop();
}
