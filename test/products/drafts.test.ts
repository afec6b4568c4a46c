import { beforeAll, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { bike, sender, shop } from './shop.js';

const system = useSystem();
const get = async (path: string, scope: 'admin' | 'checkout' | 'shopper') =>
  (await sender(system)(`GET ${path}`, undefined, { Authorization: `Bearer ${system.tokens[scope]}` })).body;
const listed = async (query: string, scope) =>
  (await get(`/products${query}`, scope)).items.map(({ id }) => id);

beforeAll(() =>
  system.load({
    ...shop,
    products: [
      { ...bike, status: 'draft' },
      { ...bike, id: 'tour' },
    ],
  }),
);

test('only an admin sees a draft in a list', async () => {
  expect(await listed('', 'admin')).toEqual(['city', 'tour']);
  expect(await listed('?status=draft', 'admin')).toEqual(['city']);
  expect(await listed('?limit=1&category=bikes&attribute=weight:1..', 'checkout')).toEqual(['tour']);
  expect(await listed('?status=draft', 'checkout')).toEqual([]);
});

test.each(['', '/variants', '/variants/small'])('only an admin reads /products/city%s', async (path) => {
  expect((await get(`/products/city${path}`, 'admin')).code).toBeUndefined();
  expect((await get(`/products/city${path}`, 'checkout')).code).toBe('MISSING_PRODUCT');
});

test('a shopper gets names, and no attribute', async () => {
  expect((await get('/products', 'shopper')).items).toEqual([{ id: 'tour', name: 'City bike' }]);
  expect((await get('/products?attribute=weight:..13', 'shopper')).code).toBe('FORBIDDEN');
});
