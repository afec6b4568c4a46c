import type { Announcement, Group, Rule } from '@configurator/contracts';
import type { LocalCatalog } from './local-catalog.js';
import type { CatalogChange } from './option-provider.js';

/** The last word on each group and rule; undefined where that is a delete. */
type Outcomes<Item> = Map<string, Item | undefined>;

function toChange(groups: Outcomes<Group>, rules: Outcomes<Rule>): CatalogChange {
  const kept = <Item>(outcomes: Outcomes<Item>): Item[] =>
    [...outcomes.values()].filter((item) => item !== undefined);
  const deleted = (outcomes: Outcomes<unknown>): string[] =>
    [...outcomes].filter(([, item]) => !item).map(([id]) => id);
  return {
    groups: kept(groups),
    rules: kept(rules),
    deletedGroups: deleted(groups),
    deletedRules: deleted(rules),
  };
}

export function changeAnnounced(announcements: readonly Announcement[]): CatalogChange {
  const groups: Outcomes<Group> = new Map();
  const rules: Outcomes<Rule> = new Map();
  for (const each of announcements) {
    if (each.topic === 'options.group')
      groups.set(each.id, each.action === 'deleted' ? undefined : each.data);
    if (each.topic === 'options.rule') rules.set(each.id, each.action === 'deleted' ? undefined : each.data);
  }
  return toChange(groups, rules);
}

/** One change that does what these do in turn. */
export function mergeChanges(changes: readonly CatalogChange[]): CatalogChange {
  const groups: Outcomes<Group> = new Map();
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
    if (JSON.stringify(before.get(item.id)) === JSON.stringify(item)) outcomes.delete(item.id);
    else outcomes.set(item.id, item);
  }
  return outcomes;
}

/** Only what differs, so that a snapshot recompiles no product that it does not touch. */
export function changeTowards(
  catalog: LocalCatalog,
  wanted: { groups: Group[]; rules: Rule[] },
): CatalogChange {
  return toChange(differences(catalog.groups(), wanted.groups), differences(catalog.rules(), wanted.rules));
}
