import { OfflineCatalog } from '@configurator/products-management/offline';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { catalogOf, faultsOf, read } from '../testing/read.js';

test('a model becomes groups that a shopper can walk through', async () => {
  const { catalog, warnings } = await read(
    'a.uvl',
    `namespace Shop
include
    Boolean.group-cardinality
/* A small
   model */
features
    "City Bike" {abstract true}
        alternative
            Red {price 5, description 'Bright'}
            red
        optional
            Boolean Rack // at the rear
                or
                    Bag {constraint !Red}
constraints
    Rack => ("City Bike" &
        red)
`,
  );
  expect(catalog).toMatchObject({
    groups: [
      {
        id: 'City-Bike-choice',
        min: 1,
        max: 1,
        options: [
          { id: 'Red', description: 'Bright' },
          { id: 'red-2', name: 'red' },
        ],
      },
      { id: 'Rack', min: 0, options: [{ id: 'Rack' }] },
      { id: 'Rack-choice', min: 0, options: [{ id: 'Bag', requires: [{ anyOf: ['Rack:Rack'] }] }] },
    ],
    rules: [
      { assert: { if: 'Rack:Rack', then: 'Rack-choice:*' } },
      { id: 'city-bike-rule-1', assert: { not: 'City-Bike-choice:Red' } },
      { assert: { if: 'Rack:Rack', then: { all: [{ all: [] }, 'City-Bike-choice:red-2'] } } },
    ],
    products: [{ id: 'city-bike', name: 'City Bike' }],
  });
  expect(warnings).toMatchObject([{ line: 9, message: expect.stringContaining('no currency') }]);
});

test('prices are read once their currency is named, and equivalences side by side are not limited', async () => {
  const model = `features\n\tR {Price 9}\n\t\toptional\n\t\t\tA {price 1.25}\n\t\t\tB\nconstraints\n\t${Array(20).fill('(A <=> B)').join(' & ')}`;
  const { catalog } = await read('a.uvl', model, { currency: 'EUR' });
  expect(catalog.products?.[0]?.prices).toEqual([{ currency: 'EUR', base: 900, options: { 'A:A': 125 } }]);
});

const tree = (feature: string, constraint = 'A') =>
  `features\n\tR\n\t\toptional\n\t\t\t${feature}\nconstraints\n\t${constraint}`;

test.each<[string, RegExp]>([
  [tree('Integer A'), /^a.uvl:4:4: A feature with a type cannot be imported/],
  [tree('A cardinality [1..3]'), /^a.uvl:4:6: A feature cardinality cannot/],
  [tree('A', 'A.price > 3'), /^a.uvl:6:2: A constraint on numbers/],
  [tree('A', 'sum(price) < 3'), /^a.uvl:6:2: A constraint on numbers/],
  [`imports\n\tother\n${tree('A')}`, /^a.uvl:1:1: A model that imports others/],
  [tree('A', 'B'), /^a.uvl:6:2: There is no feature "B"/],
  [tree('R'), /^a.uvl:4:4: The feature "R" is declared twice/],
  [tree('A\n\t\t  B'), /^a.uvl:5:5: This line is indented unlike/],
  [tree('A', `${'!'.repeat(10_000)}A`), /nests too deeply/],
])('%j is refused', async (text, message) => {
  expect(await faultsOf('a.uvl', text)).toMatch(message);
});

type Has = (feature: number) => boolean;

const CONSTRAINTS: [string, (a: boolean, b: boolean, c: boolean) => boolean][] = [
  ['a | b & !c', (a, b, c) => a || (b && !c)],
  ['a & b => c', (a, b, c) => !(a && b) || c],
  ['a <=> b => c', (a, b, c) => a === (!b || c)],
];
const KINDS = ['mandatory', 'optional', 'or', 'alternative', '[2..3]', '[2]', '[3..*]', '[0..2]', '[0]'];

function holds(kind: string, chosen: number, size: number) {
  const bounds = { mandatory: [size, size], optional: [0, size], or: [1, size], alternative: [1, 1] }[kind];
  const [min = 0, max = min] =
    bounds ?? kind.match(/\d|\*/g)?.map((bound) => (bound === '*' ? size : Number(bound))) ?? [];
  return chosen >= min && chosen <= max;
}

test('random models count as trying every combination does', async () => {
  const group = fc.record({
    parent: fc.nat(),
    kind: fc.constantFrom(...KINDS),
    size: fc.integer({ min: 1, max: 4 }),
  });
  const constraint = fc.tuple(
    fc.constantFrom(...CONSTRAINTS),
    fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.array(group, { minLength: 1, maxLength: 3 }),
      constraint,
      async (shapes, [[formula, truth], picks]) => {
        let features = 1;
        const groups = shapes.map(({ parent, kind, size }) => ({
          parent: parent % features,
          kind,
          members: Array.from({ length: size }, () => features++),
        }));
        const [a = 0, b = 0, c = 0] = picks.map((pick) => pick % features);
        const lines = (feature: number, indent: string): string[] => [
          `${indent}F${feature}`,
          ...groups
            .filter(({ parent }) => parent === feature)
            .flatMap(({ kind, members }) => [
              `${indent} ${kind}`,
              ...members.flatMap((each) => lines(each, `${indent}  `)),
            ]),
        ];
        const named = formula.replace('a', `F${a}`).replace('b', `F${b}`).replace('c', `F${c}`);
        const catalog = await catalogOf(
          'a.uvl',
          ['features', ...lines(0, ' '), 'constraints', ` ${named}`].join('\n'),
        );

        const isValid = (has: Has) =>
          has(0) &&
          truth(has(a), has(b), has(c)) &&
          groups.every(({ parent, kind, members }) =>
            has(parent) ? holds(kind, members.filter(has).length, members.length) : !members.some(has),
          );
        let count = 0;
        for (let bits = 0; bits < 2 ** features; bits++)
          if (isValid((feature) => ((bits >> feature) & 1) === 1)) count++;
        expect((await new OfflineCatalog(catalog).analyse('f0')).count).toBe(String(count));
      },
    ),
    { seed: 3, numRuns: 250 },
  );
});
