import { expect } from '@jest/globals';

export const option = (id, more = {}) => ({ id, name: id, ...more });
export const group = (id, options = [], more = {}) => ({ id, name: id, min: 0, max: 1, options, ...more });
export const needs = (...anyOf) => ({ requires: [{ anyOf }] });
export const file = (groups, rules = []) => ({ format: 1, groups, rules });

export const os = group('os', [option('windows', { name: 'Windows' }), option('linux', { name: 'Linux' })]);
export const database = group('database', [
  option('mysql', { name: 'MySQL', ...needs('os:windows', 'os:linux') }),
  option('mssql', { name: 'MS-SQL', ...needs('os:windows') }),
]);
export const extras = group('extras', [option('backup'), option('rdp', { excludes: ['os:linux'] })], {
  max: 2,
});
export const backedUp = { id: 'backed-up', assert: { if: 'database:*', then: 'extras:backup' } };
export const supported = {
  id: 'supported',
  message: 'Not supported.',
  table: {
    groups: ['os', 'database'],
    allow: [
      ['windows', '*'],
      ['linux', ['mysql', null]],
    ],
  },
};
export const story = file([os, database, extras], [backedUp, supported]);

/** Calls such as `call('PATCH /groups/os', { name }, { 'If-Match': etag })`, on the first replica or another. */
export function caller(system, replica = 0) {
  return async (endpoint, body = undefined, headers = {}) => {
    const [method, path] = endpoint.split(' ');
    const reply = await system.replicas.options[replica].request(method, `/v1${path}`, { body, headers });
    return { ...reply, etag: reply.headers.etag, revision: Number(reply.headers['catalog-revision']) };
  };
}

/** Makes the catalog hold just this, in this order. */
export async function reset(call, catalog = story) {
  for (const step of [file([]), catalog])
    expect(await call('POST /imports?prune=true', step)).toMatchObject({ status: 200 });
}

export const refusal = (status, code, fields = {}) => ({ status, body: { code, ...fields } });
export const placesIn = (reply) => reply.body.errors.map(({ code, path }) => `${code} ${path}`);
