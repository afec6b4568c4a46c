import type { AcceptedDifference } from './compare/breaches.js';

/** Deliberate differences from a release. An entry that matches nothing fails the guard. */
export const acceptedDifferences: AcceptedDifference[] = [
  {
    breach: /^1\.0\.0: .* (reply|event)\..*surcharges\[\]\.(when|amount) is now optional$/,
    reason: 'Only a price list that was written with a newer form of surcharge lacks them.',
  },
];
