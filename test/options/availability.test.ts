import { beforeEach, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { caller, placesIn, refusal, reset, story } from './catalogs.js';

const system = useSystem({ products: 0 });
const call = caller(system);
const LINUX = '/groups/os/options/linux';
const stockOf = async (path) => (await call(`GET ${path}/availability`)).body;

beforeEach(() => reset(call));

test('availability has an ETag of its own', async () => {
  const [details, stock] = [await call(`GET ${LINUX}`), await call(`GET ${LINUX}/availability`)];
  expect(stock.body).toEqual({ inStock: true });
  const put = (body) => call(`PUT ${LINUX}/availability`, body, { 'If-Match': stock.etag });
  expect(await put({ leadTimeDays: 3 })).toMatchObject({
    status: 200,
    body: { inStock: true, leadTimeDays: 3 },
  });
  expect(await put({ inStock: false })).toMatchObject(refusal(412, 'VERSION_CONFLICT'));
  const renamed = await call(`PATCH ${LINUX}`, { name: 'Debian' }, { 'If-Match': details.etag });
  expect(renamed.body).toMatchObject({ name: 'Debian', availability: { leadTimeDays: 3 } });
});

test('many options change as one revision, or not at all', async () => {
  const { revision } = await call('GET /catalog');
  const soldOut = { 'os:linux': { inStock: false }, 'extras:rdp': { inStock: false }, 'os:windows': {} };
  const refused = await call('POST /availability', { ...soldOut, 'OS:linux': {}, 'os:beos': {} });
  expect(placesIn(refused)).toEqual(['UNKNOWN_REFERENCE /OS:linux', 'UNKNOWN_REFERENCE /os:beos']);
  expect((await call('POST /availability', soldOut)).body).toEqual({
    catalogRevision: revision + 1,
    changes: ['os:linux', 'extras:rdp'].map((id) => ({
      kind: 'option',
      id,
      action: 'updated',
      fields: ['availability'],
    })),
  });
});

test('an import that is silent on stock keeps it, and a revert brings back what was', async () => {
  const { revision } = await call('GET /catalog');
  await call(`PUT ${LINUX}/availability`, { inStock: false });
  expect((await call('POST /imports', story)).body.changes).toEqual([]);
  expect(await stockOf(LINUX)).toEqual({ inStock: false });
  await call(`POST /revisions/${revision}/revert`);
  expect(await stockOf(LINUX)).toEqual({ inStock: true });
});

test.each([
  [{ from: '2027-01-01' }, '/from'],
  [{ from: '2027-01-01T00:00:00' }, '/from'],
  [{ from: '2027-01-01T01:00:00Z', until: '2027-01-01T02:00:00+01:00' }, '/until'],
])('%j is refused', async (body, path) => {
  expect(placesIn(await call(`PUT ${LINUX}/availability`, body))).toEqual([`INVALID_REQUEST ${path}`]);
});
