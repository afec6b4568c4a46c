import type { Surface } from '../surface/surface.js';
import { subjectOffers } from './asyncapi.js';
import { commandOffers } from './help.js';
import { type Offer, shaped } from './offers.js';
import { routeOffers } from './openapi.js';
import { SchemaComparison } from './schemas.js';

export interface AcceptedDifference {
  readonly breach: RegExp;
  readonly reason: string;
}

function offersOf({ openApi, asyncApi, catalogSchema, settings, help, names }: Surface): Offer[] {
  return [
    ...Object.entries(openApi).flatMap(([service, document]) => routeOffers(service, document)),
    ...subjectOffers(asyncApi),
    shaped('catalog file', 'request', catalogSchema),
    ...Object.entries(settings).map(([service, schema]) => shaped(`${service} settings`, 'request', schema)),
    ...Object.entries(help).flatMap(([command, text]) => commandOffers(command, text)),
    ...names.map((name) => ({ name })),
  ];
}

/** What a program could rely on in `before` and cannot in `after`, a sentence each. */
export function breachesBetween(before: Surface, after: Surface): string[] {
  const offered = new Map(offersOf(after).map((offer) => [offer.name, offer]));
  return offersOf(before).flatMap(({ name, shape }) => {
    if (!offered.has(name)) return [`${name} is gone`];
    if (shape === undefined) return [];
    const { schema, document } = offered.get(name)!.shape!;
    const comparison = new SchemaComparison(shape.direction, { before: shape.document, after: document });
    return comparison.breaches(shape.schema, schema, name);
  });
}

export function weigh(breaches: string[], accepted: AcceptedDifference[]) {
  return {
    unaccepted: breaches.filter((breach) => !accepted.some((entry) => entry.breach.test(breach))),
    staleEntries: accepted.filter((entry) => !breaches.some((breach) => entry.breach.test(breach))),
  };
}
