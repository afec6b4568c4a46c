// SEED picks other junk. FULL is how many of a catalog route's lists also get all 64 MiB; every other route's do.
import { optionsApi, productsApi } from '@configurator/contracts';
import { describe, expect, test } from '@jest/globals';
import { wrongBodies } from '../../scripts/src/bench/wrong-bodies.js';
import { useSystem } from '../support/index.js';

const SEED = Number(process.env.SEED ?? 1);
const FULL = Number(process.env.FULL ?? 2);

const system = useSystem({ settings: { NODE_OPTIONS: '--max-old-space-size=512' } });

test('the lists and maps of a schema are found, however deep', () => {
  const names = [...wrongBodies(productsApi.routes.validate, SEED, 0)].map(({ name }) => name.split(',')[0]);
  expect(names).toEqual(expect.arrayContaining(['/', '/selections', '/inputs', '/inputs/en']));
});

describe.each([
  ['options', optionsApi],
  ['products', productsApi],
])('the %s service, with a heap of 512 MB', (service, api) => {
  test.each(Object.entries(api.endpoints).filter(([name]) => api.routes[name].body))(
    'refuses the largest wrong bodies of %s, and briefly',
    async (name, endpoint) => {
      const [method, path] = endpoint.replace(/\{\w+\}/g, 'a').split(' ');
      const route = api.routes[name];
      let sent = 0;
      for (const wrong of wrongBodies(route, SEED, route.large ? FULL : Infinity)) {
        const headers = { 'Content-Encoding': 'gzip' };
        const { body, text } = await system[service].request(method, path, { body: wrong.gzipped, headers });
        expect([wrong.name, body.code, Buffer.byteLength(text) < 1_000_000]).toEqual([
          wrong.name,
          expect.stringMatching(/^(INVALID_REQUEST|LIMIT_EXCEEDED)$/),
          true,
        ]);
        expect(body.errors.length).toBeGreaterThan(0);
        sent++;
      }
      expect(sent).toBeGreaterThan(0);
    },
    600_000,
  );
});
