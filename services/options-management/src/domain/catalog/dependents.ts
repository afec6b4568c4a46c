import { type GroupDefinition, OptionIdentity } from '@configurator/shared-kernel';
import { claimsOfOptions } from './claims.js';

/** An option, rule or product that counts on something in the catalog. */
export type Dependent = {
  /** At least those of its claims that were asked about. */
  readonly claims: readonly string[];
} & (
  | { readonly kind: 'option'; readonly id: OptionIdentity; readonly name: string }
  | { readonly kind: 'rule' | 'product'; readonly id: string }
);

export type Usages = Record<`${Dependent['kind']}s`, string[]>;

export function dependentsIn(group: GroupDefinition, claims: ReadonlySet<string>): Dependent[] {
  return group.options
    .map((option) => ({
      kind: 'option' as const,
      id: OptionIdentity.of(group.id, option.id),
      name: option.name,
      claims: claimsOfOptions([option]).filter((claim) => claims.has(claim)),
    }))
    .filter((dependent) => dependent.claims.length > 0);
}

export function usagesOf(dependents: readonly Dependent[]): Usages {
  const idsOf = (kind: Dependent['kind']): string[] =>
    dependents.filter((dependent) => dependent.kind === kind).map(({ id }) => id);
  return { options: idsOf('option'), rules: idsOf('rule'), products: idsOf('product') };
}
