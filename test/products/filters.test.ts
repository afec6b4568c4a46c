import { allItems } from '@configurator/contracts/client';
import { beforeAll, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { sender, shop } from './shop.js';

const system = useSystem({ productsSettings: { PRODUCTS_IN_MEMORY: 1 } });
const send = sender(system);

const products = Array.from({ length: 2_000 }, (_, index) => ({
  id: `${index % 2 ? 'P' : 'p'}${String(index).padStart(4, '0')}`,
  name: `Product ${index}`,
  category: index % 4 === 3 ? 'trailers' : 'bikes',
  attributes: {
    colour: index % 400 === 0 ? 'green' : index % 3 ? 'red' : 'blue',
    weight: ((index * 7) % 400) / 10,
    ...(index % 4 !== 3 && { terrain: index % 5 ? ['road'] : ['road', 'snow'] }),
    ...(index % 500 === 0 && { slogan: '$:.' }),
  },
}));
type Row = (typeof products)[number]['attributes'] & { category: string };

const filters: [query: string, meets: (row: Row) => unknown][] = [
  ['', () => true],
  ['category=vehicles', () => true],
  ['category=trailers', (row) => row.category === 'trailers'],
  ['attribute=colour:red', (row) => row.colour === 'red'],
  ['attribute=colour:green&attribute=colour:blue', (row) => row.colour !== 'red'],
  ['attribute=terrain:snow&attribute=terrain:road', (row) => row.terrain],
  ['attribute=slogan:$:.', (row) => row.slogan],
  ['attribute=weight:0.30', (row) => row.weight === 0.3],
  ['attribute=weight:9.5..10.5', (row) => row.weight >= 9.5 && row.weight <= 10.5],
  ['attribute=weight:-1..', () => true],
  ['attribute=weight:..1&attribute=weight:0.5..2', (row) => row.weight <= 2],
  ['attribute=terrain:road&attribute=colour:green', (row) => row.terrain && row.colour === 'green'],
  ['attribute=colour:green&attribute=weight:..30', (row) => row.colour === 'green' && row.weight <= 30],
  ['category=bikes&attribute=weight:39..', (row) => row.category === 'bikes' && row.weight >= 39],
  ['category=trailers&attribute=colour:red', (row) => row.category === 'trailers' && row.colour === 'red'],
];

async function idsFor(text: string, limit = 1_000) {
  const parameters = new URLSearchParams(text);
  const query = {
    category: parameters.get('category') ?? undefined,
    attribute: parameters.getAll('attribute'),
    limit,
  };
  const items = await allItems((cursor) =>
    system.checkoutClient.listProducts({ query: { ...query, cursor } }),
  );
  return items.map(({ id }) => id);
}

beforeAll(() => system.load({ ...shop, products, variants: [] }));

test.each(filters)('the pages of "%s" hold each match once', async (query, meets) => {
  const expected = products
    .filter(({ category, attributes }) => meets({ category, ...attributes }))
    .map(({ id }) => id);
  const ids = await idsFor(query, Math.ceil(expected.length / 4));
  expect(expected.length).toBeGreaterThan(0);
  expect(query.includes('..') ? ids.sort() : ids).toEqual(query.includes('..') ? expected.sort() : expected);
});

test.each(filters)('a page of "%s" walks an index and sorts nothing', async (query) => {
  const database = system.database('products');
  await database.command({ profile: 2 });
  await send(`GET /products?limit=10&${query}`);
  await database.command({ profile: 0 });
  const profile = database.collection('system.profile');
  const [page, ...others] = await profile.find({ 'command.projection.card': 1 }).toArray();
  await profile.drop();
  expect(others).toEqual([]);

  const { find, filter, sort, hint, min, max, limit } = page!.command;
  const explain = JSON.parse(JSON.stringify({ find, filter, sort, hint, min, max, limit }));
  const { queryPlanner, executionStats } = await database.command({ explain, verbosity: 'executionStats' });
  const plan = JSON.stringify(queryPlanner.winningPlan);
  expect(plan).toContain('IXSCAN');
  expect(plan).not.toMatch(/"(COLLSCAN|SORT)"/);
  expect(executionStats.totalKeysExamined).toBeLessThan(60);
});

test.each([
  ['attribute=colour', 400],
  ['attribute=weight:heavy', 400],
  ['attribute=weight:', 400],
  ['attribute=weight:2..1', 400],
  ['attribute=colour:red&cursor=weight:0:p1', 400],
  ['attribute=weight:1..2&cursor=p0001', 400],
  ['colour=red', 400],
  ['attribute=colour:pink', 422],
  ['attribute=constructor:x', 422],
  ['category=boats', 422],
])('the filter "%s" gets %i', async (query, status) => {
  expect((await send(`GET /products?${query}`)).status).toBe(status);
});

test('products move with their category', async () => {
  await send('PUT /categories/towed', { name: 'Towed', optional: ['weight', 'colour', 'slogan'] });
  await send('PUT /categories/trailers', { name: 'Trailers', parent: 'towed' });
  expect(await idsFor('category=towed')).toHaveLength(500);
  expect(await idsFor('category=vehicles')).toHaveLength(1_500);
});

test("a list is in the reader's language, with a fallback", async () => {
  const translations = { de: { name: 'Anhänger' } };
  await send('PUT /products/0', { name: 'Trailer', description: 'Two wheels', translations });
  const first = async (language: string) =>
    (await send('GET /products?limit=1', undefined, { 'Accept-Language': language })).body.items;
  expect(await first('de-CH, en;q=0.5')).toEqual([{ id: '0', name: 'Anhänger', description: 'Two wheels' }]);
  expect(await first('fr')).toEqual([{ id: '0', name: 'Trailer', description: 'Two wheels' }]);
});
