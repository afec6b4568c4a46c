import { expect, test } from '@jest/globals';
import { undone } from './undo.js';

const rules = (...ids: string[]) => ({ rules: ids.map((id) => ({ id })) });
const grid = (...amounts: number[][]) => ({ grid: { amounts } });

test.each([
  [
    'a deleted item, near its old place',
    rules('a', 'b', 'c'),
    rules('a', 'c'),
    rules('a', 'c', 'd'),
    rules('a', 'b', 'c', 'd'),
  ],
  ['the first item of a list', {}, rules('a'), rules('a', 'b'), rules('b')],
  [
    'an order',
    rules('a', 'b'),
    rules('b', 'a'),
    { rules: [{ id: 'b', message: 'm' }, { id: 'a' }] },
    { rules: [{ id: 'a' }, { id: 'b', message: 'm' }] },
  ],
  ["a grid's cell", grid([1, 2]), grid([9, 2]), grid([9, 3]), grid([1, 3])],
  [
    'what has been put right by hand',
    { base: 1 },
    { base: 2 },
    { base: 1, name: 'n' },
    { base: 1, name: 'n' },
  ],
])('takes back %s', (_, before, after, present, value) => {
  expect(undone([before, after, present])).toEqual({ value });
});

test.each([
  [undefined, { name: 'a' }, { name: 'b' }, []],
  [{ name: 'a' }, { name: 'b' }, undefined, []],
  [
    { when: { if: 'a', then: 'b' } },
    { when: { if: 'x', then: 'b' } },
    { when: { if: 'x', then: 'y' } },
    ['when'],
  ],
  [grid([1, 2]), grid([9, 2]), grid([0, 9, 2]), ['grid', 'amounts', '0']],
])('%j to %j cannot be taken out of %j', (before, after, present, clash) => {
  expect(undone([before, after, present])).toEqual({ clash });
});
