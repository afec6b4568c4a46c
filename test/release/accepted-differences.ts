import type { AcceptedDifference } from './compare/breaches.js';

/** Deliberate differences from a release. An entry that matches nothing fails the guard. */
export const acceptedDifferences: AcceptedDifference[] = [];
