import {
  type ChangeOf,
  describeChanges,
  type GroupDefinition,
  OptionIdentity,
  same,
} from '@configurator/shared-kernel';
import {
  changedGroupDetails,
  changedOptionFields,
  OPTION_PARTS,
  optionsById,
} from '../option-group/definition.js';
import type { OptionGroup } from '../option-group/option-group.js';
import { type CatalogRule, changedRuleFields } from '../rule/catalog-rule.js';
import { deletedIds, droppedOptions, type Plan, type Positioned, type Write } from './plan.js';

export type Change = ChangeOf<'group' | 'option' | 'rule'>;

function update(kind: Change['kind'], id: string, fields: string[]): Change[] {
  return fields.length > 0 ? [{ kind, id, action: 'updated', fields }] : [];
}

function deletions(kind: Change['kind'], ids: string[]): Change[] {
  return ids.map((id) => ({ kind, id, action: 'deleted' }));
}

/** Only a revert moves a thing: to where it stood before it was deleted and made again. */
function moved({ before, position }: Write<Positioned<unknown>>): string[] {
  return position === before?.position ? [] : ['position'];
}

function sharedOptionIds(group: GroupDefinition, other: GroupDefinition): string[] {
  const others = optionsById(other);
  return group.options.map(({ id }) => id).filter((id) => others.has(id));
}

function groupChanges(write: Write<OptionGroup>): Change[] {
  const { after } = write;
  const before = write.before?.definition;
  if (!before) return [{ kind: 'group', id: after.id, action: 'created' }];
  const order = same(sharedOptionIds(before, after), sharedOptionIds(after, before)) ? [] : ['order'];
  const earlier = optionsById(before);
  const dropped = droppedOptions(write).map((option) => OptionIdentity.of(after.id, option.id));
  return [
    ...update('group', after.id, [...changedGroupDetails(before, after), ...order, ...moved(write)]),
    ...deletions('option', dropped),
    ...after.options.flatMap((option): Change[] => {
      const id = OptionIdentity.of(after.id, option.id);
      const was = earlier.get(option.id);
      if (!was) return [{ kind: 'option', id, action: 'created' }];
      return update(
        'option',
        id,
        OPTION_PARTS.flatMap((part) => changedOptionFields(was, option, part)),
      );
    }),
  ];
}

function ruleChanges(write: Write<CatalogRule>): Change[] {
  const { before, after } = write;
  if (!before) return [{ kind: 'rule', id: after.id, action: 'created' }];
  return update('rule', after.id, [...changedRuleFields(before.definition, after), ...moved(write)]);
}

/** A group that is created or deleted stands for its options too. */
export function changesOf({ groups, rules }: Plan): Change[] {
  return [
    ...deletions('group', deletedIds(groups)),
    ...groups.writes.flatMap(groupChanges),
    ...deletions('rule', deletedIds(rules)),
    ...rules.writes.flatMap(ruleChanges),
  ];
}

export function summaryOf(changes: readonly Change[]): string {
  return describeChanges(changes, { group: 'groups', option: 'options', rule: 'rules' });
}
