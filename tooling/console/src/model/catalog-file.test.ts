import { expect, test } from '@jest/globals';
import { readCatalogFile } from './catalog-file.js';

const yaml = (text) => readCatalogFile('catalog.YAML', Buffer.from(text)).catalog;

test('bare YAML scalars stay text, except where a catalog has a number or a boolean', () => {
  const catalog = yaml(`
format: 1
groups:
  - id: 007
    name: 1e3
    description: ~
    max: 2
    options:
      - { id: no, name: true, retired: yes }
      - { id: null, name: null, description: null, retired: false }
`);
  const options = [
    { id: 'no', name: 'true', retired: true },
    { id: 'null', name: 'null', retired: false },
  ];
  expect(catalog).toEqual({ format: 1, groups: [{ id: '007', name: '1e3', max: 2, options }] });
});

test('null in a table means nothing selected, and is refused where it could be an option', () => {
  const file = (id, cell) => `
groups: [{ id: g, options: [{ id: ${id} }] }]
rules: [{ table: { groups: [g], allow: [[${cell}]] } }]`;
  const cell = (id, written) => yaml(file(id, written)).rules[0].table.allow[0][0];
  expect([cell('a', 'null'), cell('a', '[01, null]'), cell('null', '~'), cell('null', '"null"')]).toEqual([
    null,
    ['01', null],
    null,
    'null',
  ]);
  expect(() => cell('null', 'null')).toThrow('in quotes');
  expect(() => cell('null', '[a, null]')).toThrow('in quotes');
});

test('anchors and merges are followed', () => {
  const { groups } = yaml('groups:\n  - &first { id: a, min: 1 }\n  - { <<: *first, id: b }');
  expect(groups).toEqual([
    { id: 'a', min: 1 },
    { id: 'b', min: 1 },
  ]);
});

test('sections of the products service are named and left out, in UTF-8 and UTF-16', () => {
  const text = '\ufeff{"format": 1, "groups": [{"name": "Größe"}], "products": [{}], "variants": []}';
  const expected = { catalog: { format: 1, groups: [{ name: 'Größe' }] }, leftOut: ['products'] };
  for (const bytes of [
    Buffer.from(text),
    Buffer.from(text, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ])
    expect(readCatalogFile('a.json', bytes)).toEqual(expected);
});

test.each([
  ['a.csv', 'group,option', 'configurator import a.csv'],
  ['a.json', ' ', 'empty'],
  ['a.json', '[]', 'no catalog'],
  ['a.json', '{"name": "Größe"}', 'not UTF-8'],
  [
    'a.json',
    '{"groups": [{"id": "}"}, {"id": "\\"id\\": {"}],\n"groups": []}',
    '"groups" is given twice, at line 2',
  ],
  ['a.yaml', 'format: 1\nformat: 2', 'unique at line 2'],
  ['a.yaml', 'format: 1\n---\nformat: 1', 'multiple documents'],
  ['a.yaml', 'groups: &loop [*loop]', 'nests too deeply'],
])('%s holding %j is refused', (name, text, words) => {
  expect(() => readCatalogFile(name, Buffer.from(text, 'latin1'))).toThrow(words);
});
