import { type Fault, listed } from '@configurator/shared-kernel';
import type { Mismatch } from './mismatches.js';

const MOST_IN_USED_BY = 1_000;

/** Something that a write leaves as it is, and what the write would make wrong with it. */
export interface Dependent {
  readonly section: 'categories' | 'products' | 'variants';
  readonly identity: string;
  readonly mismatches: readonly Mismatch[];
}

function naming(dependents: readonly Dependent[], inUse: Fault): Fault {
  const usedBy: Partial<Record<Dependent['section'], string[]>> = {};
  for (const { section, identity } of dependents.slice(0, MOST_IN_USED_BY))
    (usedBy[section] ??= []).push(identity);
  const names = listed(dependents.map(({ identity }) => `"${identity}"`));
  return { ...inUse, message: `${inUse.message}: see ${names}.`, usedBy, userCount: dependents.length };
}

/** One fault for each thing that is in use, naming all who depend on it. */
export function inUseFaults(dependents: readonly Dependent[]): Fault[] {
  const byMessage = new Map<string, { inUse: Fault; users: Dependent[] }>();
  for (const dependent of dependents)
    for (const { inUse } of dependent.mismatches) {
      const found = byMessage.get(inUse.message) ?? { inUse, users: [] };
      found.users.push(dependent);
      byMessage.set(inUse.message, found);
    }
  return [...byMessage.values()].map(({ inUse, users }) => naming(users, inUse));
}
