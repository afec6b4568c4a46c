import { once } from 'node:events';
import { request as rawRequest } from 'node:http';
import { brotliCompressSync, constants, deflateSync, gzipSync } from 'node:zlib';
import { LIMITS } from '@configurator/shared-kernel';
import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';

const system = useSystem();
const MIB = 1024 * 1024;
const outcome = ({ status, body }) => `${status} ${body.code} ${body.path ?? ''}`.trim();
const draft = (body, headers = {}) =>
  system.products.request('POST', '/v1/configurations', { body, headers });
const padded = (bytes) => '{"product":"none"}'.padEnd(bytes);

/** Sends all of a body but its last byte. */
function stall(replica, bytes, extra = {}) {
  const headers = {
    'Content-Length': bytes.length,
    Authorization: `Bearer ${system.tokens.checkout}`,
    ...extra,
  };
  const request = rawRequest(`${replica.url}/v1/configurations`, { method: 'POST', headers, agent: false });
  request.on('error', () => undefined).write(bytes.subarray(0, -1));
  return request;
}

test.each([
  ['gzip', gzipSync],
  ['deflate', deflateSync],
  ['br', (text) => brotliCompressSync(text, { params: { [constants.BROTLI_PARAM_QUALITY]: 1 } })],
])('a %s body is read, small or large, up to the limit', async (encoding, compress) => {
  const send = async (bytes) =>
    outcome(await draft(compress(padded(bytes)), { 'Content-Encoding': encoding }));
  expect([await send(100), await send(MIB), await send(MIB + 1)]).toEqual([
    '404 MISSING_PRODUCT',
    '404 MISSING_PRODUCT',
    '413 BODY_TOO_LARGE',
  ]);
});

test('past a limit the status is 422, with the place', async () => {
  const list = (length, item) => Array(length).fill(item);
  const group = (fields) =>
    system.options.request('POST', '/v1/groups', { body: { id: 'g', name: 'G', ...fields } });
  const prices = [{ currency: 'EUR', base: LIMITS.amount + 1 }];
  const replies = [
    await draft({ product: 'p', inputs: { a: list(100_000, 1) } }),
    await draft({ product: 'p', inputs: { ...list(2_001, 1) } }),
    await draft({ product: 'p', selections: list(LIMITS.selections + 1, 'a:b') }),
    await draft({ product: 'p', inputs: { ['k'.repeat(100_000)]: 1 } }),
    await draft({ product: 'p', inputs: { a: 'x'.repeat(LIMITS.textLength + 1) } }),
    await group({ name: 'x'.repeat(LIMITS.nameLength + 1) }),
    await group({ options: [{}, { excludes: list(LIMITS.tableRows + 1, 1) }] }),
    await system.products.request('PUT', '/v1/products/p', { body: { name: 'P', prices } }),
    await system.options.request('GET', `/v1/groups?limit=${LIMITS.pageSize + 1}`),
  ];
  expect(replies.map(outcome)).toEqual(
    [
      '',
      '/inputs',
      '/selections',
      '/inputs',
      '/inputs/a',
      '/name',
      '/options/1/excludes',
      '/prices/0/base',
      '/limit',
    ].map((path) => `422 LIMIT_EXCEEDED ${path}`.trim()),
  );
});

test('brackets, commas and quotes inside a text count for nothing', async () => {
  const inputs = { a: '\\"[{,:'.repeat(800), b: '\\', c: '['.repeat(300) };
  expect(outcome(await draft({ product: 'none', inputs }))).toBe('404 MISSING_PRODUCT');
});

test('large bodies that stall fill only their own lane, and free it as they end', async () => {
  const stalled = Array.from({ length: 40 }, () => stall(system.products, Buffer.from(padded(MIB))));
  const refused = await new Promise((resolve) =>
    stalled.forEach((request) => request.on('response', resolve)),
  );
  expect([refused.statusCode, refused.headers['retry-after']]).toEqual([429, '1']);
  expect(outcome(await draft(padded(100)))).toBe('404 MISSING_PRODUCT');
  const edit = await system.products.request('PUT', '/v1/products/p', { body: '{"name":"P"}'.padEnd(MIB) });
  expect(edit.status).toBe(201);
  for (const request of stalled) request.destroy();
  await eventually(async () => expect(outcome(await draft(padded(MIB)))).toBe('404 MISSING_PRODUCT'));
});

test('compressed bodies that stall are not inflated, so they take no room', async () => {
  const zipped = gzipSync(padded(MIB));
  const stalled = Array.from({ length: 100 }, () =>
    stall(system.products, zipped, { 'Content-Encoding': 'gzip' }),
  );
  await Promise.all(stalled.map(async (request) => once((await once(request, 'socket'))[0], 'connect')));
  expect(outcome(await draft(padded(MIB)))).toBe('404 MISSING_PRODUCT');
  for (const request of stalled) request.destroy();
});

test('a body that takes too long is refused, and its connection closed', async () => {
  const impatient = await system.addReplica('products', { BODY_TIMEOUT_MS: 200 });
  const [response] = await once(
    stall(impatient, Buffer.from(padded(100)), { Connection: 'keep-alive' }),
    'response',
  );
  expect([response.statusCode, response.headers.connection]).toEqual([408, 'close']);
  response.destroy();
});
