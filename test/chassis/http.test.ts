import { readFileSync } from 'node:fs';
import { request as rawRequest } from 'node:http';
import { gzipSync } from 'node:zlib';
import { LIMITS } from '@configurator/shared-kernel';
import { describe, expect, test } from '@jest/globals';
import { eventually, projectPath, useSystem } from '../support/index.js';

const system = useSystem({ settings: { CORS_ORIGINS: 'https://shop.example', LOG_LEVEL: 'debug' } });
const outcome = ({ status, body }) => `${status} ${body.code}`;

/** Sends the headers of a large body and none of its bytes, so an answer shows that the body was not waited for. */
function announceBody(path, bytes, token) {
  return new Promise((resolve, reject) => {
    const headers = { 'Content-Length': bytes, ...(token && { Authorization: `Bearer ${token}` }) };
    const request = rawRequest(system.options.url + path, { method: 'POST', headers }, (response) => {
      resolve(response.statusCode);
      request.destroy();
    });
    request.on('error', reject).flushHeaders();
  });
}

describe.each(['options', 'products'])('the %s service', (name) => {
  test('wants a token, and the admin scope for admin routes', async () => {
    const ask = (token, path = '/v1/catalog') => system[name].request('GET', path, { token });
    const anonymous = await ask(null);
    expect(anonymous.headers).toMatchObject({
      'content-type': 'application/problem+json',
      'www-authenticate': 'Bearer',
    });
    expect(
      [anonymous, await ask('wrong'), await ask(null, '/v1/nothing'), await ask(system.tokens.checkout)].map(
        outcome,
      ),
    ).toEqual(['401 UNAUTHENTICATED', '401 UNAUTHENTICATED', '401 UNAUTHENTICATED', '403 FORBIDDEN']);
  });

  test('serves probes, metrics and its reference without a token', async () => {
    await system[name].ready();
    await system[name].request('GET', '/v1/groups');
    const get = async (path) => (await system[name].request('GET', path, { token: null })).text;
    expect(await get('/healthz')).toContain('ok');
    expect(await get('/openapi.json')).toContain(`"title":"${name}-management"`);
    expect(await get('/docs')).toContain('/docs/swagger-ui-bundle.js');
    expect(await get('/docs/swagger-ui-bundle.js')).toContain('SwaggerUIBundle');
    const metrics = await get('/metrics');
    expect(metrics).toContain(
      'configurator_http_request_duration_seconds_count{method="GET",route="/v1/groups",status="200"}',
    );
    for (const metric of ['outbox_oldest_age_seconds', 'cache_lag_revisions', 'cache_age_seconds'])
      expect(metrics).toContain(`\nconfigurator_${metric}`);
  });

  test('has the series that alerts count, at 0', async () => {
    const { text } = await system[name].request('GET', '/metrics');
    expect(text).toContain('_count{method="GET",route="/v1/groups",status="500"} 0');
    const alerts = readFileSync(projectPath('monitoring', 'alerts.yml'), 'utf8');
    const absent = alerts.match(/configurator_\w+/g).filter((metric) => !text.includes(`\n${metric}`));
    const compiles = 'configurator_compile_duration_seconds_count';
    expect(absent).toEqual(['configurator_jwks_up', ...(name === 'options' ? [compiles] : [])]);
  });

  test('logs a request under its id, and never a token', async () => {
    const { headers } = await system[name].request('GET', '/v1/groups', {
      headers: { 'X-Request-Id': 'mine-1' },
    });
    expect(headers['x-request-id']).toBe('mine-1');
    const line = await eventually(
      () => system[name].logs.find(({ requestId }) => requestId === 'mine-1') ?? false,
    );
    expect(line).toMatchObject({ route: '/v1/groups', status: 200, actor: 'admin' });
    for (const token of Object.values(system.tokens))
      expect(JSON.stringify(system[name].logs)).not.toContain(token);
  });
});

test.each([
  ['broken JSON', 'POST /v1/groups', { body: '{"id":' }, '400 MALFORMED_JSON'],
  [
    'Latin-1',
    'POST /v1/groups',
    { body: Buffer.from('{"id":"a","name":"é"}', 'latin1') },
    '400 MALFORMED_JSON',
  ],
  ['no body', 'POST /v1/groups', {}, '400 INVALID_REQUEST'],
  [
    'a form',
    'POST /v1/groups',
    { body: 'id=a', headers: { 'Content-Type': 'text/csv' } },
    '415 UNSUPPORTED_MEDIA_TYPE',
  ],
  [
    'false gzip',
    'POST /v1/groups',
    { body: '{}', headers: { 'Content-Encoding': 'gzip' } },
    '400 INVALID_REQUEST',
  ],
  ['a misspelt flag', 'POST /v1/imports?dryrun=true', { body: { format: 1 } }, '400 INVALID_REQUEST'],
  ['a query where none belongs', 'DELETE /v1/groups/a?dryRun=true', {}, '400 INVALID_REQUEST'],
  ['a broken escape', 'GET /v1/groups/%E0', {}, '400 INVALID_REQUEST'],
  ['a wildcard as an id', 'PUT /v1/rules/a.%3E', { body: { assert: { all: [] } } }, '400 INVALID_REQUEST'],
  [
    'a revision in words',
    'GET /v1/groups',
    { headers: { 'Catalog-Revision': 'new' } },
    '400 INVALID_REQUEST',
  ],
  ['another method', 'PUT /v1/groups', {}, '405 METHOD_NOT_ALLOWED'],
  ['another address', 'GET /nothing', {}, '404 NOT_FOUND'],
])('%s is refused clearly', async (_, endpoint, options, expected) => {
  expect(outcome(await system.options.request(...endpoint.split(' '), options))).toBe(expected);
});

test('Allow names HEAD wherever it names GET', async () => {
  expect((await system.options.request('PUT', '/v1/groups')).headers.allow).toBe('GET, HEAD, POST');
  expect((await system.options.request('HEAD', '/v1/groups')).status).toBe(200);
});

test('a body may be gzipped, but not past the limit once decompressed', async () => {
  const send = (text) =>
    system.products.request('POST', '/v1/configurations', {
      body: gzipSync(text),
      headers: { 'Content-Encoding': 'gzip' },
    });
  expect(outcome(await send('\uFEFF{"product":"none"}'))).toBe('404 MISSING_PRODUCT');
  expect(outcome(await send(' '.repeat(LIMITS.bodyBytes + 1)))).toBe('413 BODY_TOO_LARGE');
});

test('auth and the size limit answer before the body is read', async () => {
  expect(await announceBody('/v1/imports', 50_000_000)).toBe(401);
  expect(await announceBody('/v1/imports', LIMITS.catalogBodyBytes + 1, system.tokens.admin)).toBe(413);
});

test('only listed origins may call from a browser', async () => {
  const allowed = async (Origin) => {
    const headers = { Origin, 'Access-Control-Request-Method': 'POST' };
    return (await system.products.request('OPTIONS', '/v1/configurations', { headers, token: null })).headers[
      'access-control-allow-origin'
    ];
  };
  expect([await allowed('https://shop.example'), await allowed('https://other.example')]).toEqual([
    'https://shop.example',
    undefined,
  ]);
});

test('past the rate limit a client gets 429, and another client does not', async () => {
  const limited = await system.addReplica('products', { RATE_LIMIT: 3 });
  const refused = await eventually(async () => {
    const replies = await Promise.all(Array.from({ length: 10 }, () => limited.request('GET', '/v1/groups')));
    return replies.find(({ status }) => status === 429) ?? false;
  });
  expect([refused.body.code, refused.headers['retry-after']]).toEqual(['RATE_LIMITED', '1']);
  expect((await limited.request('GET', '/v1/groups', { token: system.tokens.checkout })).status).toBe(200);
});
