import { eventData } from '@configurator/contracts';
import { beforeAll, beforeEach, describe, expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { bike, faultsOf, named, reset, sender, shop } from './shop.js';

const system = useSystem();
const send = sender(system);
const head = () =>
  system.database('products').collection<{ _id: string }>('heads').findOne({ _id: 'PRODUCTS' });

beforeAll(() => system.load(shop));
beforeEach(() => reset(system));

describe('a product', () => {
  test('is created, read, replaced and deleted with its variants', async () => {
    const { id, ...body } = bike;
    expect(await send('PUT /products/constructor', body)).toMatchObject({
      status: 201,
      body: { id: 'constructor' },
    });
    expect((await send('PUT /products/constructor', { ...body, name: 'New' })).status).toBe(200);
    expect((await send('GET /products/constructor')).body).toEqual({
      ...body,
      id: 'constructor',
      name: 'New',
    });
    expect((await send('DELETE /products/city')).status).toBe(204);
    expect((await send('GET /products/city')).body.code).toBe('MISSING_PRODUCT');
    expect((await send('GET /catalog')).body.variants).toEqual([]);
  });

  test('keeps its id, which no other may have in any letter case', async () => {
    expect(faultsOf(await send('PUT /products/other', bike))).toEqual(['INVALID_REQUEST /id']);
    expect((await send('PUT /products/CITY', { name: 'Loud' })).body.code).toBe('DUPLICATED_PRODUCT');
    expect((await send('DELETE /products/CITY')).status).toBe(404);
    expect((await send('GET /products/city')).body).toEqual(bike);
  });

  test('honours If-Match, and never has the same ETag twice', async () => {
    const etag = (await send('GET /products/city')).headers.etag!;
    const conditional = { 'If-Match': etag };
    expect((await send('PUT /products/city', { ...bike, name: 'One' }, conditional)).status).toBe(200);
    expect((await send('PUT /products/city', { ...bike, name: 'Two' }, conditional)).status).toBe(412);
    await send('DELETE /products/city');
    expect((await send('PUT /products/city', bike, conditional)).status).toBe(412);
    expect((await send('PUT /products/city', bike)).headers.etag).not.toBe(etag);
    expect((await send('DELETE /products/city', undefined, conditional)).status).toBe(412);
  });

  test('that is written as it is keeps its ETag and makes no revision', async () => {
    const [before, read] = [await head(), await send('GET /products/city')];
    const written = await send('PUT /products/city', {
      ...bike,
      attributes: { weight: 12.5, colour: 'red' },
    });
    expect(written.headers.etag).toBe(read.headers.etag);
    expect(await head()).toEqual({ ...before, at: expect.any(Date) });
  });

  test('is refused with all its problems, each with its place', async () => {
    const reply = await send('PUT /products/bad', {
      name: 'Bad',
      offers: [{ group: 'wheels' }, { group: 'frame', min: 0, default: ['huge'] }],
      prices: [{ currency: 'EUR' }, { currency: 'EUR', inputs: { note: { amount: 1 } } }],
    });
    expect(reply.status).toBe(422);
    expect(faultsOf(reply)).toEqual([
      'UNKNOWN_REFERENCE /offers/0/group',
      'UNKNOWN_REFERENCE /offers/1/default/0',
      'INVALID_OFFER /offers/1/min',
      'DUPLICATED_ID /prices/1/currency',
      'UNKNOWN_REFERENCE /prices/1/inputs/note',
    ]);
    expect((await send('GET /products/bad')).status).toBe(404);
  });

  test('may name a group made a moment ago, without a Catalog-Revision', async () => {
    for (let round = 0; round < 10; round++) {
      const id = `fresh${round}`;
      await system.optionsClient.createGroup({ body: { id, name: id, options: named('one') } });
      expect((await send('PUT /products/quick', { name: 'Quick', offers: [{ group: id }] })).body.id).toBe(
        'quick',
      );
    }
  });

  test('stays editable when the catalog changes under it', async () => {
    await system.optionsClient.createGroup({ body: { id: 'bags', name: 'Bags', max: 3 } });
    const packed = { name: 'Packed', offers: [{ group: 'bags', max: 2 }] };
    await send('PUT /products/packed', packed);
    const { headers } = await system.options.request('PATCH', '/v1/groups/bags', { body: { max: 1 } });
    const current = { 'Catalog-Revision': String(headers['catalog-revision']) };
    expect((await send('PUT /products/newer', packed, current)).body.code).toBe('INVALID_OFFER');
    expect((await send('PUT /products/packed', { ...packed, name: 'Renamed' }, current)).status).toBe(200);
  });

  test('announces what it names, which the options service then protects', async () => {
    const nats = await system.nats();
    const heard = nats.subscribe(`${system.namespace}.products.product.priced.created`, { max: 1 });
    await nats.flush();
    await send('PUT /products/priced', {
      ...bike,
      id: 'priced',
      prices: [{ currency: 'EUR', options: { 'extras:bell': 5 } }],
    });
    await eventually(() => heard.getReceived() === 1);
    const usage = { groups: ['frame', 'extras'], options: ['extras:bell'] };
    for await (const message of heard)
      expect(eventData['products.product'].parse(message.json<{ data: unknown }>().data).usage).toEqual(
        usage,
      );
    const refusal = await system.options.request('DELETE', '/v1/groups/extras/options/bell');
    expect(refusal.body).toMatchObject({ code: 'OPTION_IN_USE', usedBy: { products: ['priced'] } });
  });
});

describe('a template', () => {
  test('is copied in one step, without its variants, and the copy goes its own way', async () => {
    const copy = await send('POST /products/city/copies', { id: 'tour', name: 'Tourer' });
    expect(copy).toMatchObject({ status: 201, body: { ...bike, id: 'tour', name: 'Tourer' } });
    expect(copy.headers.location).toBe('/v1/products/tour');
    expect((await send('GET /products/tour/variants')).body.items).toEqual([]);
    await send('DELETE /products/city');
    expect((await send('GET /products/tour')).body).toEqual(copy.body);
  });

  test('never overwrites a product, though a retry with the same key succeeds', async () => {
    const copy = (headers = {}) => send('POST /products/city/copies', { id: 'tour' }, headers);
    expect((await copy({ 'Idempotency-Key': 'once' })).status).toBe(201);
    expect((await copy({ 'Idempotency-Key': 'once' })).status).toBe(201);
    expect((await copy()).body.code).toBe('DUPLICATED_PRODUCT');
    expect((await send('POST /products/none/copies', { id: 'x' })).body.code).toBe('MISSING_PRODUCT');
  });
});

describe('an import', () => {
  test('of an export changes nothing', async () => {
    const [exported, before] = [(await send('GET /catalog')).body, await head()];
    expect(exported).toMatchObject({ products: shop.products, variants: shop.variants });
    expect((await send('POST /imports?prune=true', exported)).body.changes).toEqual([]);
    expect(await head()).toEqual({ ...before, at: expect.any(Date) });
  });

  test('reports every problem and changes nothing', async () => {
    const before = (await send('GET /catalog')).body;
    const reply = await send('POST /imports', {
      format: 1,
      categories: [{ id: 'new', name: 'New', required: ['nothing'] }],
      products: [
        { id: 'fine', name: 'Fine' },
        { id: 'Fine', name: 'Twice' },
      ],
      variants: [{ product: 'ghost', id: 'v', name: 'V', sku: 'city-s', selections: [] }],
    });
    expect(faultsOf(reply)).toEqual([
      'DUPLICATED_PRODUCT /products/1/id',
      'UNKNOWN_REFERENCE /categories/0/required/0',
      'DUPLICATED_SKU /variants/0/sku',
      'UNKNOWN_REFERENCE /variants/0/product',
    ]);
    expect((await send('GET /catalog')).body).toEqual(before);
  });

  test('as a dry run lists the changes and makes none', async () => {
    const file = { format: 1, products: [{ ...bike, name: 'Town bike' }, ...named('plain')], variants: [] };
    expect((await send('POST /imports?dryRun=true&prune=true', file)).body.changes).toEqual([
      { kind: 'product', id: 'city', action: 'updated', fields: ['name'] },
      { kind: 'product', id: 'plain', action: 'created' },
      { kind: 'variant', id: 'city:small', action: 'deleted' },
    ]);
    expect((await send('GET /catalog')).body).toMatchObject({ products: [bike], variants: shop.variants });
  });

  test('prunes only the sections that the file has, and protects what is in use', async () => {
    const prune = (file: object) => send('POST /imports?prune=true', { format: 1, ...file });
    expect((await prune({ groups: shop.groups })).body.changes).toEqual([]);
    expect((await prune({ products: [bike] })).body.changes).toEqual([]);
    expect((await prune({ categories: [] })).body).toMatchObject({
      code: 'CATEGORY_IN_USE',
      usedBy: { products: ['city'] },
    });
    expect((await prune({ products: [{ ...bike, id: 'City' }] })).body.changes).toEqual([
      { kind: 'product', id: 'city', action: 'deleted' },
      { kind: 'product', id: 'City', action: 'created' },
      { kind: 'variant', id: 'city:small', action: 'deleted' },
    ]);
  });

  test('of more than one transaction can hold is refused', async () => {
    const products = Array.from({ length: 50_001 }, (_, index) => ({ id: `p${index}`, name: 'P' }));
    expect((await send('POST /imports', { format: 1, products })).body.code).toBe('LIMIT_EXCEEDED');
  });

  test('changes an attribute together with its users', async () => {
    const attributes = [{ id: 'colour', name: 'Colour', kind: 'text', maxLength: 2 }];
    expect((await send('POST /imports', { format: 1, attributes })).body.code).toBe('ATTRIBUTE_IN_USE');
    const products = [{ ...bike, attributes: { ...bike.attributes, colour: 'R' } }];
    expect((await send('POST /imports', { format: 1, attributes, products })).body.changes).toHaveLength(2);
  });
});

describe('bad input', () => {
  test.each([
    ['PUT /products/p', { name: 'P', ofers: [] }, 400, '/ofers'],
    ['PUT /products/p', { name: 'P', offers: [''] }, 400, '/offers/0'],
    ['PUT /products/p', { name: 'P', prices: [{ currency: 'EUR', base: 9.99 }] }, 400, '/prices/0/base'],
    ['PUT /products/p', { name: 'P', attributes: { weight: null } }, 400, '/attributes/weight'],
    ['PUT /products/p', { name: 'P', attributes: { toString: 1 } }, 422, '/attributes/toString'],
    ['PUT /attributes/a', { name: 'A', kind: 'date' }, 400, '/kind'],
    ['PUT /attributes/a', { name: 'A', kind: 'number', min: 2, max: 1 }, 422, '/min'],
    ['PUT /attributes/a', { name: 'A', kind: 'list', values: named('x', 'X') }, 409, '/values/1/id'],
    ['PUT /categories/c', { name: 'C', parent: 'c' }, 422, '/parent'],
    ['PUT /products/city/variants/v', { name: 'V', sku: ' ', selections: [] }, 400, '/sku'],
    ['PUT /products/city/variants/v', { product: 'x', name: 'V', sku: 'V', selections: [] }, 400, '/product'],
    ['POST /imports', { format: 2 }, 400, '/format'],
  ])('%s with %j gets %i at %s', async (line, body, status, path) => {
    expect(await send(line, body)).toMatchObject({ status, body: { path } });
  });

  test('a checkout token reads products, but neither writes nor exports them', async () => {
    const asCheckout = async (method: string, path: string) =>
      (await system.products.request(method, path, { token: system.tokens.checkout })).status;
    expect(await asCheckout('GET', '/v1/products/city/variants')).toBe(200);
    expect(await asCheckout('DELETE', '/v1/products/city')).toBe(403);
    expect(await asCheckout('GET', '/v1/catalog')).toBe(403);
  });
});
