import { productSchema } from '@configurator/contracts';
import { describe, expect, test } from '@jest/globals';
import { decodeProduct, encodeProduct } from '../../infrastructure/wire/products.js';
import { catalog, faultsIn, named } from '../product-edits/testing/faults.js';
import { catalogFaults } from './catalog-fit.js';
import { Product } from './product.js';

const offers = [{ group: 'os' }, { group: 'extras' }];
const written = (fields: object) => productSchema.parse({ id: 'p', name: 'P', offers, ...fields });
const product = (fields: object) => Product.create(decodeProduct(written(fields)));
const faults = (fields: object) =>
  faultsIn({ products: [written(fields)] }).map((fault) => fault.replace('/products/0', ''));
const offer = (fields: object) => ({ offers: [{ group: 'extras', ...fields }] });
const rule = (fields: object) => ({ rules: [{ id: 'r', ...fields }] });
const euros = (fields: object) => ({ prices: [{ currency: 'EUR', ...fields }] });
const note = { id: 'note', name: 'Note', kind: 'text', maxLength: 5_000 };
const surcharge = { id: 's', when: 'os:*', amount: 1 };

test.each([
  [offer({ group: 'gone', options: ['a'], default: ['a'] }), 'UNKNOWN_REFERENCE /offers/0/group'],
  [offer({ options: ['backup', 'toString'] }), 'UNKNOWN_REFERENCE /offers/0/options/1'],
  [offer({ options: ['rdp', 'rdp'] }), 'DUPLICATED_ID /offers/0/options/1'],
  [offer({ max: 3 }), 'INVALID_OFFER /offers/0/max'],
  [offer({ min: 2, max: 1 }), 'INVALID_OFFER /offers/0/min'],
  [offer({ group: 'os', min: 0 }), 'INVALID_OFFER /offers/0/min'],
  [offer({ max: 1, default: ['backup', 'rdp'] }), 'INVALID_OFFER /offers/0/default'],
  [offer({ options: ['rdp'], default: ['backup'] }), 'INVALID_OFFER /offers/0/default/0'],
  [{ offers: [...offers, { group: 'os' }] }, 'DUPLICATED_ID /offers/2/group'],
  [rule({ assert: { not: 'os:mac' } }), 'UNKNOWN_REFERENCE /rules/0/assert/not'],
  [
    { ...offer({}), ...rule({ assert: { any: ['os:linux', 'os:windows'] } }) },
    'UNKNOWN_REFERENCE /rules/0/assert/any/0',
  ],
  [
    rule({ table: { groups: ['os'], allow: [['linux'], ['mac']] } }),
    'UNKNOWN_REFERENCE /rules/0/table/allow/1/0',
  ],
  [rule({ table: { groups: ['os', 'extras'], forbid: [] } }), 'INVALID_TABLE /rules/0/table/groups/1'],
  [{ rules: ['r', 'R'].map((id) => ({ id, assert: 'os:*' })) }, 'DUPLICATED_ID /rules/1/id'],
  [euros({ options: { 'os:mac': 1 } }), 'UNKNOWN_REFERENCE /prices/0/options/os:mac'],
  [euros({ surcharges: [surcharge, surcharge] }), 'DUPLICATED_ID /prices/0/surcharges/1/id'],
  [
    euros({ surcharges: [{ ...surcharge, when: 'gone:*' }] }),
    'UNKNOWN_REFERENCE /prices/0/surcharges/0/when',
  ],
  [euros({ inputs: { constructor: {} } }), 'UNKNOWN_REFERENCE /prices/0/inputs/constructor'],
  [{ inputs: [note, { ...note, id: 'NOTE' }] }, 'DUPLICATED_ID /inputs/1/id'],
  [{ inputs: [{ ...note, when: 'os:mac' }] }, 'UNKNOWN_REFERENCE /inputs/0/when'],
  [{ inputs: [{ ...note, minLength: 3, maxLength: 2 }] }, 'INPUT_INVALID /inputs/0/minLength'],
  [{ inputs: [{ id: 'i', name: 'I', kind: 'list', values: [] }] }, 'INPUT_INVALID /inputs/0/values'],
  [
    { inputs: [{ id: 'i', name: 'I', kind: 'list', values: named('a', 'A') }] },
    'DUPLICATED_ID /inputs/0/values/1/id',
  ],
])('%j is refused as %s', (fields, fault) => {
  expect(faults(fields)).toEqual([fault]);
  const variants = [{ product: 'p', id: 'v', name: 'V', sku: 'V', selections: ['os:mac', 'extras:rdp'] }];
  expect(faultsIn({ products: [written(fields)], variants })).toContain(
    'INVALID_VARIANT /variants/0/selections',
  );
});

test.each([
  offer({ options: ['constructor'], min: 1, max: 1, default: ['constructor'] }),
  { ...offer({ max: 1 }), ...rule({ table: { groups: ['extras'], allow: [[['rdp', null]]] } }) },
  { ...offer({ options: ['rdp'] }), ...euros({ options: { 'extras:backup': -5 } }) },
])('%j is accepted', (fields) => {
  expect(faults(fields)).toEqual([]);
});

test('amounts are refused once they could add up past the exact integers', () => {
  const surcharges = (count: number) =>
    Array.from({ length: count }, (_, index) => ({
      ...surcharge,
      id: `s${index}`,
      amount: index % 2 ? 1e12 : -1e12,
    }));
  expect(faults(euros({ surcharges: surcharges(9_007) }))).toEqual([]);
  expect(faults(euros({ surcharges: surcharges(9_008) }))).toEqual(['INVALID_PRICE /prices/0']);
  const inputs = [{ id: 'depth', name: 'Depth', kind: 'number', min: -1e300, max: 0 }];
  expect(faults({ inputs, ...euros({ inputs: { depth: { amount: 1 } } }) })).toEqual([]);
  expect(faults({ inputs, ...euros({ inputs: { depth: { perUnit: 1 } } }) })).toEqual([
    'INVALID_PRICE /prices/0',
  ]);
});

describe('a product that the catalog has changed under', () => {
  const stale = { offers: [{ group: 'gone' }, { group: 'extras', max: 5, default: ['lost'] }] };

  test('can still be edited', () => {
    expect(catalogFaults(product(stale), undefined, catalog)).toHaveLength(3);
    const edited = product({ name: 'Renamed', offers: [{ group: 'os' }, ...stale.offers] });
    expect(catalogFaults(edited, product(stale), catalog)).toEqual([]);
  });

  test('but takes no new mistake', () => {
    const edited = product({ ...stale, ...euros({ options: { 'os:mac': 1 } }) });
    expect(catalogFaults(edited, product(stale), catalog)).toMatchObject([{ reference: 'os:mac' }]);
  });
});

test('a product that contradicts itself cannot be made, but one that is stored still opens', () => {
  const fields = { ...offer({ options: ['rdp'], default: ['backup'] }), inputs: [note, note] };
  const errors = [
    expect.objectContaining({ code: 'INVALID_OFFER', path: '/offers/0/default/0', product: 'p' }),
    expect.objectContaining({ code: 'DUPLICATED_ID', path: '/inputs/1/id', product: 'p' }),
  ];
  expect(() => product(fields)).toThrow(
    expect.objectContaining({ details: expect.objectContaining({ errors }) }),
  );
  expect(Product.restore(decodeProduct(written(fields))).inputs).toHaveLength(2);
});

test('a product goes out exactly as it came in', () => {
  const fields = {
    rules: [
      { id: 'a', message: 'No.', assert: { if: 'os:*', then: { not: { any: ['extras:rdp'] } } } },
      { id: 't', table: { groups: ['os'], forbid: [['linux']] } },
    ],
    ...euros({ options: { 'os:linux': 1 }, surcharges: [surcharge] }),
    inputs: [note, { ...note, id: 'other', when: { all: ['os:linux'] } }],
    category: 'servers',
  };
  expect(JSON.stringify(encodeProduct(product(fields)))).toBe(JSON.stringify(written(fields)));
});

test('usage is all that a product names, once', () => {
  const { usage } = product({
    offers: [{ group: 'a', options: ['1'] }, { group: 'b', default: ['2'] }, { group: 'c' }],
    rules: [{ id: 'r', table: { groups: ['a', 'c'], allow: [['1', ['3', null]]] } }],
    ...euros({ options: { 'c:4': 0 }, surcharges: [{ ...surcharge, when: { all: ['c:5', 'd:*'] } }] }),
    inputs: [{ ...note, when: 'c:6' }],
  });
  expect(usage).toEqual({
    groups: ['a', 'b', 'c', 'd'],
    options: ['a:1', 'b:2', 'c:3', 'c:4', 'c:5', 'c:6'],
  });
});

test("a copy with a new name does not keep the template's translated names", () => {
  const template = product({
    translations: { de: { name: 'Alt', description: 'Gut' }, fr: { name: 'Vieux' } },
  });
  expect(template.copyAs('q')).toEqual({ ...template, id: 'q' });
  expect(template.copyAs('q', 'New').translations).toEqual({ de: { description: 'Gut' } });
});
