import { randomBytes } from 'node:crypto';
import { beforeEach, describe, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import {
  backedUp,
  caller,
  database,
  extras,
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

const system = useSystem({ products: 0, settings: { NAMED_TOKENS: 'robot:admin:token-of-robot' } });
const call = caller(system);
const exported = async (query = '') => (await call(`GET /catalog${query}`)).body;
const [windows, linux] = os.options;

beforeEach(() => reset(call));

describe('an import', () => {
  const edited = { ...os, name: 'System', options: [linux, { ...windows, retired: true }, option('bsd')] };
  const change = file([edited, extras, group('disk')], [{ ...backedUp, message: 'Back up.' }]);
  const changes = [
    { kind: 'group', id: 'os', action: 'updated', fields: ['name', 'order'] },
    { kind: 'option', id: 'os:windows', action: 'updated', fields: ['retired'] },
    { kind: 'option', id: 'os:bsd', action: 'created' },
    { kind: 'group', id: 'disk', action: 'created' },
    { kind: 'rule', id: 'backed-up', action: 'updated', fields: ['message'] },
  ];

  test('changes what it names as one revision, and says what it leaves to the other service', async () => {
    const { revision } = await call('GET /catalog');
    const { body } = await call('POST /imports', { ...change, products: [{ id: 'server', name: 'Server' }] });
    expect(body).toMatchObject({
      catalogRevision: revision + 1,
      changes,
      ignored: { sections: ['products'] },
    });
    expect(await exported()).toEqual(
      file([edited, database, extras, group('disk')], [...change.rules, supported]),
    );
  });

  test('as a dry run changes nothing, and says that nobody told the effect on products', async () => {
    const { revision } = await call('GET /catalog');
    const { body } = await call('POST /imports?dryRun=true', change);
    expect(body).toMatchObject({
      catalogRevision: revision,
      dryRun: true,
      changes,
      impact: { answered: false },
    });
    expect(body.impact.message).toContain('The products service gave no answer');
    expect(await call('GET /catalog')).toMatchObject({ revision, body: story });
  });

  test("with a dry run's ETag goes ahead only on the catalog that was tried", async () => {
    const { etag } = await call('POST /imports?dryRun=true', change);
    const applied = await call('POST /imports', change, { 'If-Match': etag });
    expect(applied).toMatchObject({ status: 200, etag: (await call('GET /catalog')).etag });
    expect(await call('POST /imports', story, { 'If-Match': etag })).toMatchObject({ status: 412 });
  });

  test('that fails reports all its problems and changes nothing', async () => {
    const groups = [
      group('fine', [option('a')]),
      { ...os, max: 2, options: [{ ...linux, ...needs('database:mysql') }] },
      group('Extras', [option('a', needs('nowhere:b'))], { min: 3 }),
    ];
    for (const query of ['', '?dryRun=true'])
      expect(
        placesIn(await call(`POST /imports${query}`, file(groups, [{ id: 'r', assert: 'fine:b' }]))),
      ).toEqual([
        'DUPLICATED_GROUP /groups/2/id',
        'INVALID_BOUNDS /groups/2/min',
        'OPTION_IN_USE /groups/1/options',
        'GROUP_IN_USE /groups/1/max',
        'UNKNOWN_REFERENCE /groups/2/options/0/requires/0/anyOf/0',
        'REQUIREMENT_CYCLE /groups/1/options/0/requires/0/anyOf/0',
        'UNKNOWN_REFERENCE /rules/0/assert',
      ]);
    expect(await exported()).toEqual(story);
  });

  test('with prune deletes what the file lacks, but nothing in use', async () => {
    const refused = await call('POST /imports?prune=true', file([database]));
    expect(refused).toMatchObject(refusal(409, 'GROUP_IN_USE', { group: 'os', usedBy: { rules: [] } }));
    const respelt = file([os, group('Extras')]);
    expect(await call('POST /imports?prune=true', respelt)).toMatchObject({ status: 200 });
    expect(await exported()).toEqual(respelt);
  });

  test.each([
    [{ products: [] }, story],
    [{ rules: [backedUp] }, file(story.groups, [backedUp])],
    [{ groups: [os] }, file([os])],
  ])('with prune of %j spares what the file says nothing about', async (sections, left) => {
    await call('POST /imports?prune=true', { format: 1, ...sections });
    expect(await exported()).toEqual(left);
  });

  test('refuses a group that no document could hold', async () => {
    const bulky = (_, index) => option(`o${index}`, { description: randomBytes(3_750).toString('base64') });
    const reply = await call('POST /imports', file([group('bulky', Array.from({ length: 3_500 }, bulky))]));
    expect(reply).toMatchObject(refusal(422, 'LIMIT_EXCEEDED'));
    expect(await exported()).toEqual(story);
  });

  test('protects each option of a rule that names more than one index entry holds', async () => {
    const ids = Array.from({ length: 5_500 }, (_, index) => `o${index}`);
    const groups = ['a', 'b'].map((id) =>
      group(
        id,
        ids.map((each) => option(each)),
      ),
    );
    const any = groups.flatMap(({ id }) => ids.map((each) => `${id}:${each}`));
    await call('POST /imports', file(groups, [{ id: 'wide', assert: { any } }]));
    expect((await call('GET /groups/b/options/o5499/usages')).body.rules).toEqual(['wide']);
    for (const gone of ['o0', 'o5499']) {
      const rest = groups[1]!.options.filter(({ id }) => id !== gone);
      const { errors } = (await call('POST /imports', file([group('b', rest)]))).body;
      expect(errors).toMatchObject([{ code: 'OPTION_IN_USE', option: `b:${gone}` }]);
    }
  });
});

describe('history', () => {
  test('says who changed what, newest first', async () => {
    const many = Array.from({ length: 25 }, (_, index) => group(`g${index}`));
    const { revision } = await call('POST /imports', file(many));
    await system.options.request('PATCH', '/v1/groups/os/options/linux', {
      body: { name: 'Debian' },
      token: 'token-of-robot',
    });
    const { items, nextCursor } = (await call('GET /revisions?limit=2')).body;
    expect(items).toMatchObject([
      { revision: revision + 1, actor: 'robot', summary: 'Changed name of option os:linux' },
      { revision, actor: 'admin', summary: 'Import: 25 groups created', changeCount: 25 },
    ]);
    expect(items[1].changes).toHaveLength(20);
    expect((await call(`GET /revisions/${revision}`)).body.changes).toHaveLength(25);
    expect((await call(`GET /revisions?cursor=${nextCursor}`)).body.items[0].revision).toBe(revision - 1);
  });

  test('a revert brings back the catalog and its order, as a new revision', async () => {
    const { revision } = await call('GET /catalog');
    const later = file([group('disk'), group('extras')]);
    await call('POST /imports?prune=true', later);
    const rehearsed = await call(`POST /revisions/${revision}/revert?dryRun=true`);
    const reverted = await call(`POST /revisions/${revision}/revert`);
    expect(reverted).toMatchObject({ revision: revision + 2, body: { changes: rehearsed.body.changes } });
    expect(await exported()).toEqual(story);
    expect(await exported(`?revision=${revision + 1}`)).toEqual(file(later.groups.toReversed()));
    expect((await call(`GET /revisions/${revision + 2}`)).body.summary).toMatch(
      `Revert to revision ${revision}:`,
    );
  });

  test('begins empty, and has nothing ahead of today', async () => {
    const next = (await call('GET /catalog')).revision + 1;
    expect(await exported('?revision=0')).toEqual(file([]));
    for (const endpoint of [
      `GET /catalog?revision=${next}`,
      `GET /revisions/${next}`,
      `POST /revisions/${next}/revert`,
    ])
      expect(await call(endpoint)).toMatchObject(refusal(404, 'MISSING_REVISION'));
    expect(await call('GET /revisions/1e3')).toMatchObject(refusal(400, 'INVALID_REQUEST'));
  });
});
