import { once } from 'node:events';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose';
import { eventually, useSystem } from '../support/index.js';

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
const served = new Set(['/keys', '/flaky']);
const fetched = [];
const issuer = createServer((request, response) => {
  fetched.push(request.url);
  response.writeHead(served.has(request.url) ? 200 : 500).end(keys);
});
const trusting = (path, settings = {}) =>
  system.addReplica('options', {
    JWKS_URL: `http://127.0.0.1:${issuer.address().port}${path}`,
    JWT_ISSUER: claims.iss,
    JWT_AUDIENCE: claims.aud,
    ...settings,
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
  ['has the shopper scope', () => sign({ scope: 'shopper' }), 403],
  ['has an object as its subject', () => sign({ sub: { id: 1 } }), 401],
  ['has no audience', () => sign({ aud: undefined }), 401],
  ['has expired', () => sign({ exp: 1000 }), 401],
  ['never expires', () => sign({ exp: undefined }), 401],
  ['is for another audience', () => sign({ aud: 'other' }), 401],
  ['is from another issuer', () => sign({ iss: 'https://other.example' }), 401],
  ['is signed with another key', () => sign({}, theirs), 401],
  ['is not signed', () => new UnsecuredJWT(claims).encode(), 401],
])('a JWT that %s', async (_, token, status) => {
  expect((await system.options.request('GET', '/v1/groups', { token: await token() })).status).toBe(status);
});

const statusAt = async (replica, changes) =>
  (await replica.request('GET', '/v1/groups', { token: await sign(changes) })).status;

test('a subject that is a number is stored as a text', async () => {
  const token = await sign({ sub: 42 });
  await system.options.request('POST', '/v1/groups', { token, body: { id: 'disk', name: 'Disk' } });
  expect((await system.optionsClient.listRevisions()).body.items[0].actor).toBe('42');
});

test('a database in which a number was stored as the subject is read and written', async () => {
  await system
    .database('options')
    .collection('revisions')
    .updateMany({}, { $set: { actor: 7 } });
  await system.optionsClient.createGroup({ body: { id: 'later', name: 'Later' } });
  expect((await system.optionsClient.listRevisions()).body.items.map(({ actor }) => actor)).toEqual([
    'admin',
    '7',
    '7',
  ]);
  expect((await system.optionsClient.exportCatalog()).body.groups).toHaveLength(3);
});

test("scopes and the audience are read from the provider's own claims, under its own names", async () => {
  const replica = await trusting('/keys', {
    JWT_SCOPE_CLAIMS: 'roles, realm_access.roles, https://shop.example/permissions',
    JWT_ADMIN_SCOPE: 'configurator/admin',
    JWT_AUDIENCE_CLAIM: 'client_id',
  });
  const status = (changes) => statusAt(replica, { aud: undefined, client_id: claims.aud, ...changes });
  const roles = ['other', 'configurator/admin'];
  expect(await status({ roles })).toBe(200);
  expect(await status({ realm_access: { roles } })).toBe(200);
  expect(await status({ 'https://shop.example/permissions': roles.join(' ') })).toBe(200);
  expect(await status({ roles: ['admin'], scope: 'configurator/admin', realm_access: null })).toBe(403);
  expect(await status({ roles, client_id: 'other', aud: claims.aud })).toBe(401);
});

test('without keys a JWT gets 503, the log says why, and not every request asks for them', async () => {
  const cutOff = await trusting('/broken');
  const token = await sign({});
  const replies = await Promise.all(
    Array.from({ length: 20 }, () => cutOff.request('GET', '/v1/groups', { token })),
  );
  expect(new Set(replies.map(({ body }) => body.code))).toEqual(new Set(['AUTH_UNAVAILABLE']));
  for (let request = 0; request < 20; request++) await statusAt(cutOff, {});
  expect(fetched.filter((path) => path === '/broken').length).toBeLessThan(15);
  await eventually(() => cutOff.logs.some(({ err }) => err?.message === 'JWKS_URL answered 500.'));
  expect((await cutOff.request('GET', '/v1/groups')).status).toBe(200);
});

test('the last keys serve while the provider is away', async () => {
  const replica = await trusting('/flaky', { JWKS_REFRESH_SECONDS: 1 });
  expect(await statusAt(replica, {})).toBe(200);
  served.delete('/flaky');
  await eventually(async () => {
    await statusAt(replica, {});
    expect((await replica.request('GET', '/metrics')).text).toContain('\nconfigurator_jwks_up 0');
  });
  expect(await statusAt(replica, {})).toBe(200);
});
