import type { CatalogFileInput } from '@configurator/contracts/client';
import { expect } from '@jest/globals';
import type { System } from '../support/index.js';

export const named = (...ids: string[]) => ids.map((id) => ({ id, name: id }));

export const bike = {
  id: 'city',
  name: 'City bike',
  offers: [{ group: 'frame' }, { group: 'extras' }],
  category: 'bikes',
  attributes: { colour: 'red', weight: 12.5 },
};

export const shop = {
  format: 1,
  groups: [
    { id: 'frame', name: 'Frame', min: 1, options: named('small', 'medium', 'large') },
    { id: 'extras', name: 'Extras', max: 3, options: named('bell', 'rack', 'lights') },
  ],
  attributes: [
    { id: 'colour', name: 'Colour', kind: 'list', values: named('red', 'blue', 'green') },
    { id: 'terrain', name: 'Terrain', kind: 'list', multiple: true, values: named('road', 'gravel', 'snow') },
    { id: 'weight', name: 'Weight', kind: 'number', min: 0, max: 40, step: 0.1, unit: 'kg' },
    { id: 'slogan', name: 'Slogan', kind: 'text', maxLength: 3 },
  ],
  categories: [
    { id: 'vehicles', name: 'Vehicles', required: ['weight'], optional: ['slogan', 'colour'] },
    { id: 'bikes', name: 'Bikes', parent: 'vehicles', required: ['colour'], optional: ['terrain'] },
    { id: 'trailers', name: 'Trailers', parent: 'vehicles' },
  ],
  products: [bike],
  variants: [{ product: 'city', id: 'small', name: 'Small', sku: 'CITY-S', selections: ['frame:small'] }],
} satisfies CatalogFileInput;

/** Sends "METHOD /path" as an admin, below /v1. */
export function sender(system: System, replica = 0) {
  return (line: string, body?: unknown, headers?: Record<string, string>) => {
    const [method, path] = line.split(' ');
    return system.replicas.products[replica]!.request(method!, `/v1${path}`, { body, headers });
  };
}

export type Reply = Awaited<ReturnType<ReturnType<typeof sender>>>;

/** Puts the products service back to exactly this file. */
export async function reset(system: System, file: CatalogFileInput = shop) {
  const reply = await sender(system)('POST /imports?prune=true', file);
  expect(reply.body).toMatchObject({ dryRun: false });
}

export function faultsOf(reply: Reply): string[] {
  return reply.body.errors.map(({ code, path }: { code: string; path?: string }) => `${code} ${path}`);
}
