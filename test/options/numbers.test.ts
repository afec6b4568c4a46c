import { beforeEach, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { caller, file, group, option, placesIn, refusal, reset } from './catalogs.js';

const system = useSystem({ products: 0 });
const call = caller(system);

const psu = group('psu', [option('small', { properties: { watts: 400, plugs: ['sata'] } }), option('none')]);
const ssd = option('ssd', {
  quantity: { min: 1, max: 8 },
  sku: 'SSD-1',
  properties: { watts: 6, bus: 'sata' },
});
const disk = group('disk', [ssd], { max: 2, image: '/disks.svg', metadata: { erp: [1, {}] } });
const watts = { property: 'watts', of: 'psu' };
const power = {
  id: 'power',
  assert: { compare: [{ sum: 'watts', of: ['disk'] }, '<=', { times: [watts, 0.8] }] },
};
const catalog = file([psu, disk], [power]);

beforeEach(() => reset(call, catalog));

test('numbers and appearance come back as they were written', async () => {
  expect((await call('GET /catalog')).body).toEqual(catalog);
});

test.each([
  [[watts, '<', 'many'], 'INVALID_TERM /assert/compare'],
  [['a', '<', 'b'], 'INVALID_TERM /assert/compare'],
  [['sata', '=', { property: 'plugs', of: 'psu' }], 'INVALID_TERM /assert/compare'],
  [[1, 'in', { property: 'plugs', of: 'psu' }], 'INVALID_TERM /assert/compare'],
  [[{ add: [1, 'two'] }, '<', 1], 'INVALID_TERM /assert/compare/0/add/1'],
  [[{ sum: 'bus', of: ['psu', 'disk'] }, '<', 1], 'INVALID_TERM /assert/compare/0/of/1'],
  [[1, '<', { property: 'watts', of: 'disk' }], 'INVALID_TERM /assert/compare/2/of'],
  [[{ input: 'width' }, '<', 1], 'INVALID_TERM /assert/compare/0/input'],
  [[{ ceil: { property: 'volts', of: 'psu' } }, '<', 1], 'UNKNOWN_REFERENCE /assert/compare/0/ceil/property'],
  [[{ sum: 'volts', of: ['psu'] }, '<', 1], 'UNKNOWN_REFERENCE /assert/compare/0/sum'],
  [[{ sum: 'watts', of: ['psu', 'gpu'] }, '<', 1], 'UNKNOWN_REFERENCE /assert/compare/0/of/1'],
  [[{ count: 'disk:tape' }, '<', 1], 'UNKNOWN_REFERENCE /assert/compare/0/count'],
  [
    [
      Array(70)
        .fill(0)
        .reduce((ceil) => ({ ceil }), 1),
      '<',
      1,
    ],
    'LIMIT_EXCEEDED /assert',
  ],
])('the comparison %j is refused with its place', async (compare, place) => {
  expect(placesIn(await call('PUT /rules/new', { assert: { compare } }))).toEqual([place]);
});

test('a rule protects the groups, the types and the single choice that its terms count on', async () => {
  const usedBy = { options: [], rules: ['power'], products: [] };
  expect(await call('DELETE /groups/psu')).toMatchObject(refusal(409, 'GROUP_IN_USE', { usedBy }));
  expect(await call('PATCH /groups/psu', { max: 2 })).toMatchObject(refusal(409, 'GROUP_IN_USE', { usedBy }));
  expect(await call('DELETE /groups/psu/options/small')).toMatchObject(
    refusal(409, 'PROPERTY_IN_USE', { usedBy }),
  );
  expect(await call('PATCH /groups/psu/options/none', { properties: { watts: '400 W' } })).toMatchObject(
    refusal(422, 'INVALID_PROPERTY', {
      detail: 'The property "watts" must be a number in "psu": it is used by rule "power".',
      path: '/properties/watts',
    }),
  );
  expect(await call('PATCH /groups/psu/options/none', { properties: { plugs: 3 } })).toMatchObject({
    status: 200,
  });
});

test('a quantity whose min is above its max is refused', async () => {
  const reply = await call('PATCH /groups/disk/options/ssd', { quantity: { min: 3, max: 2 } });
  expect(placesIn(reply)).toEqual(['INVALID_BOUNDS /quantity/min']);
});

test('null removes a field', async () => {
  const { body } = await call('PATCH /groups/disk', { image: null, metadata: null });
  expect(body).toEqual(group('disk', [ssd], { max: 2 }));
});

test.each([
  ['https://shop.example/a.png?size=2', 200],
  ['pictures/a.png', 200],
  ['data:image/png;base64,AAAA', 200],
  ['javascript:alert(1)', 400],
  [' javascript:alert(1)', 400],
  ['java\tscript:alert(1)', 400],
  ['http://shop.example/a.png', 400],
  ['//shop.example/a.png', 400],
  ['/\\shop.example/a.png', 400],
  ['data:text/html,<p>', 400],
])('the image %j gets %i', async (image, status) => {
  expect((await call('PATCH /groups/psu', { image })).status).toBe(status);
});
