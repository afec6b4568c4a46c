import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { useSystem } from '../support/index.js';

const system = useSystem({ options: 0, products: 0 });
const [ours, theirs] = [await generateKeyPair('ES256'), await generateKeyPair('ES256')];
const claims = {
  iss: 'https://id.example',
  aud: 'configurator',
  sub: 'catalog-team',
  scope: 'openid admin',
  exp: Date.now() / 1000 + 3600,
};
const sign = (changes, key = ours) =>
  new SignJWT({ ...claims, ...changes }).setProtectedHeader({ alg: 'ES256' }).sign(key.privateKey);

const keys = JSON.stringify({ keys: [await exportJWK(ours.publicKey)] });
const issuer = createServer((request, response) =>
  response.writeHead(request.url === '/keys' ? 200 : 500).end(keys),
);
const trusting = (path) =>
  system.addReplica('options', {
    JWKS_URL: `http://127.0.0.1:${issuer.address().port}${path}`,
    JWT_ISSUER: claims.iss,
    JWT_AUDIENCE: claims.aud,
  });

beforeAll(async () => {
  await once(issuer.listen(0, '127.0.0.1'), 'listening');
  await trusting('/keys');
});
afterAll(() => void issuer.close());

test("an admin's JWT may write, and the history names its subject", async () => {
  const created = await system.options.request('POST', '/v1/groups', {
    token: await sign({}),
    body: { id: 'os', name: 'OS' },
  });
  expect(created.status).toBe(201);
  expect((await system.optionsClient.listRevisions()).body.items[0].actor).toBe('catalog-team');
});

test.each([
  ['has its scopes as a list', () => sign({ scope: undefined, scp: ['admin'] }), 200],
  ['has the checkout scope', () => sign({ scope: 'checkout' }), 403],
  ['has a scope that only contains "admin"', () => sign({ scope: 'not-admin' }), 403],
  ['has expired', () => sign({ exp: 1000 }), 401],
  ['never expires', () => sign({ exp: undefined }), 401],
  ['is for another audience', () => sign({ aud: 'other' }), 401],
  ['is from another issuer', () => sign({ iss: 'https://other.example' }), 401],
  ['is signed with another key', () => sign({}, theirs), 401],
  ['is not signed', () => new UnsecuredJWT(claims).encode(), 401],
])('a JWT that %s', async (_, token, status) => {
  expect((await system.options.request('GET', '/v1/groups', { token: await token() })).status).toBe(status);
});

test('while the keys cannot be fetched a JWT gets 503, and static tokens go on', async () => {
  const cutOff = await trusting('/broken');
  expect((await cutOff.request('GET', '/v1/groups', { token: await sign({}) })).body.code).toBe(
    'AUTH_UNAVAILABLE',
  );
  expect((await cutOff.request('GET', '/v1/groups')).status).toBe(200);
});
