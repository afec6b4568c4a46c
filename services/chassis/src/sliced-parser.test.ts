import { expect, jest, test } from '@jest/globals';
import { z } from 'zod';
import { SlicedParser } from './sliced-parser.js';

const times = (length, item) => Array.from({ length }, (_, index) => item(index));
let looks = 0;
const row = z.strictObject({ n: z.number().refine(() => ++looks), unit: z.string().default('mm') });
const rows = z
  .array(row)
  .max(1_000)
  .refine((all) => all.every(({ unit }) => unit.length > 0));
const schema = z.strictObject({ tables: z.array(z.union([z.array(z.string()), z.strictObject({ rows })])) });
const table = (length, odd = {}) => ({ rows: times(length, (n) => odd[n] ?? { n }) });
const parser = new SlicedParser(schema, 100);

test.each([
  ['short lists', [table(3)]],
  ['long lists in a long list', times(200, (index) => table(index % 50 === 0 ? 500 : 2))],
  ['more long lists than faults', times(120, () => table(130))],
  ['a fault late in a long list', [table(500), table(500, { 499: { n: 'x' } })]],
  ['a list that is too long', [table(1_001)]],
  ['a list that its refinement refuses', [table(500, { 7: { n: 7, unit: '' } })]],
  ['a long list that fits no branch', [times(500, () => 1)]],
])('%s: the result is that of a plain parse', async (_, tables) => {
  const [sliced, plain] = [await parser.inSlices({ tables }), schema.safeParse({ tables })];
  expect(sliced.data).toEqual(plain.data);
  expect(sliced.error?.issues.map(({ path }) => path)).toEqual(plain.error?.issues.map(({ path }) => path));
});

test('each item is parsed once, with other work in between', async () => {
  const clock = jest.spyOn(performance, 'now').mockImplementation(() => looks);
  looks = 0;
  const parsing = parser.inSlices({ tables: [table(1_000)] });
  await new Promise(setImmediate);
  expect(looks).toBeLessThan(200);
  await parsing;
  clock.mockRestore();
  expect(looks).toBe(1_000);
});
