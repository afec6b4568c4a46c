import { expect, test } from '@jest/globals';
import { batchesOf } from './batches.js';

const lengths = (...messages) =>
  batchesOf(messages.map(([order, kilobytes]) => ({ order, payload: 'x'.repeat(kilobytes * 1024) }))).map(
    (batch) => batch.length,
  );

test('a revision is never in flight beside the next', () => {
  expect(lengths([1, 1], [1, 1], [1, 1], [2, 1], [3, 1], [3, 1])).toEqual([3, 1, 2]);
});

test('large messages of one revision go a few at a time', () => {
  expect(lengths([1, 700], [1, 700], [1, 300], [1, 100], [1, 2000])).toEqual([1, 2, 1, 1]);
});
