import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { z } from 'zod';
import { stoppingAfter } from './first-faults.js';

const many = (item) => Array.from({ length: 10_000 }, () => item);
const twice = (depth) => (depth === 0 ? 'x' : { left: twice(depth - 1), right: twice(depth - 1) });

let looks = 0;
const item = z.preprocess((value) => (looks++, value), z.number());
const inner = z.lazy(() => tree);
const tree = z.union([
  item,
  z.strictObject({ all: z.array(inner).max(20_000) }),
  z.strictObject({ left: inner, right: inner.optional() }),
]);

test.each([
  ['a list', z.array(item), many('x')],
  ['lists in a list', z.array(z.array(item)), many(['x', 'x', 'x'])],
  ['a map', z.record(z.string(), item), { ...many('x') }],
  ['a list in a pair', z.tuple([z.array(item).optional().default([])]), [many('x')]],
  ['lists in unions', tree, { all: many({ all: ['x', 'x', 'x'] }) }],
  ['a tree without lists', tree, twice(12)],
])('%s is given up after the first faults', (_, schema, value) => {
  looks = 0;
  expect(stoppingAfter(10, schema).safeParse(value).success).toBe(false);
  expect(looks).toBeLessThan(50);
});

test('a branch that fails does not spoil the next, nor one parse the next', () => {
  const schema = stoppingAfter(2, z.array(z.union([z.array(z.number()), z.array(z.string())])));
  expect(schema.safeParse(many(null)).success).toBe(false);
  expect(schema.parse([many('x'), many('y')])).toEqual([many('x'), many('y')]);
});

test('a refinement never sees a half-parsed value', () => {
  const words = z.array(z.string().min(2)).refine((all) => all.every((word) => word.trim()));
  expect(stoppingAfter(2, words).safeParse(['a', 'b', 'c', 1]).success).toBe(false);
});

test('the copy accepts exactly what the schema does, with the same result', () => {
  const { node } = fc.letrec((tie) => ({
    node: fc.oneof(
      { depthSize: 'small' },
      fc.constantFrom(1, 2, 3, 4, 5, 'x'),
      fc.record({ all: fc.array(tie('node'), { maxLength: 4 }) }),
      fc.record({ left: tie('node'), right: tie('node') }, { requiredKeys: ['left'] }),
    ),
  }));
  const copy = stoppingAfter(1, tree);
  const same = (value) => void expect(copy.safeParse(value).data).toEqual(tree.safeParse(value).data);
  fc.assert(fc.property(node, same), { seed: 1, numRuns: 500 });
});
