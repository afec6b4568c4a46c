import { expect, test } from '@jest/globals';
import { acceptedDifferences } from './accepted-differences.js';
import { breachesBetween, weigh } from './compare/breaches.js';
import { recorded, versions } from './recordings.js';
import { surfaceOfToday } from './surface/surface.js';

test('nothing that a release offered is gone or narrowed', () => {
  const today = surfaceOfToday();
  const breaches = versions.flatMap((version) =>
    breachesBetween(recorded(version, 'surface'), today).map((breach) => `${version}: ${breach}`),
  );
  expect(versions).toContain('1.0.0');
  expect(weigh(breaches, acceptedDifferences)).toEqual({ unaccepted: [], staleEntries: [] });
});
