import { describe, expect, test } from '@jest/globals';
import { catalogOf, faultsOf, read } from './testing/read.js';

test('YAML ids stay text, while numbers and booleans are what they must be', async () => {
  const catalog = await catalogOf(
    'a.yaml',
    `
format: 1
groups:
  - id: 2024
    name: true
    description:
    max: 1
    options:
      - &first { id: 007, name: 1.10, retired: yes }
      - { <<: *first, id: 1e3, retired: false }
      - { id: no, name: No }
      - { id: null, name: null }
rules:
  - { id: 1, table: { groups: [2024], allow: [[007], [~], [[no, 'null', ~]]] } }
attributes:
  - { id: size, name: Size, kind: list, values: [{ id: 42, name: 42 }] }
  - { id: min, name: Weight, kind: number, min: 0.5, max: 1e3 }
products:
  - { id: p, name: P, attributes: { size: 42, min: 42 } }
`,
  );
  expect(catalog).toMatchObject({
    groups: [
      {
        id: '2024',
        name: 'true',
        options: [
          { id: '007', name: '1.10', retired: true },
          { id: '1e3', name: '1.10', retired: false },
          { id: 'no', name: 'No' },
          { id: 'null', name: 'null' },
        ],
      },
    ],
    rules: [{ id: '1', table: { groups: ['2024'], allow: [['007'], [null], [['no', 'null', null]]] } }],
    attributes: [{ values: [{ id: '42' }] }, { min: 0.5, max: 1000 }],
    products: [{ attributes: { size: '42', min: 42 } }],
  });
});

const table = (option: string) =>
  `format: 1\ngroups: [{id: g, name: G, options: [{id: ${option}, name: A}]}]\nrules: [{id: r, table: {groups: [g], allow: [[null]]}}]`;

test('null in a table is nothing selected, unless an option has that id', async () => {
  expect((await catalogOf('a.yaml', table('a'))).rules?.[0]?.table?.allow).toEqual([[null]]);
  expect(await faultsOf('a.yaml', table('null'))).toMatch(/^a.yaml:3:\d+: Write "null" in quotes/);
});

const laughs = Array.from({ length: 12 }, (_, at) => `a${at + 1}: &a${at + 1} [${`*a${at},`.repeat(9)}]`);

test.each<[string, string, RegExp]>([
  ['a.json', '{\n "format": 1,\n}', /^a.json:3:1: JSON allows no comma/],
  ['a.json', '{\n // note\n}', /^a.json:2:2: JSON has no comments/],
  ['a.json', '{"format": 1,\n "format": 1}', /^a.json:2:2: The key "format" is given twice/],
  ['a.json', '{"format": 1, "groups": [\n{"id": "a b", "name": "A"}]}', /^a.json:2:8: An id has/],
  ['a.json', '{"format": 1, "groups": [\n{"id": "a"', /^a.json:2:11: .*the end of the file/],
  ['a.json', '{format: 1}', /^a.json:1:2: Expected .*a key in straight double quotes/],
  ['a.json', '{"format": "1\n}', /^a.json:1:12: This text has no closing quote/],
  ['a.json', '{"format": "C:\\x"}', /^a.json:1:12: .*no JSON escape/],
  ['a.json', '{"format": 1} x', /^a.json:1:15: Expected/],
  ['a.json', '['.repeat(100_000), /nests more than/],
  ['a.json', ' \n', /The file is empty/],
  ['a.yaml', 'format: 1\ngroups:\n  - id: a\n    nmae: A', /a.yaml:4:11: Unknown field "nmae"/],
  ['a.yaml', 'format: 1\nformat: 1', /^a.yaml:2:1: The key "format" is given twice/],
  ['a.yaml', 'format: 1\nrules: [[*]]', /^a.yaml:2:\d+: In YAML a star/],
  ['a.yaml', 'format: 1\n__proto__: {}', /Unknown field "__proto__"/],
  ['a.yaml', 'format: 1\ngroups: &a [*a]', /nests too deeply/],
  ['a.yaml', `a0: &a0 x\n${laughs.join('\n')}`, /aliases repeat too much/],
])('%s, case %#, is refused with its place', async (name, text, message) => {
  expect(await faultsOf(name, text)).toMatch(message);
});

test.each([
  [
    'a.json',
    '{"format": 1, "products": [{"id": "p", "name": "P", "prices": [{"currency": "EUR", "options": {\n"g:a": 1,\n"g:b": 2}}]}]}',
    { line: 3 },
  ],
  [
    'a.yaml',
    'format: 1\nproducts:\n- id: p\n  name: P\n  prices:\n  - currency: EUR\n    options:\n      g:a: 1\n      g:b: 2',
    { line: 9 },
  ],
  ['a.csv', 'Group,Option,Price (EUR)\nG,A,1\nG,B,2', { line: 3, cell: 'C3' }],
])('a pointer from a service finds its place in %s', async (name, text, place) => {
  expect((await read(name, text)).placeOf('/products/0/prices/0/options/g:b')).toMatchObject(place);
});

describe('what YAML or JSON would cut or scale', () => {
  const priced = (list: string) =>
    `format: 1\nproducts: [{id: p, name: P, prices: [{currency: EUR, ${list}}]}]`;

  test.each<[string, string, RegExp]>([
    ['a.yaml', priced('base: 12,500'), /:2:60: "12,500" would end at its first comma/],
    ['a.yaml', 'format: 1\ngroups: [{id: g, name: Big, red}]', /"Big, red" .* needs quotes/],
    ['a.yaml', priced('surcharges: [{id: s, grid: {amounts: [900, 1,200]}}]'), /"1,200" would end/],
    ['a.yaml', priced('options: {"g:o": 15.00}'), /15.00 has decimals.*cents/],
    ['a.json', '{"format": 1, "products": [{"prices": [{"base": 15.00}]}]}', /15.00 has decimals.*cents/],
    [
      'a.yaml',
      `format: 1\nx: &a [${'1,'.repeat(1000)}]\nrules: [${'{table: {allow: *a}},'.repeat(1900)}]`,
      /repeat too much/,
    ],
  ])('refusal %#', async (name, text, message) => {
    expect(await faultsOf(name, text)).toMatch(message);
  });

  test('a value that runs into a comment is named', async () => {
    const { warnings } = await read(
      'a.yaml',
      'format: 1 # fine\ngroups:\n- id: g\n  name: Model #5\n  image: #fff',
    );
    expect(warnings.map(({ message }) => message.split(' ')[0])).toEqual(['"#5"', '"#fff"']);
  });

  test('a plain number is one in terms, properties and metadata, and follows the kind of its input', async () => {
    const { groups, products } = await catalogOf(
      'a.yaml',
      `format: 1
groups: [{id: g, name: G, metadata: {a: [1, true, x]}, options: [{id: o, name: O, properties: {w: 1.5, s: "2"}}]}]
products:
- id: p
  name: P
  rules: [{id: r, assert: {compare: [{times: [{input: w}, 0.8]}, <=, 5]}}]
  inputs: [{id: w, name: W, kind: number, min: 0, max: 9, default: 3}, {id: t, name: T, kind: text, maxLength: 9, default: 3}]
  tests: [{id: t, selections: [], inputs: {w: 4, t: 4}, valid: true}]`,
    );
    expect(groups).toMatchObject([
      { metadata: { a: [1, true, 'x'] }, options: [{ properties: { w: 1.5, s: '2' } }] },
    ]);
    expect(products).toMatchObject([
      {
        rules: [{ assert: { compare: [{ times: [{ input: 'w' }, 0.8] }, '<=', 5] } }],
        inputs: [{ default: 3 }, { default: '3' }],
        tests: [{ inputs: { w: 4, t: '4' } }],
      },
    ]);
  });
});
