import type { Group, Rule } from '@configurator/contracts';

/**
 * The catalog as this service knows it. It moves to a new revision in one synchronous step, so code that
 * reads it without awaiting sees one revision. Groups and rules are immutable, and each stays the same
 * object until it changes: what is derived from one can be kept in a WeakMap.
 */
export interface OptionProvider {
  readonly revision: number;
  group(id: string): Group | undefined;
  /** The rules that name any of these groups, and those that name none, each with the groups it names. */
  rulesTouching(groups: Iterable<string>): Map<Rule, readonly string[]>;
}

/** What a revision does to the catalog. */
export interface CatalogChange {
  readonly groups: readonly Group[];
  readonly rules: readonly Rule[];
  readonly deletedGroups: readonly string[];
  readonly deletedRules: readonly string[];
}

/** The groups that a revision changed, or that its changed rules name or named; 'all' for a rule that names none. */
export type Touched = ReadonlySet<string> | 'all';
