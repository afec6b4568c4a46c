import { Signal } from '@configurator/chassis';
import { type Group, groupSchema, productSchema } from '@configurator/contracts';
import { afterEach, expect, it, jest } from '@jest/globals';
import { MessageCatalogs } from '../../../messages/service.js';
import { LocalCatalog } from '../../domain/options/local-catalog.js';
import type { Touched } from '../../domain/options/option-provider.js';
import { Fingerprints } from '../../infrastructure/threads/fingerprints.js';
import { restoreProduct } from '../../infrastructure/wire/products.js';
import { ProductCache } from '../caches/product-cache.js';
import { Compilations } from '../caches/compilations.js';
import { Configurators } from './configurators.js';
import { ResolvedProducts } from '../caches/resolved-products.js';

const anyone = { revision: undefined, acceptLanguage: undefined };
const settle = () => new Promise(setImmediate);
const engineOf = (kind) => ({ kind, count: () => (kind === 'search' ? 'needs-circuit' : 0n) });

function group(id: string, size: number, name = id): Group {
  return groupSchema.parse({
    id,
    name,
    options: Array.from({ length: size }, (_, index) => ({ id: `o${index}`, name })),
  });
}

/** Products "a" and "b" offer the groups of those names. A compile ends when the test says so. */
async function shop(compileWaitMs = 60_000) {
  const catalog = new LocalCatalog();
  const listeners: ((touched: Touched) => void)[] = [];
  const change = (...groups: Group[]) => {
    const touched = catalog.apply(catalog.revision + 1, {
      groups,
      rules: [],
      deletedGroups: [],
      deletedRules: [],
    });
    for (const listener of listeners) listener(touched);
  };
  change(group('a', 1), group('b', 2));
  const done = async () => undefined;
  const cache = {
    catalog,
    reach: done,
    ensureCurrent: done,
    flush: done,
    onChange: (listener: (typeof listeners)[0]) => void listeners.push(listener),
  };

  let base = 0;
  const product = (id: string) =>
    productSchema.parse({ id, name: id, offers: [{ group: id }], prices: [{ currency: 'EUR', base }] });
  const source = {
    read: async (ids: readonly string[]) =>
      new Map(
        ids.map((id) => [id, { product: restoreProduct(product(id)), variants: [], stamp: String(base) }]),
      ),
    stamps: async (ids: readonly string[]) => new Map(ids.map((id) => [id, String(base)])),
    newest: async () => ['a', 'b'],
  };
  const productCache = new ProductCache(source, 10, async () => String(base));
  // Products are prepared in the order they arrive.
  for (const id of ['b', 'a']) await productCache.get(id);
  const reprice = () => (base++, productCache.sync());

  const compiles: { size: number; signal: AbortSignal; finish(engine?: 'search'): void }[] = [];
  const started = new Signal();
  const fingerprints = new Fingerprints();
  const resolvedProducts = new ResolvedProducts(cache, productCache);
  const compilations = new Compilations(resolvedProducts, {
    fingerprint: (model) => fingerprints.of(model),
    search: () => engineOf('search'),
    compile: (model, _, signal) =>
      new Promise((resolve, reject) => {
        signal.addEventListener('abort', reject);
        compiles.push({
          size: model.groups[0]!.size,
          signal,
          finish: (engine) => resolve(engineOf(engine ?? 'circuit')),
        });
        started.notify();
      }),
  });
  const configurators = new Configurators(resolvedProducts, compilations, {
    compileWaitMs,
    catalogLanguage: 'en',
    messages: new MessageCatalogs(),
    now: () => 0,
  });
  const compileNumber = async (number: number) => {
    expect(await started.until(() => compiles.length >= number, 30_000)).toBe(true);
    return compiles[number - 1]!;
  };
  return {
    change,
    reprice,
    compiles,
    compileNumber,
    configurators,
    ask: (id: string) => configurators.find(id, anyone),
  };
}

it('compiles nothing for a rename, a new price or a change to another product', async () => {
  const { change, reprice, compiles, compileNumber, ask } = await shop();
  const first = ask('a');
  (await compileNumber(1)).finish();
  const { resolved } = (await first)!;
  change(group('b', 3));
  expect((await ask('a'))?.resolved).toBe(resolved);
  change(group('a', 1, 'Renamed'));
  await reprice();
  const configurator = await ask('a');
  expect([configurator?.revision, configurator?.option('a:o0')?.name]).toEqual([3, 'Renamed']);
  expect(configurator?.validate({ selections: [], inputs: {}, currency: 'EUR' }).price?.total).toBe(1);
  expect(compiles).toHaveLength(1);
});

it('compiles only the last of a burst, and answers each request from the revision that it names', async () => {
  const { change, compiles, compileNumber, ask } = await shop();
  const early = ask('a');
  await settle();
  const late = [];
  for (const size of [3, 4, 5]) {
    change(group('a', size));
    late.push(ask('a'));
    await settle();
  }
  compiles[0]!.finish();
  (await compileNumber(2)).finish();
  const seen = (await Promise.all([early, ...late])).map((configurator) => [
    configurator?.revision,
    configurator?.resolved.optionIndex.options.length,
  ]);
  expect(seen).toEqual([
    [1, 1],
    [4, 5],
    [4, 5],
    [4, 5],
  ]);
  expect(compiles.map(({ size }) => size)).toEqual([1, 5]);
});

it('refuses after the wait, while validate and other products go on', async () => {
  const { compileNumber, configurators, ask } = await shop(0);
  await expect(ask('a')).rejects.toMatchObject({ code: 'PRODUCT_COMPILING' });
  expect((await configurators.findUncompiled('a', anyone))?.revision).toBe(1);
  const preparing = configurators.prepareNext();
  (await compileNumber(2)).finish();
  await preparing;
  expect((await ask('b'))?.productName).toBe('b');
});

it('goes on searching for a product that was over budget, until a newer model has its circuit', async () => {
  const { change, compileNumber, ask } = await shop(0);
  const count = async () => (await ask('a'))?.count({ selections: [], inputs: {} });
  await expect(count()).rejects.toMatchObject({ code: 'PRODUCT_COMPILING' });
  (await compileNumber(1)).finish('search');
  await settle();
  await expect(count()).rejects.toMatchObject({ code: 'PRODUCT_TOO_COMPLEX' });

  change(group('a', 3));
  expect((await ask('a'))?.resolved.optionIndex.options).toHaveLength(3);
  await expect(count()).rejects.toMatchObject({ code: 'PRODUCT_TOO_COMPLEX' });
  (await compileNumber(2)).finish();
  await settle();
  expect(await count()).toBe(0n);

  change(group('a', 4));
  await expect(count()).rejects.toMatchObject({ code: 'PRODUCT_COMPILING' });
});

it('stops an outdated compile that no request waits for', async () => {
  const { change, compileNumber, configurators, ask } = await shop();
  const preparing = configurators.prepareNext();
  const outdated = await compileNumber(1);
  change(group('b', 3));
  const asking = ask('b');
  (await compileNumber(2)).finish();
  expect((await asking)?.revision).toBe(2);
  expect([outdated.signal.aborted, await preparing]).toEqual([true, true]);
});

afterEach(() => jest.restoreAllMocks());

function skipAhead(milliseconds: number) {
  const now = performance.now();
  jest.spyOn(performance, 'now').mockReturnValue(now + milliseconds);
}

/** Product "a" was compiled at revision 1, and its compile for revision 2 has not ended. */
async function whileCompiling() {
  const made = await shop(0);
  const { change, compileNumber, configurators, ask } = made;
  await ask('a').catch(() => undefined);
  (await compileNumber(1)).finish();
  await settle();
  await ask('a');
  change(group('a', 3));
  const recent = async (revision?: number, named = []) =>
    (await configurators.findRecent('a', { ...anyone, revision }, named))?.revision;
  return { ...made, recent };
}

const compiling = { code: 'PRODUCT_COMPILING' };

it('answers from the last circuit while a product compiles, but never what has to be current', async () => {
  const { recent, ask, configurators, compileNumber } = await whileCompiling();
  expect([await recent(), await recent(1, ['a:o0'])]).toEqual([1, 1]);
  await expect(recent(2)).rejects.toMatchObject(compiling);
  await expect(recent(1, ['a:o2'])).rejects.toMatchObject(compiling);
  await expect(ask('a')).rejects.toMatchObject(compiling);
  expect((await configurators.findUncompiled('a', anyone))?.revision).toBe(2);
  (await compileNumber(2)).finish();
  await settle();
  expect(await recent()).toBe(2);
});

it('stops answering from the last circuit after a minute', async () => {
  const { recent } = await whileCompiling();
  expect(await recent()).toBe(1);
  skipAhead(61_000);
  await expect(recent()).rejects.toMatchObject(compiling);
});

it('does not hide an edit of the product itself behind the last circuit', async () => {
  const { recent, reprice } = await whileCompiling();
  await reprice();
  await expect(recent()).rejects.toMatchObject(compiling);
});

it('tries a compile that was over budget again later, and searches meanwhile', async () => {
  const { compiles, compileNumber, ask } = await shop();
  const count = async () => (await ask('a'))?.count({ selections: [], inputs: {} }).catch(({ code }) => code);
  const first = count();
  (await compileNumber(1)).finish('search');
  expect([await first, await count(), compiles.length]).toEqual([
    'PRODUCT_TOO_COMPLEX',
    'PRODUCT_TOO_COMPLEX',
    1,
  ]);
  skipAhead(61_000);
  expect([await count(), await count(), compiles.length]).toEqual([
    'PRODUCT_TOO_COMPLEX',
    'PRODUCT_TOO_COMPLEX',
    2,
  ]);
  compiles[1]!.finish();
  await settle();
  expect(await count()).toBe(0n);
});
