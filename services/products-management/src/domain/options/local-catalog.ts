import type { Group, Rule } from '@configurator/contracts';
import { ruleReferences } from '@configurator/contracts/language';
import type { CatalogChange, OptionProvider, Touched } from './option-provider.js';

interface IndexedRule {
  readonly rule: Rule;
  readonly named: readonly string[];
}

/** Files the rules that name no group; no id is empty. */
const NO_GROUP = '';

function indexed(rule: Rule): IndexedRule {
  return { rule, named: rule.table?.groups ?? [...new Set(ruleReferences(rule).map(({ group }) => group))] };
}

function keysOf({ named }: IndexedRule): readonly string[] {
  return named.length > 0 ? named : [NO_GROUP];
}

/** The catalog in memory. Applying a change costs the size of the change. */
export class LocalCatalog implements OptionProvider {
  #revision = 0;
  #groups = new Map<string, Group>();
  readonly #rules = new Map<string, IndexedRule>();
  readonly #rulesByGroup = new Map<string, Set<IndexedRule>>();

  get revision(): number {
    return this.#revision;
  }

  /** How many groups and rules it has. */
  get size(): number {
    return this.#groups.size + this.#rules.size;
  }

  group(id: string): Group | undefined {
    return this.#groups.get(id);
  }

  groups(): Group[] {
    return [...this.#groups.values()];
  }

  rules(): Rule[] {
    return [...this.#rules.values()].map(({ rule }) => rule);
  }

  rulesTouching(groups: Iterable<string>): Map<Rule, readonly string[]> {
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
    for (const group of change.groups) this.#groups.set(group.id, group);
    for (const id of [...change.deletedRules, ...change.rules.map((rule) => rule.id)])
      for (const group of this.#removeRule(id)) touched.add(group);
    for (const rule of change.rules) for (const group of this.#addRule(indexed(rule))) touched.add(group);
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

  #addRule(entry: IndexedRule): readonly string[] {
    this.#rules.set(entry.rule.id, entry);
    for (const group of keysOf(entry))
      this.#rulesByGroup.set(group, (this.#rulesByGroup.get(group) ?? new Set<IndexedRule>()).add(entry));
    return keysOf(entry);
  }

  #removeRule(id: string): readonly string[] {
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
