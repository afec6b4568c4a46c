// SEED picks other requests, and ROUNDS sends more of them to each route.
import { optionsApi, problemSchema, productsApi, statusOf } from '@configurator/contracts';
import { beforeAll, describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { eventually, useSystem } from '../support/index.js';
import { spoilings } from './bad-requests.js';
import { draft, parameters, samples } from './samples.js';
import { shop } from './shop.js';

const SEED = Number(process.env.SEED ?? 1);
const ROUNDS = Number(process.env.ROUNDS ?? 15);

const system = useSystem();
let configuration;

/** Waits out a product that is being compiled; any other 5xx is a failure. */
function send(service, endpoint, request = {}) {
  const values = { ...parameters, configuration, ...request.parameters };
  const [method, path] = endpoint.replace(/\{(\w+)\}/g, (_, name) => values[name]).split(' ');
  return eventually(async () => {
    const reply = await system[service].request(method, path + (request.query ?? ''), request);
    return reply.body?.code !== 'PRODUCT_COMPILING' && reply;
  });
}

function expectOrderly(reply, route, request) {
  const schema = reply.status < 300 ? route.reply : problemSchema;
  const faults = [
    reply.status >= 500 && reply.text,
    reply.status !== 304 && schema?.safeParse(reply.body).error?.message,
    reply.status >= 400 && statusOf(reply.body.code) !== reply.status && 'The code has another status.',
  ].filter(Boolean);
  const sent = JSON.stringify(request).slice(0, 2_000);
  expect({ sent, faults }).toEqual({ sent, faults: [] });
}

/** What a write left behind must not trip up those who read it. */
async function readEverything(revision) {
  const headers = { 'Catalog-Revision': String(revision) };
  for (const name of [
    'getForm',
    'getAnalysis',
    'evaluate',
    'complete',
    'getConfiguration',
    'exportProducts',
  ]) {
    const request = { ...samples.products[name], headers };
    expectOrderly(await send('products', productsApi.endpoints[name], request), productsApi.routes[name], {
      name,
    });
  }
}

async function startDraft() {
  configuration = (await system.checkoutClient.createConfiguration({ body: draft })).body.id;
}

async function undo(service, endpoint, reply) {
  if (endpoint.includes('/configurations')) return startDraft();
  await readEverything(reply.headers['catalog-revision'] ?? 0);
  const { catalogRevision } =
    service === 'options'
      ? await system.optionsClient.revertCatalog({ revision: '1' })
      : await system.productsClient.importProducts({ body: shop, query: { prune: true } });
  await system.productsClient.getForm({ product: 'server', catalogRevision });
}

beforeAll(async () => {
  await system.load(shop);
  await startDraft();
});

describe.each([
  ['options', optionsApi],
  ['products', productsApi],
])('the %s service', (service, api) => {
  test.each(Object.entries(api.endpoints))(
    '%s (%s) answers bad requests in good order',
    async (name, endpoint) => {
      const route = api.routes[name];
      const sample = samples[service][name] ?? {};
      const attempt = async (spoiling) => {
        const request = {
          ...sample,
          ...spoiling,
          parameters: { ...sample.parameters, ...spoiling.parameters },
        };
        const reply = await send(service, endpoint, request);
        expectOrderly(reply, route, spoiling);
        if (reply.status < 300 && !endpoint.startsWith('GET') && !route.question)
          await undo(service, endpoint, reply).catch((error) => {
            throw new Error(`After ${JSON.stringify(spoiling).slice(0, 2_000)}: ${error.message}`);
          });
        return reply;
      };
      expect((await attempt({})).body?.detail).toBeUndefined();

      const seed = SEED * 1_000 + Object.keys(api.endpoints).indexOf(name);
      const numRuns = route.body ? ROUNDS * 3 : ROUNDS;
      const statuses = [];
      for (const spoiling of fc.sample(spoilings(endpoint, route, sample), { seed, numRuns, unbiased: true }))
        statuses.push((await attempt(spoiling)).status);
      expect(statuses).toContain(400);
    },
    300_000,
  );
});

test('neither service logged an error or crashed', async () => {
  for (const service of [system.options, system.products]) {
    await service.ready();
    // A request is logged after its reply, so the log is whole only once the process has ended.
    await service.stop();
    expect(service.logs.filter(({ level }) => level >= 50)).toEqual([]);
  }
});
