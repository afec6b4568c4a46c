import type { Group, Usages } from '@configurator/contracts';
import { optionReference } from '../option-group/definition.js';
import { claimsOfOptions } from './references.js';

/** An option, rule or product that counts on something in the catalog. */
export interface User {
  readonly kind: 'option' | 'rule' | 'product';
  /** An option as group:option. */
  readonly id: string;
  readonly name?: string;
  /** At least those of its claims that were asked about. */
  readonly claims: readonly string[];
}

export function usersIn(group: Group, claims: ReadonlySet<string>): User[] {
  return group.options
    .map((option) => ({
      kind: 'option' as const,
      id: optionReference(group, option),
      name: option.name,
      claims: claimsOfOptions([option]).filter((claim) => claims.has(claim)),
    }))
    .filter((user) => user.claims.length > 0);
}

export function usagesOf(users: readonly User[]): Usages {
  const idsOf = (kind: User['kind']): string[] =>
    users.filter((user) => user.kind === kind).map(({ id }) => id);
  return { options: idsOf('option'), rules: idsOf('rule'), products: idsOf('product') };
}

/** A group's own options go with it, so they are not among its users. */
export function outsiders(users: readonly User[], group: string): User[] {
  return users.filter(({ kind, id }) => kind !== 'option' || !id.startsWith(`${group}:`));
}
