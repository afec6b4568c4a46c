import { readFileSync } from 'node:fs';
import { type CatalogFile, catalogFileSchema, type Expression } from '@configurator/contracts';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { WRITABLE_FORMATS, type WritableFormat } from './parsing/formats.js';
import { template } from './template.js';
import { catalogOf, read, storedAs } from './testing/read.js';
import { writeCatalog } from './write-catalog.js';

const IDS = ['007', '1e3', 'no', 'null', 'constructor', 'or', 'none', 'any', 'Group', 'name', 'if', '0x1F'];
const NAMES = [
  '=1+1',
  "'=A1",
  '-5',
  '@home',
  '+',
  'a, "b"; c',
  'two\nlines',
  '红 🚲',
  'null',
  '~',
  'a: b #c',
  'Group',
  'Option',
  '*',
  '="007"',
  'Allow: all',
  '_x0041_',
  '__proto__',
  '<b>&amp;',
];

const ids = (minLength: number) => fc.uniqueArray(fc.constantFrom(...IDS), { minLength, maxLength: 3 });
const text = fc.constantFrom(...NAMES);
const optional = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined, freq: 2 });
const wording = {
  name: text,
  description: optional(text),
  translations: optional(fc.record({ 'pt-BR': fc.record({ name: text }) })),
};

/** Catalogs with only what a sheet has columns for, and with awkward ids and names throughout. */
const catalogs = fc.tuple(ids(2), ids(1)).chain(([groups, options]) => {
  const reference = fc.constantFrom(
    ...groups.flatMap((group) => options.map((option) => `${group}:${option}`)),
  );
  const references = fc.uniqueArray(reference, { minLength: 1, maxLength: 3 });
  const { expression } = fc.letrec<{ expression: Expression }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      reference,
      fc.constant(`${groups[0]}:*`),
      fc.record({ all: fc.array(tie('expression'), { maxLength: 3 }) }),
      fc.record({ any: fc.array(tie('expression'), { maxLength: 3 }) }),
      fc.record({ not: tie('expression') }),
      fc.record({ if: tie('expression'), then: tie('expression') }),
    ),
  }));
  const member = fc.constantFrom(null, ...options);
  const cell = fc.oneof(member, fc.constant('*'), fc.uniqueArray(member, { minLength: 1 }));
  const option = (id: string) =>
    fc.record({
      id: fc.constant(id),
      ...wording,
      requires: optional(fc.array(fc.record({ anyOf: references }), { minLength: 1, maxLength: 2 })),
      excludes: optional(references),
      retired: optional(fc.constant(true)),
    });
  const amount = fc.integer({ min: -2_000_000, max: 2_000_000 });
  return fc
    .record({
      format: fc.constant(1),
      groups: fc.tuple(
        ...groups.map((id) =>
          fc.record({
            id: fc.constant(id),
            ...wording,
            min: fc.nat(1),
            options: fc.tuple(...options.map(option)),
          }),
        ),
      ),
      rules: fc.tuple(
        fc.record({
          id: fc.constant('null'),
          message: optional(text),
          table: fc.record({
            groups: fc.constant(groups),
            allow: fc.array(fc.tuple(...groups.map(() => cell)), { maxLength: 3 }),
          }),
        }),
        fc.record({ id: fc.constant('007'), message: optional(text), assert: expression }),
      ),
      products: fc.tuple(
        fc.record({
          id: fc.constantFrom(...IDS),
          ...wording,
          offers: fc.constant(groups.map((group) => ({ group, default: options.slice(-1) }))),
          prices: fc.tuple(
            ...['KWD', 'EUR', 'JPY'].map((currency) =>
              fc.record({
                currency: fc.constant(currency),
                base: fc.nat(5000),
                options: fc.dictionary(reference, amount, { minKeys: 1, maxKeys: 2 }),
              }),
            ),
          ),
        }),
      ),
    })
    .map((catalog) => catalogFileSchema.parse(JSON.parse(JSON.stringify(catalog))));
});

async function roundTrip(catalog: CatalogFile, format: WritableFormat) {
  const { bytes, losses } = await writeCatalog(catalog, format);
  return { losses, catalog: await catalogOf(`a.${format}`, bytes) };
}

const eBike = () =>
  catalogOf('e-bike.yaml', readFileSync(new URL('../../../examples/e-bike.yaml', import.meta.url)));

describe.each(WRITABLE_FORMATS)('%s', (format) => {
  test('holds generated catalogs exactly', async () => {
    await fc.assert(
      fc.asyncProperty(catalogs, async (catalog) => {
        expect(await roundTrip(catalog, format)).toEqual({ catalog, losses: [] });
      }),
      { seed: 7, numRuns: format === 'xlsx' ? 15 : 60, endOnFailure: true },
    );
  });

  test('has a template that reads as the others do, without a warning', async () => {
    const { catalog, warnings } = await read(`a.${format}`, await template(format));
    expect(warnings).toEqual([]);
    expect(catalog).toEqual(await catalogOf('a.json', await template('json')));
  });
});

test.each(['json', 'yaml'] as const)('%s holds every part of a catalog, and any text', async (format) => {
  const catalog = await eBike();
  catalog.groups?.push({
    id: 'odd',
    name: ' \r\n\0\x1b\x85\u2028\ufeff\ufffd ',
    description: '',
    min: 0,
    max: 1,
    options: [],
  });
  expect(await roundTrip(catalog, format)).toEqual({ catalog, losses: [] });
});

test('a sheet says what it cannot hold, and importing it over the catalog loses none of that', async () => {
  const catalog = await eBike();
  const { bytes, losses } = await writeCatalog(catalog, 'csv');
  expect(losses.map(({ what }) => what)).toEqual(
    expect.arrayContaining(['attributes', 'categories', 'variants', 'steps', 'layers of pictures']),
  );
  const merged = await catalogOf('a.csv', bytes, storedAs(catalog));
  expect({ ...catalog, ...merged }).toEqual(catalog);
});

test('a sheet names even the spaces that it trims', async () => {
  const groups = [{ id: 'g', name: 'G', min: 0, max: 1, options: [{ id: 'a', name: 'A ' }] }];
  expect((await writeCatalog({ format: 1, groups }, 'csv')).losses).toEqual([
    { what: 'the exact groups.options.name', ids: ['g:a'] },
  ]);
});

test('a name that starts like a formula is marked as text in CSV', async () => {
  const groups = [
    { id: 'g', name: '=HYPERLINK("x")', min: 0, max: 1, options: [{ id: 'a', name: '@SUM(1)' }] },
  ];
  expect(Buffer.from((await writeCatalog({ format: 1, groups }, 'csv')).bytes).toString()).toContain(
    `g,"'=HYPERLINK(""x"")",0,1,a,'@SUM(1)`,
  );
});
