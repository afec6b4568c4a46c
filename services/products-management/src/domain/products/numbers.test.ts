import { catalogFileSchema } from '@configurator/contracts';
import { expect, test } from '@jest/globals';
import { restoreProduct } from '../../infrastructure/wire/products.js';
import { OfflineCatalog } from '../../offline.js';

const option = (id: string, fields: object = {}) => ({ id, name: id, ...fields });
const groups = [
  {
    id: 'psu',
    name: 'PSU',
    min: 1,
    options: [
      option('small', { properties: { watts: 300, plug: 'eu' } }),
      option('big', { properties: { watts: 900 } }),
    ],
  },
  {
    id: 'disk',
    name: 'Disks',
    max: 2,
    options: [
      option('ssd', { properties: { watts: 0.1 }, quantity: { max: 2 } }),
      option('hdd', { properties: { watts: 0.1 } }),
    ],
  },
  { id: 'screw', name: 'Screws', options: [option('m3', { quantity: { max: 1_000_000 } })] },
];
const number = (id: string, fields: object = {}) => ({
  id,
  name: id,
  kind: 'number',
  min: 0,
  max: 1_000,
  step: 1,
  ...fields,
});
const inputs = [
  number('w'),
  number('h'),
  number('d'),
  number('free', { step: undefined }),
  { id: 'note', name: 'Note', kind: 'text', maxLength: 3 },
];
const offers = [{ group: 'psu' }, { group: 'disk' }, { group: 'screw' }];
const file = (fields: object) =>
  catalogFileSchema.parse({
    format: 1,
    groups,
    products: [{ id: 'p', name: 'P', offers, inputs, ...fields }],
  });
const faults = (fields: object) =>
  new OfflineCatalog(file(fields))
    .productFaults()
    .map(({ code, path }) => `${code} ${path?.replace('/products/0', '')}`);

const [w, h, d] = [{ input: 'w' }, { input: 'h' }, { input: 'd' }];
const atMost = (term: unknown) => ({ compare: [term, '<=', 5] });
const rule = (term: unknown) => ({ rules: [{ id: 'r', assert: { not: atMost(term) } }] });
const euros = (fields: object) => ({ prices: [{ currency: 'EUR', ...fields }] });
const surcharge = (fields: object, list?: object) => euros({ surcharges: [{ id: 's', ...fields }], ...list });
const grid = (by: unknown[], upTo: number[][], amounts: unknown[]) =>
  surcharge({ grid: { by, upTo, amounts } });
const disks = (fields: object) => ({ offers: [{ group: 'psu' }, { group: 'disk', ...fields }] });
const step = (id: string, fields: object) => ({ id, name: id, ...fields });
const example = (fields: object) => ({ id: 't', selections: [], valid: true, ...fields });
const TERM = '/rules/0/assert/not/compare';
const CHARGE = '/prices/0/surcharges/0';

test.each([
  [rule({ property: 'plug', of: 'psu' }), `INVALID_TERM ${TERM}`],
  [rule({ property: 'volts', of: 'psu' }), `UNKNOWN_REFERENCE ${TERM}/0/property`],
  [rule({ property: 'watts', of: 'disk' }), `INVALID_TERM ${TERM}/0/of`],
  [rule({ input: 'constructor' }), `UNKNOWN_REFERENCE ${TERM}/0/input`],
  [rule({ input: 'note' }), `INVALID_TERM ${TERM}/0/input`],
  [rule({ input: 'free' }), `INVALID_TERM ${TERM}/0/input`],
  [{ ...rule(w), inputs: [number('w', { max: 1e15, step: 0.001 })] }, `LIMIT_EXCEEDED ${TERM}/0/input`],
  [rule({ times: [w, h, d] }), `LIMIT_EXCEEDED ${TERM}`],
  [
    { ...rule({ add: [w, h] }), inputs: [number('w', { max: 1e6 }), number('h', { max: 1e6 })] },
    `LIMIT_EXCEEDED ${TERM}`,
  ],
  [disks({ when: atMost(w) }), 'INVALID_TERM /offers/1/when/compare/0/input'],
  [
    { inputs: [number('w'), number('h', { when: atMost(w) })] },
    'INVALID_TERM /inputs/1/when/compare/0/input',
  ],
  [{ layers: [{ image: '/a.png', when: atMost('x') }] }, 'INVALID_TERM /layers/0/when/compare'],
  [{ parts: [{ sku: 'A', quantity: 'two' }] }, 'INVALID_TERM /parts/0/quantity'],
  [{ parts: [{ sku: 'A', quantity: { times: [1e15, w] } }] }, 'INVALID_TERM /parts/0/quantity'],
  [surcharge({ amount: 1, per: { property: 'plug', of: 'psu' } }), `INVALID_TERM ${CHARGE}/per`],
  [grid([w, h], [[1_000]], [1]), `INVALID_PRICE ${CHARGE}/grid/upTo`],
  [grid([w], [[1_000, 500]], [1, 2]), `INVALID_PRICE ${CHARGE}/grid/upTo/0/1`],
  [grid([w], [[500, 1_000]], [1]), `INVALID_PRICE ${CHARGE}/grid/amounts`],
  [grid([w], [[1_000]], [[1]]), `INVALID_PRICE ${CHARGE}/grid/amounts/0`],
  [
    grid(
      [w, h],
      [
        [500, 1_000],
        [500, 1_000],
      ],
      [[1, 2], [3]],
    ),
    `INVALID_PRICE ${CHARGE}/grid/amounts/1`,
  ],
  [grid([w, h], [[1_000], [999]], [[1]]), `INVALID_PRICE ${CHARGE}/grid/upTo/1`],
  [grid([{ property: 'watts', of: 'psu' }], [[800]], [1]), `INVALID_PRICE ${CHARGE}/grid/upTo/0`],
  [grid([{ count: 'disk:*' }], [[2]], [1]), `INVALID_PRICE ${CHARGE}/grid/upTo/0`],
  [euros({ options: { 'screw:m3': 1e10 } }), 'INVALID_PRICE /prices/0/options/screw:m3'],
  [
    euros({ overrides: [{ id: 'o', options: { 'screw:m3': -1e10 } }] }),
    'INVALID_PRICE /prices/0/overrides/0/options/screw:m3',
  ],
  [surcharge({ amount: 1e10, per: { times: [w, h] } }), `INVALID_PRICE ${CHARGE}`],
  [surcharge({ percent: 1_000 }, { options: { 'screw:m3': 1e9 } }), `INVALID_PRICE ${CHARGE}`],
  [surcharge({ percent: 50 }, { options: { 'screw:m3': 7e9 } }), 'INVALID_PRICE /prices/0'],
  [
    euros({ overrides: ['o', 'O'].map((id) => ({ id, options: {} })) }),
    'DUPLICATED_ID /prices/0/overrides/1/id',
  ],
  [
    disks({ options: ['ssd'], defaultWhen: [{ when: 'psu:big', default: ['hdd'] }] }),
    'INVALID_OFFER /offers/1/defaultWhen/0/default/0',
  ],
  [
    disks({ max: 1, defaultWhen: [{ when: 'psu:big', default: ['ssd', 'hdd'] }] }),
    'INVALID_OFFER /offers/1/defaultWhen/0/default',
  ],
  [{ inputs: [number('w', { default: 0.5 })] }, 'INPUT_INVALID /inputs/0/default'],
  [{ steps: [step('a', { groups: ['gpu'] })] }, 'UNKNOWN_REFERENCE /steps/0/groups/0'],
  [
    { steps: [step('a', { inputs: ['w'] }), step('b', { inputs: ['h', 'w'] })] },
    'DUPLICATED_ID /steps/1/inputs/1',
  ],
  [{ steps: [step('a', {}), step('a', {})] }, 'DUPLICATED_ID /steps/1/id'],
  [{ tests: [example({}), example({})] }, 'DUPLICATED_ID /tests/1/id'],
  [{ tests: [example({ inputs: { x: 1 } })] }, 'UNKNOWN_REFERENCE /tests/0/inputs/x'],
  [{ ...euros({}), tests: [example({ currency: 'CHF' })] }, 'UNKNOWN_REFERENCE /tests/0/currency'],
  [{ ...euros({}), tests: [example({ valid: false, total: 1 })] }, 'INVALID_PRICE /tests/0/total'],
])('%j is refused as %s', (fields, fault) => {
  expect(faults(fields)).toEqual([fault]);
  const variants = [
    { product: 'p', id: 'v', name: 'V', sku: 'V', selections: ['psu:big', 'disk:ssd'], inputs: { w: 1 } },
  ];
  expect(new OfflineCatalog({ ...file(fields), variants }).productFaults().length).toBeGreaterThan(0);
});

test.each([
  rule({ times: [w, h] }),
  rule({ add: [w, { times: [2, h] }, d] }),
  { ...rule(w), inputs: [number('w', { max: 1e9 })] },
  { ...disks({ max: 1 }), ...rule({ property: 'watts', of: 'disk' }) },
  surcharge({ amount: 1, per: { input: 'free' } }),
  surcharge({ percent: 1_000, of: ['base', 'disk:*'] }, { options: { 'screw:m3': 1e9 } }),
  grid([{ sum: 'watts', of: ['disk'] }], [[0.3]], [1]),
  grid([{ min: [w, 600] }], [[600]], [1]),
  { ...grid([w], [[999]], [1]), inputs: [number('w', { step: 3 })] },
  {
    ...grid([{ property: 'watts', of: 'psu' }], [[300]], [1]),
    offers: [{ group: 'psu', options: ['small'] }],
  },
])('%j is accepted', (fields) => {
  expect(faults(fields)).toEqual([]);
});

test('usage has each property that a rule or a price reads, once', () => {
  const fields = {
    ...rule({ sum: 'watts', of: ['psu', 'disk'] }),
    ...surcharge({ amount: 1, per: { property: 'watts', of: 'psu' } }),
  };
  expect(restoreProduct(file(fields).products![0]!).usage.properties).toEqual([
    { group: 'psu', property: 'watts' },
    { group: 'disk', property: 'watts' },
  ]);
});

test('variants differ by their quantities and inputs, which must be valid', () => {
  const variantFaults = (...all: object[]) => {
    const variants = all.map((fields, index) => ({
      product: 'p',
      id: `v${index}`,
      name: 'V',
      sku: `V${index}`,
      selections: ['psu:big', 'disk:ssd'],
      ...fields,
    }));
    return new OfflineCatalog({ ...file({}), variants })
      .productFaults()
      .map(({ code, path }) => `${code} ${path}`);
  };
  expect(variantFaults({}, { quantities: { 'disk:ssd': 2 } }, { inputs: { w: 1 } })).toEqual([]);
  expect(variantFaults({}, { quantities: { 'disk:ssd': 1 } })).toEqual([
    'DUPLICATED_VARIANT /variants/1/selections',
  ]);
  expect(variantFaults({ quantities: { 'disk:ssd': 3 } }, { inputs: { w: 0.5 } })).toEqual([
    'INVALID_VARIANT /variants/0/quantities/disk:ssd',
    'INVALID_VARIANT /variants/1/inputs/w',
  ]);
});
