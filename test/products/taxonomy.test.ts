import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { bike, faultsOf, named, reset, sender, shop } from './shop.js';

const system = useSystem();
const send = sender(system);
const [colour, , weight] = shop.attributes;
const [vehicles, bikes] = shop.categories;
const withValues = (values: object) => ({ ...bike, attributes: { ...bike.attributes, ...values } });
const override = (attribute: string, value: unknown) =>
  send(`PUT /products/city/variants/small/overrides/${attribute}`, { value });

beforeAll(() => system.load(shop));
beforeEach(() => reset(system));

describe("a product's values", () => {
  test('missing, out of range, doubled and in a non-leaf category are refused together', async () => {
    await send('PUT /categories/parts', { name: 'Parts', required: ['slogan', 'weight', 'colour'] });
    await send('PUT /categories/bells', { name: 'Bells', parent: 'parts' });
    const attributes = { weight: 41, colour: ['red', 'blue'] };
    const reply = await send('PUT /products/bad', { name: 'Bad', category: 'parts', attributes });
    expect(reply.status).toBe(422);
    expect(reply.body.errors).toMatchObject([
      { code: 'CATEGORY_NOT_LEAF', path: '/category' },
      { code: 'ATTRIBUTE_REQUIRED', path: '/attributes/slogan' },
      { path: '/attributes/weight', message: 'Weight must be between 0 and 40 kg.' },
      { path: '/attributes/colour', message: 'Colour takes one value, not 2.' },
    ]);
  });

  test('follow what the ancestors require and allow', async () => {
    const trailer = {
      name: 'Trailer',
      category: 'trailers',
      attributes: { slogan: 'Go', terrain: ['road'] },
    };
    expect(faultsOf(await send('PUT /products/trailer', trailer))).toEqual([
      'ATTRIBUTE_REQUIRED /attributes/weight',
      'INVALID_ATTRIBUTE_VALUE /attributes/terrain',
    ]);
  });

  test('count characters as people do, and steps as decimals', async () => {
    expect((await send('PUT /products/city', withValues({ slogan: '👩‍👩‍👧\r\né', weight: 0.3 }))).status).toBe(
      200,
    );
    expect(
      faultsOf(await send('PUT /products/city', withValues({ slogan: 'four', weight: 0.35 }))),
    ).toHaveLength(2);
  });
});

describe('what is in use', () => {
  test('cannot be deleted, and the refusal names its users', async () => {
    await override('colour', 'red');
    const users = { products: ['city'], variants: ['city:small'] };
    expect(await send('DELETE /attributes/colour/values/red')).toMatchObject({
      status: 409,
      body: { code: 'VALUE_IN_USE', value: 'red', usedBy: users },
    });
    expect((await send('DELETE /attributes/colour')).body).toMatchObject({
      code: 'ATTRIBUTE_IN_USE',
      usedBy: { ...users, categories: ['bikes', 'vehicles'] },
    });
    expect((await send('DELETE /categories/bikes')).body).toMatchObject({
      code: 'CATEGORY_IN_USE',
      usedBy: { products: ['city'] },
    });
    expect((await send('DELETE /categories/vehicles')).body.usedBy).toEqual({
      categories: ['bikes', 'trailers'],
    });
    expect((await send('DELETE /attributes/colour/values/green')).status).toBe(204);
    expect((await send('DELETE /categories/trailers')).status).toBe(204);
  });

  test('cannot be defined away', async () => {
    await override('weight', 30.5);
    expect((await send('PUT /attributes/colour', { ...colour, values: named('blue') })).body.code).toBe(
      'VALUE_IN_USE',
    );
    expect((await send('PUT /attributes/weight', { ...weight, max: 20 })).body.usedBy).toEqual({
      variants: ['city:small'],
    });
    expect((await send('PUT /attributes/weight', { ...weight, step: 1 })).body.userCount).toBe(2);
    expect((await send('PUT /attributes/weight', { ...weight, max: 31, step: 0.5 })).status).toBe(200);
  });

  test('stops a category from getting a child, or a requirement that its products lack', async () => {
    const refusal = { code: 'CATEGORY_IN_USE', category: 'bikes', usedBy: { products: ['city'] } };
    expect((await send('PUT /categories/cargo', { name: 'Cargo', parent: 'bikes' })).body).toMatchObject(
      refusal,
    );
    const stricter = { ...vehicles, required: ['weight', 'slogan'], optional: [] };
    expect((await send('PUT /categories/vehicles', stricter)).body).toMatchObject({
      ...refusal,
      attribute: 'slogan',
    });
    await send('PUT /products/city', withValues({ slogan: 'Go' }));
    expect((await send('PUT /categories/vehicles', stricter)).status).toBe(200);
  });

  test("stops a category or a product from disowning a variant's override", async () => {
    await override('terrain', ['snow']);
    const refusal = { code: 'ATTRIBUTE_IN_USE', attribute: 'terrain', usedBy: { variants: ['city:small'] } };
    expect((await send('PUT /categories/bikes', { ...bikes, optional: [] })).body).toMatchObject(refusal);
    expect((await send('PUT /products/city', { ...bike, category: 'trailers' })).body).toMatchObject(refusal);
  });

  test('includes an attribute whose only use is an empty list', async () => {
    await send('PUT /attributes/tags', { name: 'Tags', kind: 'list', multiple: true, values: [] });
    await send('PUT /products/plain', { name: 'Plain', attributes: { tags: [] } });
    expect((await send('DELETE /attributes/tags')).body.usedBy).toEqual({ products: ['plain'] });
  });
});

describe('a forced removal', () => {
  test('leaves no trace of the value', async () => {
    await send('PUT /products/city', withValues({ terrain: ['road', 'snow'] }));
    await send('PUT /products/sled', { name: 'Sled', attributes: { terrain: 'snow' } });
    await override('terrain', ['snow']);
    expect((await send('DELETE /attributes/terrain/values/snow?force=true')).status).toBe(204);
    expect((await send('GET /catalog')).text).not.toContain('snow');
    expect((await send('GET /products/city/variants/small')).body.attributes.terrain).toEqual(['road']);
  });

  test('needs a replacement where the value is required', async () => {
    const remove = (query: string) => send(`DELETE /attributes/colour/values/red?${query}`);
    expect((await remove('force=true')).body).toMatchObject({ code: 'ATTRIBUTE_REQUIRED', product: 'city' });
    expect((await remove('replacement=red')).body.code).toBe('UNKNOWN_REFERENCE');
    expect((await remove('replacement=blue')).status).toBe(204);
    expect((await send('GET /products?attribute=colour:blue')).body.items).toMatchObject([{ id: 'city' }]);
    expect((await remove('force=true')).body.code).toBe('MISSING_VALUE');
  });
});
