import type { GroupDefinition, OptionGroupIdentity, OptionIdentity, Rule } from '@configurator/shared-kernel';
import type { Option } from './option.js';

/**
 * The catalog as this service knows it. It moves to a new revision in one synchronous step, so code that
 * reads it without awaiting sees one revision. Groups, options and rules are immutable, and each stays the
 * same object until its group or rule changes.
 */
export interface OptionProvider {
  readonly revision: number;
  group(id: OptionGroupIdentity): GroupDefinition | undefined;
  option(identity: OptionIdentity): Option | undefined;
  /** In the group's order. None if there is no such group. */
  optionsOf(group: OptionGroupIdentity): readonly Option[];
  /** The rules that name any of these groups, and those that name none, each with the groups it names. */
  rulesTouching(groups: Iterable<OptionGroupIdentity>): Map<Rule, readonly OptionGroupIdentity[]>;
}

/** What a revision does to the catalog. */
export interface CatalogChange {
  readonly groups: readonly GroupDefinition[];
  readonly rules: readonly Rule[];
  readonly deletedGroups: readonly OptionGroupIdentity[];
  readonly deletedRules: readonly string[];
}

/** The groups that a revision changed, or that its changed rules name or named; 'all' for a rule that names none. */
export type Touched = ReadonlySet<OptionGroupIdentity> | 'all';
