import { beforeAll, expect, test } from '@jest/globals';
import { projectPath, useSystem } from '../support/index.js';

const system = useSystem();
const ask = async (question, product, body, more) =>
  (await system.checkoutClient[question]({ product, body, ...more })).body;
const pair = (id, min) => ({
  id,
  name: id.toUpperCase(),
  min,
  options: [1, 2].map((number) => ({ id: `${id}${number}`, name: `${id.toUpperCase()}${number}` })),
});

beforeAll(async () => {
  await system.load(projectPath('examples', 'server.json'));
  await system.load({
    format: 1,
    groups: [pair('a', 1), pair('b', 1), pair('c', 0)],
    rules: [
      {
        id: 'matching',
        table: {
          groups: ['a', 'b'],
          allow: [
            ['a1', 'b1'],
            ['a2', 'b2'],
          ],
        },
      },
    ],
    products: [
      {
        id: 'pairs',
        name: 'Pairs',
        offers: [{ group: 'a', default: ['a2'] }, { group: 'b' }, { group: 'c' }],
        prices: [{ currency: 'EUR', base: 100, options: { 'a:a2': 10, 'b:b2': 5, 'c:c1': -20 } }],
      },
      {
        id: 'alone',
        name: 'Alone',
        offers: [{ group: 'a' }],
        prices: [
          { currency: 'EUR', options: { 'a:a1': 5 } },
          { currency: 'USD', options: { 'a:a2': 5 } },
        ],
      },
    ],
  });
});

test('a blocked option says why, in words for a shopper', async () => {
  expect(
    await ask('explain', 'server', { selections: ['os:linux'], option: 'database:mssql' }),
  ).toMatchObject({
    state: 'blocked',
    selections: ['os:linux'],
    message: 'MS-SQL needs Windows, and you chose Linux.',
  });
});

test('selections without a completion come with their conflict', async () => {
  const { consistent, conflict } = await ask('evaluate', 'pairs', { selections: ['c:c1', 'a:a1', 'b:b2'] });
  expect([consistent, conflict.selections]).toEqual([false, ['a:a1', 'b:b2']]);
  expect(conflict.reasons).toContainEqual(expect.objectContaining({ rule: 'matching' }));
});

test('a repair to A2 drops B1 and nothing unrelated', async () => {
  const { selections, dropped } = await ask('repair', 'pairs', {
    selections: ['c:c1', 'a:a1', 'b:b1'],
    option: 'a:a2',
  });
  expect([selections, dropped]).toEqual([
    ['c:c1', 'a:a2'],
    ['a:a1', 'b:b1'],
  ]);
});

test('prices count what a choice forces', async () => {
  const { options, price, complete } = await ask('evaluate', 'pairs', { selections: ['a:a1'] });
  expect([complete, options['b:b1'].state, price.total, price.from]).toEqual([true, 'implied', 100, 80]);
  expect([options['a:a2'].priceDelta, options['c:c2'].priceDelta, options['c:c1'].priceDelta]).toEqual([
    15, 20, 0,
  ]);
});

test('a completion follows the defaults or the price, and the count is exact', async () => {
  const finished = async (prefer) =>
    (await ask('complete', 'pairs', { selections: [], prefer })).selections.sort();
  expect([await finished('defaults'), await finished('cheapest')]).toEqual([
    ['a:a2', 'b:b2'],
    ['a:a1', 'b:b1', 'c:c1'],
  ]);
  expect((await ask('count', 'pairs', { selections: [] })).count).toBe('6');
});

test('where no default decides, a completion takes the cheaper option', async () => {
  const finished = async (currency) =>
    (await ask('complete', 'alone', { selections: [], currency })).selections;
  expect([await finished('EUR'), await finished('USD')]).toEqual([['a:a2'], ['a:a1']]);
});

test('a dry run that retires Windows reports that MS-SQL dies, and changes nothing', async () => {
  const { body: file, catalogRevision } = await system.optionsClient.exportCatalog();
  file.groups[0].options.find(({ id }) => id === 'windows').retired = true;
  const { impact } = (await system.optionsClient.importCatalog({ body: file, query: { dryRun: true } })).body;
  expect(impact).toMatchObject({
    answered: true,
    products: [
      {
        product: 'server',
        dying: expect.arrayContaining(['database:mssql']),
        before: { count: '6' },
        after: { count: '3', sellable: true },
      },
    ],
  });
  expect((await system.optionsClient.exportCatalog()).catalogRevision).toBe(catalogRevision);
  expect((await ask('getAnalysis', 'server')).dead).toEqual([]);
});

test('the analysis explains dead options, rules that do not apply, and a product that cannot be sold', async () => {
  expect((await ask('getAnalysis', 'alone')).inapplicableRules).toEqual([
    { rule: 'matching', missingGroups: ['b'] },
  ]);
  const retire = async (option) => {
    const { catalogRevision } = await system.optionsClient.updateOption({
      group: 'b',
      option,
      body: { retired: true },
    });
    return ask('getAnalysis', 'pairs', undefined, { catalogRevision });
  };
  const narrowed = await retire('b1');
  expect(narrowed).toMatchObject({ sellable: true, dead: ['a:a1', 'b:b1'], core: ['a:a2', 'b:b2'] });
  expect(narrowed.why['a:a1'].map(({ kind }) => kind).sort()).toEqual(['retired', 'rule']);
  const empty = await retire('b2');
  expect(empty).toMatchObject({ sellable: false, count: '0' });
  expect(empty.reasons.filter(({ kind }) => kind === 'retired')).toHaveLength(2);
});
