import { beforeEach, describe, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import {
  backedUp,
  caller,
  database,
  file,
  group,
  needs,
  option,
  os,
  placesIn,
  refusal,
  reset,
  story,
  supported,
} from './catalogs.js';

const system = useSystem({ products: 0 });
const call = caller(system);
const WINDOWS = '/groups/os/options/windows';
const MSSQL = '/groups/database/options/mssql';

beforeEach(() => reset(call));

test('each write makes one revision, and says which', async () => {
  const { revision } = await call('GET /catalog');
  const writes = [
    ['POST /groups', { id: 'constructor', name: 'Maker' }, 201],
    ['PATCH /groups/constructor', { description: 'Who makes it' }, 200],
    ['POST /groups/constructor/options', option('toString'), 201],
    ['PATCH /groups/constructor/options/toString', { name: 'Text', retired: true }, 200],
    ['PUT /groups/constructor/options/toString/requirements', needs('os:linux'), 200],
    ['PUT /rules/constructor', { assert: 'constructor:toString' }, 201],
    ['PUT /rules/constructor', { assert: 'constructor:*' }, 200],
    ['DELETE /rules/constructor', undefined, 204],
    ['DELETE /groups/constructor/options/toString', undefined, 204],
    ['DELETE /groups/constructor', undefined, 204],
  ];
  for (const [index, [endpoint, body, status]] of writes.entries())
    expect(await call(endpoint, body)).toMatchObject({ status, revision: revision + index + 1 });
  expect((await call('GET /catalog')).body).toEqual(story);
});

test('an edit keeps the id, the place and the other fields', async () => {
  await call(`PATCH ${MSSQL}`, { name: 'SQL Server', description: 'Licensed', retired: true });
  await call(`PATCH ${MSSQL}`, { description: null, retired: false });
  const [mysql, mssql] = database.options;
  expect((await call('GET /groups/database')).body.options).toEqual([
    mysql,
    { ...mssql, name: 'SQL Server' },
  ]);
  for (const endpoint of [`PATCH ${MSSQL}`, 'PATCH /groups/os'])
    expect(placesIn(await call(endpoint, { id: 'other' }))).toEqual(['INVALID_REQUEST /id']);
  expect(placesIn(await call('PUT /rules/other', backedUp))).toEqual(['INVALID_REQUEST /id']);
});

test('a write that changes nothing makes no revision and no event', async () => {
  const events = () => system.database('options').collection('outbox').countDocuments();
  const [{ revision }, before] = [await call('GET /catalog'), await events()];
  for (const [endpoint, body] of [
    ['PATCH /groups/os', { max: 1, translations: {} }],
    [`PATCH ${WINDOWS}`, { name: 'Windows', retired: false, description: null }],
    [`PUT ${WINDOWS}/requirements`, {}],
    ['PUT /rules/supported', supported],
    ['POST /imports?prune=true', story],
  ])
    expect(await call(endpoint, body)).toMatchObject({ status: 200, revision });
  expect(await events()).toBe(before);
});

test.each([
  ['POST /groups', os, 409, 'DUPLICATED_GROUP /id'],
  ['POST /groups', group('OS'), 409, 'DUPLICATED_GROUP /id'],
  ['POST /groups', group('new', [option('a'), option('A')]), 409, 'DUPLICATED_OPTION /options/1/id'],
  ['POST /groups/os/options', option('linux'), 409, 'DUPLICATED_OPTION /id'],
  ['POST /groups/os/options', option('LINUX'), 409, 'DUPLICATED_OPTION /id'],
  ['POST /groups/os/options', option('bsd', needs('os:Linux')), 422, 'UNKNOWN_REFERENCE /requires/0/anyOf/0'],
  ['PATCH /groups/os', { min: 2 }, 422, 'INVALID_BOUNDS /min'],
  ['PATCH /groups/os', { max: 2 }, 409, 'GROUP_IN_USE /max'],
  [
    `PUT ${WINDOWS}/requirements`,
    needs('extras:rdp', 'database:mssql'),
    422,
    'REQUIREMENT_CYCLE /requires/0/anyOf/1',
  ],
  [`PUT ${WINDOWS}/requirements`, { excludes: ['os:windows'] }, 422, 'INVALID_REQUIREMENT /excludes/0'],
  [`PUT ${WINDOWS}/requirements`, { excludes: ['OS:linux'] }, 422, 'UNKNOWN_REFERENCE /excludes/0'],
  [`PUT ${WINDOWS}/requirements`, needs(''), 400, 'INVALID_REQUEST /requires/0/anyOf/0'],
  [`PUT ${WINDOWS}/requirements`, { require: [] }, 400, 'INVALID_REQUEST /require'],
  [`PATCH ${WINDOWS}`, { retired: 'yes' }, 400, 'INVALID_REQUEST /retired'],
  ['PUT /rules/Supported', { assert: 'os:*' }, 409, 'DUPLICATED_RULE /id'],
  ['PUT /rules/new', { assert: { not: 'os:constructor' } }, 422, 'UNKNOWN_REFERENCE /assert/not'],
  ['PUT /rules/new', { table: { groups: ['extras'], allow: [] } }, 422, 'INVALID_TABLE /table/groups/0'],
])('%s with %j is refused, at its place', async (endpoint, body, status, place) => {
  const reply = await call(endpoint, body);
  expect([reply.status, ...placesIn(reply)]).toEqual([status, place]);
  expect((await call('GET /catalog')).body).toEqual(story);
});

test('what is not there is named as missing, also in another letter case', async () => {
  for (const [endpoint, code] of [
    ['GET /groups/constructor', 'MISSING_GROUP'],
    ['DELETE /groups/OS', 'MISSING_GROUP'],
    ['GET /groups/os/options/constructor/usages', 'MISSING_OPTION'],
    ['DELETE /groups/os/options/Linux', 'MISSING_OPTION'],
    ['DELETE /rules/SUPPORTED', 'MISSING_RULE'],
  ])
    expect(await call(endpoint)).toMatchObject(refusal(404, code));
});

test('broken JSON, no token and a checkout token are turned away', async () => {
  const headers = { 'Content-Type': 'application/json' };
  const post = (options) => system.options.request('POST', '/v1/groups', { body: group('new'), ...options });
  expect(await post({ body: '{"id": ', headers })).toMatchObject(refusal(400, 'MALFORMED_JSON'));
  expect(await post({ token: null })).toMatchObject(refusal(401, 'UNAUTHENTICATED'));
  expect(await post({ token: system.tokens.checkout })).toMatchObject(refusal(403, 'FORBIDDEN'));
});

describe('deleting', () => {
  test('Windows is refused, with its users by name and id', async () => {
    const usedBy = { options: ['database:mysql', 'database:mssql'], rules: ['supported'], products: [] };
    const reply = await call(`DELETE ${WINDOWS}`);
    expect(reply).toMatchObject(refusal(409, 'OPTION_IN_USE', { option: 'os:windows', usedBy }));
    expect(reply.body.detail).toContain('MySQL (database:mysql), MS-SQL (database:mssql), rule "supported"');
    expect((await call(`GET ${WINDOWS}/usages`)).body).toEqual(usedBy);
  });

  test('a group is refused until the last outside user lets go', async () => {
    await call(`PUT ${MSSQL}/requirements`, { excludes: ['database:mysql'] });
    const usedBy = { options: [], rules: ['backed-up', 'supported'], products: [] };
    expect(await call('DELETE /groups/database')).toMatchObject(refusal(409, 'GROUP_IN_USE', { usedBy }));
    expect((await call('GET /groups/database/usages')).body).toEqual(usedBy);
    await call('DELETE /rules/supported');
    await call('PUT /rules/backed-up', { assert: 'extras:backup' });
    expect(await call('DELETE /groups/database/options/mysql')).toMatchObject(refusal(409, 'OPTION_IN_USE'));
    expect(await call('DELETE /groups/database')).toMatchObject({ status: 204 });
  });
});

describe('If-Match', () => {
  const edits = [
    ['PATCH /groups/database', (name) => ({ name })],
    ['PATCH /groups/database/options/mysql', (name) => ({ name })],
    [`PATCH ${MSSQL}`, (name) => ({ name })],
    [`PUT ${MSSQL}/requirements`, (name) => needs(`extras:${name}`)],
    ['PUT /rules/backed-up', (name) => ({ assert: `extras:${name}` })],
  ];
  const etagOf = async (endpoint) => (await call(endpoint.replace(/^\w+/, 'GET'))).etag;

  test('fails an edit only when that very thing has changed', async () => {
    const etags = await Promise.all(edits.map(([endpoint]) => etagOf(endpoint)));
    for (const [index, [endpoint, body]] of edits.entries()) {
      const first = await call(endpoint, body('backup'), { 'If-Match': etags[index] });
      expect(first).toMatchObject({ status: 200, etag: await etagOf(endpoint) });
      const second = await call(endpoint, body('rdp'), { 'If-Match': etags[index] });
      expect(second).toMatchObject(refusal(412, 'VERSION_CONFLICT'));
    }
  });

  test('does not take a thing made again for the one that was deleted', async () => {
    const deletes = ['DELETE /rules/backed-up', `DELETE ${MSSQL}`, 'DELETE /groups/extras'];
    const requests = [...edits, ...deletes.map((endpoint) => [endpoint, () => undefined])];
    const etags = await Promise.all(requests.map(([endpoint]) => etagOf(endpoint)));
    await reset(call);
    for (const [index, [endpoint, body]] of requests.entries())
      expect(await call(endpoint, body('rdp'), { 'If-Match': etags[index] })).toMatchObject({ status: 412 });
  });
});

test('lists page in the order of creation', async () => {
  await call('POST /groups', group('addons'));
  await call('PATCH /groups/os', { name: 'System' });
  const first = (await call('GET /groups?limit=3')).body;
  const second = (await call(`GET /groups?limit=3&cursor=${first.nextCursor}`)).body;
  expect([...first.items, ...second.items].map(({ id }) => id)).toEqual([
    'os',
    'database',
    'extras',
    'addons',
  ]);
  expect(second.nextCursor).toBeUndefined();
  expect((await call('GET /rules')).body).toEqual({ items: story.rules });
  expect(await call('GET /rules?cursor=os')).toMatchObject(refusal(400, 'INVALID_REQUEST'));
});

test('rule summaries name the groups, however many', async () => {
  const ids = Array.from({ length: 300 }, (_, index) => `g${index}`);
  const wide = { id: 'wide', assert: { any: ids.map((id) => `${id}:*`) } };
  await call(
    'POST /imports',
    file(
      ids.map((id) => group(id)),
      [wide],
    ),
  );
  expect((await call('GET /rule-summaries')).body.items).toEqual([
    { id: 'backed-up', kind: 'assert', groups: ['database', 'extras'] },
    { id: 'supported', message: 'Not supported.', kind: 'allow', groups: ['os', 'database'], rows: 2 },
    { id: 'wide', kind: 'assert', groups: ids },
  ]);
});

test('a cycle is found through a long chain of groups', async () => {
  const link = (index) => group(`g${index}`, [option('o', index > 0 ? needs(`g${index - 1}:o`) : {})]);
  await call('POST /imports', file(Array.from({ length: 100 }, (_, index) => link(index))));
  const { body } = await call('PUT /groups/g0/options/o/requirements', needs('g99:o'));
  expect(body.code).toBe('REQUIREMENT_CYCLE');
  expect(body.cycle).toHaveLength(101);
});
