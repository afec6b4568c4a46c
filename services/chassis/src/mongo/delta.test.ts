import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { deltaBetween, deltaSchema, withDelta } from './delta.js';

const stored = (value) => JSON.parse(JSON.stringify(value));
const { json } = fc.letrec((tie) => ({
  json: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom(0, 1, 'a', null, false),
    fc.array(tie('json'), { maxLength: 4 }),
    fc.dictionary(fc.constantFrom('0', 'a', 'to', '__proto__', 'constructor'), tie('json')),
  ),
}));

test('a stored delta leads from any JSON value to any other', () => {
  const leads = fc.property(json.map(stored), json.map(stored), (from, to) => {
    const delta = deltaSchema.parse(stored(deltaBetween(from, to)));
    expect(Object.entries({ value: withDelta(from, delta) })).toEqual([['value', to]]);
  });
  fc.assert(leads, { seed: 1, numRuns: 2_000 });
});

test.each([
  ['changed', (list) => list.with(500, { id: 'renamed' })],
  ['added', (list) => list.toSpliced(500, 0, { id: 'new' })],
  ['removed', (list) => list.toSpliced(500, 1)],
])('a delta holds the one item that was %s, not its neighbours', (_, edit) => {
  const list = Array.from({ length: 1_000 }, (_, id) => ({ id }));
  expect(JSON.stringify(deltaBetween({ list }, { list: edit(list) })).length).toBeLessThan(100);
});
