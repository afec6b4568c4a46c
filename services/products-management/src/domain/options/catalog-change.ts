import { type GroupDefinition, type Rule, same } from '@configurator/shared-kernel';
import type { LocalCatalog } from './local-catalog.js';
import type { CatalogChange } from './option-provider.js';

/** The last word on each group and rule; undefined where that is a delete. */
type Outcomes<Item extends { id: string }> = Map<Item['id'], Item | undefined>;

function kept<Item extends { id: string }>(outcomes: Outcomes<Item>): Item[] {
  return [...outcomes.values()].filter((item) => item !== undefined);
}

function deleted<Item extends { id: string }>(outcomes: Outcomes<Item>): Item['id'][] {
  return [...outcomes].filter(([, item]) => !item).map(([id]) => id);
}

function toChange(groups: Outcomes<GroupDefinition>, rules: Outcomes<Rule>): CatalogChange {
  return {
    groups: kept(groups),
    rules: kept(rules),
    deletedGroups: deleted(groups),
    deletedRules: deleted(rules),
  };
}

/** One change that does what these do in turn. */
export function mergeChanges(changes: readonly CatalogChange[]): CatalogChange {
  const groups: Outcomes<GroupDefinition> = new Map();
  const rules: Outcomes<Rule> = new Map();
  for (const change of changes) {
    for (const id of change.deletedGroups) groups.set(id, undefined);
    for (const id of change.deletedRules) rules.set(id, undefined);
    for (const group of change.groups) groups.set(group.id, group);
    for (const rule of change.rules) rules.set(rule.id, rule);
  }
  return toChange(groups, rules);
}

function differences<Item extends { id: string }>(
  held: readonly Item[],
  wanted: readonly Item[],
): Outcomes<Item> {
  const before = new Map(held.map((item) => [item.id, item]));
  const outcomes: Outcomes<Item> = new Map(held.map(({ id }) => [id, undefined]));
  for (const item of wanted) {
    if (same(before.get(item.id), item)) outcomes.delete(item.id);
    else outcomes.set(item.id, item);
  }
  return outcomes;
}

/** Only what differs, so that a snapshot recompiles no product that it does not touch. */
export function changeTowards(
  catalog: LocalCatalog,
  wanted: Pick<CatalogChange, 'groups' | 'rules'>,
): CatalogChange {
  return toChange(differences(catalog.groups(), wanted.groups), differences(catalog.rules(), wanted.rules));
}
