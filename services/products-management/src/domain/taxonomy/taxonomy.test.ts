import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { faultsIn, named } from '../product-edits/testing/faults.js';
import { idsIn } from '../values/value.js';
import { affectedBy } from './affected.js';
import type { Attribute, Category } from './definitions.js';
import { inUseFaults } from './dependents.js';
import { productMismatches } from './mismatches.js';
import { Taxonomy } from './taxonomy.js';

const chain = (length: number) =>
  Array.from({ length }, (_, level) => ({
    id: `c${level}`,
    name: 'C',
    ...(level > 0 && { parent: `c${level - 1}` }),
  }));

test('categories form a tree of at most 32 levels', () => {
  expect(faultsIn({ categories: chain(32) })).toEqual([]);
  expect(faultsIn({ categories: chain(33) })).toContain('INVALID_CATEGORY /categories/32/parent');
  expect(faultsIn({ categories: [{ id: 'c0', name: 'C', parent: 'c1' }, ...chain(3).slice(1)] })).toEqual([
    'INVALID_CATEGORY /categories/0/parent',
    'INVALID_CATEGORY /categories/1/parent',
  ]);
});

test('a category names each attribute once, and a blank text does not meet a requirement', () => {
  expect(
    faultsIn({
      attributes: [{ id: 'constructor', name: 'Maker', kind: 'text', maxLength: 9 }],
      categories: [{ id: 'c', name: 'C', required: ['constructor'], optional: ['constructor'] }],
      products: [
        { id: 'none', name: 'P', category: 'c' },
        { id: 'blank', name: 'P', category: 'c', attributes: { constructor: ' ' } },
      ],
    }),
  ).toEqual([
    'DUPLICATED_ID /categories/0/optional/0',
    'ATTRIBUTE_REQUIRED /products/0/attributes/constructor',
    'ATTRIBUTE_REQUIRED /products/1/attributes/constructor',
  ]);
});

test('a fault for what is in use counts all its users, and names a readable number of them', () => {
  const mismatches = productMismatches(new Taxonomy([], []), { id: 'p', category: 'gone' });
  const users = Array.from({ length: 1_500 }, (_, index) => ({
    section: 'products' as const,
    identity: `p${index}`,
    mismatches,
  }));
  const [fault, ...others] = inUseFaults(users);
  expect(others).toEqual([]);
  expect(fault).toMatchObject({ userCount: 1_500, message: expect.stringMatching(/"p9".*1490 more/) });
  expect(fault!.usedBy).toEqual({ products: users.slice(0, 1_000).map(({ identity }) => identity) });
});

test('every product that a change of the taxonomy wrongs is among the affected', () => {
  const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
  const small = fc.integer({ min: 0, max: 2 });
  const kind = fc.oneof(
    fc.record({ kind: fc.constant('list'), values: fc.subarray(named('x', 'y')), multiple: fc.boolean() }),
    fc.record({
      kind: fc.constant('number'),
      min: small,
      max: fc.constantFrom(2, 3),
      step: maybe(fc.constantFrom(1, 2)),
    }),
    fc.record({ kind: fc.constant('text'), minLength: maybe(small), maxLength: fc.constantFrom(2, 3) }),
  );
  const attribute = kind.map((fields) => ({ id: 'a', name: 'A', ...fields }) as Attribute);
  const demands = fc.record({ required: fc.subarray(['a']), optional: fc.subarray(['a']) });
  const taxonomy = fc
    .tuple(fc.option(attribute), demands, demands, maybe(fc.constant('top')))
    .map(([defined, top, low, parent]) => {
      const categories: Category[] = [
        { id: 'top', name: 'T', ...top },
        { id: 'low', name: 'L', parent, ...low },
      ];
      return new Taxonomy(defined ? [defined] : [], categories);
    });
  const values = [undefined, 'x', 'y', 'xyz', [], ['x', 'y'], 0, 1, 1.5, 2, 3];
  let wronged = 0;
  fc.assert(
    fc.property(taxonomy, taxonomy, (before, after) => {
      // Categories that name an attribute which does not exist are refused on their own account.
      fc.pre(before.attributes.size > 0);
      const affected = affectedBy(before, after);
      for (const category of [undefined, 'top', 'low'])
        for (const value of values) {
          const product = { id: 'p', category, attributes: value === undefined ? undefined : { a: value } };
          if (productMismatches(before, product).length > 0 || productMismatches(after, product).length === 0)
            continue;
          wronged++;
          const carries = affected.carrying.some(
            (carrying) =>
              value !== undefined && (carrying.values?.some((id) => idsIn(value).includes(id)) ?? true),
          );
          expect(carries || affected.categories.includes(category!)).toBe(true);
        }
    }),
    { seed: 8, numRuns: 400 },
  );
  expect(wronged).toBeGreaterThan(400);
});
