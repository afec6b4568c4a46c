import { beforeAll, expect, test } from '@jest/globals';
import { projectPath, useSystem } from '../support/index.js';

const system = useSystem();
const validate = async (product, ...selections) =>
  (await system.checkoutClient.validate({ product, body: { selections } })).body;
const codes = async (...request) => (await validate(...request)).violations.map(({ code }) => code).sort();
const named = (...ids) => ids.map((id) => ({ id, name: id }));

beforeAll(async () => {
  await system.load(projectPath('examples', 'server.json'));
  await system.load({
    format: 1,
    groups: [
      {
        id: 'constructor',
        name: 'Toppings',
        max: 3,
        options: [
          ...named('toString', 'valueOf'),
          { id: 'nuts', name: 'Nuts', excludes: ['constructor:toString'] },
          { id: 'old', name: 'Old', retired: true },
        ],
      },
      { id: 'cone', name: 'Cone', min: 1, options: named('small', 'large') },
    ],
    rules: [
      {
        id: 'room',
        message: 'Nuts need a large cone.',
        assert: { if: 'constructor:nuts', then: 'cone:large' },
      },
    ],
    products: [
      { id: 'constructor', name: 'Cup', offers: [{ group: 'constructor' }] },
      { id: 'ice', name: 'Ice', offers: [{ group: 'constructor', max: 2 }, { group: 'cone' }] },
    ],
  });
});

test('the founding story, through both services', async () => {
  expect(await codes('server', 'database:mysql', 'os:windows')).toEqual([]);
  expect(await codes('server', 'database:mysql', 'os:linux')).toEqual([]);
  expect(await codes('server', 'database:mssql', 'os:linux')).toEqual(['OPTION_DEPENDENCIES_MISSING']);
  expect(await codes('server', 'database:mssql')).toEqual(['OPTION_DEPENDENCIES_MISSING']);
  expect(await codes('server', 'os:windows', 'os:linux')).toEqual(['TOO_MANY_SELECTIONS']);
  const { status, body } = await system.options.request('DELETE', '/v1/groups/os/options/windows');
  expect([status, body.code, body.usedBy.options.sort()]).toEqual([
    409,
    'OPTION_IN_USE',
    ['database:mssql', 'database:mysql'],
  ]);
  expect(body.detail).toMatch(/MS-SQL.*MySQL|MySQL.*MS-SQL/);
});

test('a product of optional groups is valid with nothing chosen, and ids such as constructor work', async () => {
  expect(await validate('constructor')).toMatchObject({ valid: true, violations: [] });
  expect(
    await codes('constructor', 'constructor:toString', 'constructor:valueOf', 'constructor:valueOf'),
  ).toEqual([]);
});

test('a multi-select option obeys exclusions', async () => {
  expect(await codes('constructor', 'constructor:toString', 'constructor:nuts')).toEqual([
    'OPTIONS_EXCLUDED',
  ]);
});

test('every violation is listed', async () => {
  expect(
    await codes(
      'ice',
      'constructor:toString',
      'constructor:nuts',
      'constructor:valueOf',
      'constructor:old',
      'os:linux',
    ),
  ).toEqual([
    'OPTIONS_EXCLUDED',
    'OPTION_RETIRED',
    'RULE_VIOLATED',
    'TOO_FEW_SELECTIONS',
    'TOO_MANY_SELECTIONS',
    'UNEXPECTED_OPTION',
  ]);
});

test.each([
  [{ selections: [''] }, '/selections/0'],
  [{ selections: [], selection: [] }, '/selection'],
  [{ selections: 'os:linux' }, '/selections'],
  [{}, '/selections'],
])('%j is a 400 that names %s', async (body, path) => {
  const reply = await system.products.request('POST', '/v1/products/server/validate', { body });
  expect([reply.status, reply.body.errors[0].path]).toEqual([400, path]);
});

test.each(['validate', 'evaluate', 'complete'])(
  '%s refuses a currency that the product has no prices in',
  async (question) => {
    for (const product of ['server', 'ice']) {
      const reply = await system.products.request('POST', `/v1/products/${product}/${question}`, {
        body: { selections: [], currency: 'JPY' },
      });
      expect([reply.status, reply.body.code]).toEqual([422, 'UNKNOWN_CURRENCY']);
    }
  },
);

test('the form is cached by its ETag until something in it changes, and follows the language', async () => {
  const form = (headers) => system.products.request('GET', '/v1/products/ice/form', { headers });
  const { etag } = (await form()).headers;
  expect((await form({ 'If-None-Match': etag })).status).toBe(304);
  const { catalogRevision } = await system.optionsClient.updateGroup({
    group: 'cone',
    body: { name: 'Wafer', translations: { de: { name: 'Waffel' } } },
  });
  const renamed = await form({ 'If-None-Match': etag, 'Catalog-Revision': `${catalogRevision}` });
  expect(renamed.body.groups[1].name).toBe('Wafer');
  const german = await form({ 'If-None-Match': renamed.headers.etag, 'Accept-Language': 'fr, de-AT;q=0.8' });
  expect(german.body.groups.map(({ name }) => name)).toEqual(['Toppings', 'Waffel']);
  expect(german.headers.vary).toContain('Accept-Language');
});
