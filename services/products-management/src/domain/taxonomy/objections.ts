import { type Fault, listed } from '@configurator/shared-kernel';
import type { Breach } from './breaches.js';

const MOST_IN_USED_BY = 1_000;

/** Something that a write leaves as it is, and what the write would make wrong with it. */
export interface Bystander {
  readonly section: 'categories' | 'products' | 'variants';
  readonly identity: string;
  readonly breaches: readonly Breach[];
}

function faultOf({ code, message, ids }: Breach['objection'], users: readonly Bystander[]): Fault {
  const usedBy: Partial<Record<Bystander['section'], string[]>> = {};
  for (const { section, identity } of users.slice(0, MOST_IN_USED_BY))
    (usedBy[section] ??= []).push(identity);
  const names = listed(users.map(({ identity }) => `"${identity}"`));
  return {
    code,
    message: `${message}: see ${names}.`,
    ...ids,
    usedBy,
    userCount: users.length,
  };
}

/** One fault for each objection, naming all who have it. */
export function objectionsOf(bystanders: readonly Bystander[]): Fault[] {
  const raised = new Map<string, { objection: Breach['objection']; users: Bystander[] }>();
  for (const bystander of bystanders)
    for (const { objection } of bystander.breaches) {
      const entry = raised.get(objection.message) ?? { objection, users: [] };
      entry.users.push(bystander);
      raised.set(objection.message, entry);
    }
  return [...raised.values()].map(({ objection, users }) => faultOf(objection, users));
}
