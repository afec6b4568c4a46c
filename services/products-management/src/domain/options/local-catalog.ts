import {
  type GroupDefinition,
  groupsNamedBy,
  type OptionGroupIdentity,
  OptionIdentity,
  type Rule,
} from '@configurator/shared-kernel';
import { Option } from './option.js';
import type { CatalogChange, OptionProvider, Touched } from './option-provider.js';

interface IndexedRule {
  readonly rule: Rule;
  readonly named: readonly OptionGroupIdentity[];
}

interface IndexedGroup {
  readonly definition: GroupDefinition;
  /** Made when first asked for, as many groups are offered by no product in memory. */
  options?: readonly Option[];
  byIdentity?: ReadonlyMap<OptionIdentity, Option>;
}

/** Files the rules that name no group; no id is empty. */
const NO_GROUP = '' as OptionGroupIdentity;

function keysOf({ named }: IndexedRule): readonly OptionGroupIdentity[] {
  return named.length > 0 ? named : [NO_GROUP];
}

/** The catalog in memory. Applying a change costs the size of the change. */
export class LocalCatalog implements OptionProvider {
  #revision = 0;
  #groups = new Map<OptionGroupIdentity, IndexedGroup>();
  readonly #rules = new Map<string, IndexedRule>();
  readonly #rulesByGroup = new Map<OptionGroupIdentity, Set<IndexedRule>>();

  get revision(): number {
    return this.#revision;
  }

  /** How many groups and rules it has. */
  get size(): number {
    return this.#groups.size + this.#rules.size;
  }

  group(id: OptionGroupIdentity): GroupDefinition | undefined {
    return this.#groups.get(id)?.definition;
  }

  option(identity: OptionIdentity): Option | undefined {
    const id = OptionIdentity.groupOf(identity);
    const group = this.#groups.get(id);
    if (!group) return undefined;
    group.byIdentity ??= new Map(this.optionsOf(id).map((option) => [option.identity, option]));
    return group.byIdentity.get(identity);
  }

  optionsOf(id: OptionGroupIdentity): readonly Option[] {
    const group = this.#groups.get(id);
    if (!group) return [];
    return (group.options ??= group.definition.options.map((definition) => new Option(id, definition)));
  }

  groups(): GroupDefinition[] {
    return [...this.#groups.values()].map(({ definition }) => definition);
  }

  rules(): Rule[] {
    return [...this.#rules.values()].map(({ rule }) => rule);
  }

  rulesTouching(groups: Iterable<OptionGroupIdentity>): Map<Rule, readonly OptionGroupIdentity[]> {
    const found = new Set<IndexedRule>();
    for (const group of [NO_GROUP, ...groups])
      this.#rulesByGroup.get(group)?.forEach((entry) => found.add(entry));
    // In order of id, so that replicas answer alike whatever order the rules came in.
    const sorted = [...found].sort((one, other) => (one.rule.id < other.rule.id ? -1 : 1));
    return new Map(sorted.map(({ rule, named }) => [rule, named]));
  }

  apply(revision: number, change: CatalogChange): Touched {
    const touched = new Set([...change.deletedGroups, ...change.groups.map(({ id }) => id)]);
    for (const id of change.deletedGroups) this.#groups.delete(id);
    for (const group of change.groups) this.#groups.set(group.id, { definition: group });
    for (const id of [...change.deletedRules, ...change.rules.map((rule) => rule.id)])
      for (const group of this.#removeRule(id)) touched.add(group);
    for (const rule of change.rules)
      for (const group of this.#addRule({ rule, named: groupsNamedBy(rule) })) touched.add(group);
    this.#revision = revision;
    return touched.has(NO_GROUP) ? 'all' : touched;
  }

  /** A catalog of its own that shares this one's groups and rules, to try a change on. */
  copy(): LocalCatalog {
    const copy = new LocalCatalog();
    copy.#revision = this.#revision;
    copy.#groups = new Map(this.#groups);
    for (const entry of this.#rules.values()) copy.#addRule(entry);
    return copy;
  }

  #addRule(entry: IndexedRule): readonly OptionGroupIdentity[] {
    this.#rules.set(entry.rule.id, entry);
    for (const group of keysOf(entry))
      this.#rulesByGroup.set(group, (this.#rulesByGroup.get(group) ?? new Set<IndexedRule>()).add(entry));
    return keysOf(entry);
  }

  #removeRule(id: string): readonly OptionGroupIdentity[] {
    const entry = this.#rules.get(id);
    if (!entry) return [];
    this.#rules.delete(id);
    for (const group of keysOf(entry)) {
      const rules = this.#rulesByGroup.get(group);
      rules?.delete(entry);
      if (rules?.size === 0) this.#rulesByGroup.delete(group);
    }
    return keysOf(entry);
  }
}
