import { beforeAll, beforeEach, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { bike, faultsOf, reset, sender, shop } from './shop.js';

const system = useSystem();
const send = sender(system);
const large = {
  name: 'Large',
  sku: 'CITY-L',
  ean: '4006381333931',
  selections: ['frame:large', 'extras:rack'],
};
const putLarge = (fields = {}) => send('PUT /products/city/variants/large', { ...large, ...fields });
const colours = async () =>
  (await system.productsClient.listVariants({ product: 'city' })).body.items.map(
    ({ id, attributes }) => `${id} ${attributes.colour}`,
  );

beforeAll(() => system.load(shop));
beforeEach(() => reset(system));

test("a variant follows its product's value until it is unlinked, and again once it is linked", async () => {
  await putLarge();
  await send('PUT /products/city/variants/large/overrides/colour', { value: 'red' });
  await send('PUT /products/city', { ...bike, attributes: { ...bike.attributes, colour: 'blue' } });
  expect(await colours()).toEqual(['large red', 'small blue']);
  expect(
    (await send('DELETE /products/city/variants/large/overrides/colour')).body.overrides,
  ).toBeUndefined();
  expect(await colours()).toEqual(['large blue', 'small blue']);
});

test('an override must be a valid value', async () => {
  const unlink = async (attribute: string, value: unknown) =>
    (await send(`PUT /products/city/variants/small/overrides/${attribute}`, { value })).body.code;
  expect(await unlink('colour', 'pink')).toBe('INVALID_ATTRIBUTE_VALUE');
  expect(await unlink('colour', [])).toBe('ATTRIBUTE_REQUIRED');
  expect(await unlink('height', 1)).toBe('MISSING_ATTRIBUTE');
});

test('a variant needs its own SKU, its own valid selections and a right check digit', async () => {
  expect(
    faultsOf(await putLarge({ sku: 'city-s', ean: '4006381333932', selections: ['frame:small'] })),
  ).toEqual(['DUPLICATED_SKU /sku', 'INVALID_VARIANT /ean', 'DUPLICATED_VARIANT /selections']);
  expect((await putLarge({ selections: ['extras:rack'] })).body).toMatchObject({
    code: 'INVALID_VARIANT',
    violations: [{ code: 'TOO_FEW_SELECTIONS', group: 'frame' }],
  });
  expect((await putLarge()).status).toBe(201);
});

test('two variants can swap their SKUs in one import', async () => {
  await putLarge();
  const variants = [
    { ...shop.variants[0], sku: 'CITY-L' },
    { ...large, product: 'city', id: 'large', sku: 'CITY-S' },
  ];
  expect((await send('POST /imports', { format: 1, variants })).body.changes).toHaveLength(2);
});

test('variants page by cursor, within their product', async () => {
  await putLarge();
  await send('POST /products/city/copies', { id: 'city-2' });
  await send('PUT /products/city-2/variants/other', { ...large, sku: 'OTHER' });
  const first = (await send('GET /products/city/variants?limit=1')).body;
  const second = (await send(`GET /products/city/variants?limit=1&cursor=${first.nextCursor}`)).body;
  expect([first.items[0].id, second.items[0].id, second.nextCursor]).toEqual(['large', 'small', undefined]);
});

test('shoppers see a variant as soon as it is written, and no longer once it is deleted', async () => {
  const sku = async () =>
    (await send('POST /products/city/validate', { selections: large.selections })).body.sku;
  await putLarge();
  expect(await sku()).toBe('CITY-L');
  await send('DELETE /products/city/variants/large');
  expect(await sku()).toBeUndefined();
});

test('a variant that the catalog breaks shows in analysis, stays editable, and survives an export', async () => {
  await putLarge({ selections: ['frame:large', 'extras:lights'] });
  const deleted = await system.options.request('DELETE', '/v1/groups/extras/options/lights');
  const headers = { 'Catalog-Revision': deleted.headers['catalog-revision'] as string };
  const catalogRevision = Number(headers['Catalog-Revision']);
  const analysis = await system.productsClient.getAnalysis({ product: 'city', catalogRevision });
  expect(analysis.body.brokenVariants).toMatchObject([{ variant: 'large' }]);
  expect((await send('PUT /products/city/variants/large/overrides/colour', { value: 'green' })).status).toBe(
    200,
  );

  const exported = (await send('GET /catalog', undefined, headers)).body;
  expect(exported.variants.map(({ broken }: { broken?: boolean }) => broken)).toEqual([true, undefined]);
  expect((await send('POST /imports', exported)).body.changes).toEqual([]);
  await send('DELETE /products/city');
  await reset(system, exported);
  expect((await send('GET /catalog')).body).toEqual(exported);
});
