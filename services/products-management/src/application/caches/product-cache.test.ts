import { expect, test } from '@jest/globals';
import { ProductCache } from './product-cache.js';

function cacheOf(capacity, ids) {
  const stamps = new Map(ids.map((id) => [id, 'first']));
  const source = {
    read: async (wanted) =>
      new Map(
        [...(await source.stamps(wanted))].map(([id, stamp]) => [
          id,
          { product: { id }, variants: [], stamp },
        ]),
      ),
    stamps: async (wanted) => new Map([...stamps].filter(([id]) => wanted.includes(id))),
    newest: async (limit) => [...stamps.keys()].reverse().slice(0, limit),
  };
  const productCache = new ProductCache(source, capacity, async () => JSON.stringify([...stamps]));
  return {
    productCache,
    stamps,
    held: () =>
      productCache
        .all()
        .map(({ product }) => product.id)
        .sort(),
  };
}

test('it starts with the newest products, and makes room by dropping the least used', async () => {
  const { productCache, held } = cacheOf(2, ['a', 'b', 'c']);
  await productCache.poll();
  expect(held()).toEqual(['b', 'c']);
  productCache.peek('b');
  expect((await productCache.get('a')).product.id).toBe('a');
  expect(held()).toEqual(['a', 'b']);
});

test('a poll tells of changed and deleted products only', async () => {
  const { productCache, stamps } = cacheOf(5, ['a', 'b', 'c']);
  await productCache.poll();
  const told = [];
  productCache.onChange((id, held) => told.push([id, held?.stamp]));
  stamps.set('a', 'second').delete('b');
  await productCache.poll();
  expect(told).toEqual([
    ['a', 'second'],
    ['b', undefined],
  ]);
});

test('a change to a product in use does not wait until all the others are loaded', async () => {
  const ids = Array.from({ length: 200 }, (_, index) => `p${index}`);
  const { productCache, stamps, held } = cacheOf(500, ids);
  await productCache.get('p100');
  expect(await productCache.poll()).toBe(true);
  stamps.set('p100', 'second').set('new', 'first').delete('p150');
  await productCache.poll();
  expect(productCache.peek('p100').stamp).toBe('second');
  expect(held().length).toBeLessThan(100);

  while (await productCache.poll());
  expect(held()).toEqual([...stamps.keys()].sort());
});
