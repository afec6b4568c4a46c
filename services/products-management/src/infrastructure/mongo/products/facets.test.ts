import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { facetOf } from './facets.js';

test('the facets of numbers sort as the numbers do', () => {
  const number = fc.oneof(fc.double({ noNaN: true }), fc.constantFrom(0, -0, 1, -1, Infinity, -Infinity));
  fc.assert(
    fc.property(number, number, (one, other) => {
      expect(facetOf('a', one) < facetOf('a', other)).toBe(one < other);
    }),
    { seed: 5, numRuns: 1_000 },
  );
});
