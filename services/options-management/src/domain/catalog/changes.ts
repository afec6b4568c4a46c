import type { Change, Group } from '@configurator/contracts';
import { differingFields, same } from '@configurator/shared-kernel';
import {
  GROUP_DETAILS,
  OPTION_DETAILS,
  optionReference,
  optionsById,
  REQUIREMENTS,
} from '../option-group/definition.js';
import type { OptionGroup } from '../option-group/option-group.js';
import { type CatalogRule, RULE_FIELDS } from '../rule/catalog-rule.js';
import { deletedIds, droppedOptions, type Edit, type Held, type Plan } from './plan.js';

function update(kind: Change['kind'], id: string, fields: string[]): Change[] {
  return fields.length > 0 ? [{ kind, id, action: 'updated', fields }] : [];
}

function deletions(kind: Change['kind'], ids: string[]): Change[] {
  return ids.map((id) => ({ kind, id, action: 'deleted' }));
}

/** Only a revert moves a thing: to where it stood before it was deleted and made again. */
function moved({ before, position }: Edit<Held<unknown>>): string[] {
  return position === before?.position ? [] : ['position'];
}

function sharedOptionIds(group: Group, other: Group): string[] {
  const others = optionsById(other);
  return group.options.map(({ id }) => id).filter((id) => others.has(id));
}

function groupChanges(edit: Edit<OptionGroup>): Change[] {
  const { after } = edit;
  const before = edit.before?.definition;
  if (!before) return [{ kind: 'group', id: after.id, action: 'created' }];
  const order = same(sharedOptionIds(before, after), sharedOptionIds(after, before)) ? [] : ['order'];
  const earlier = optionsById(before);
  const dropped = droppedOptions(edit).map((option) => optionReference(after, option));
  return [
    ...update('group', after.id, [
      ...differingFields(before, after, GROUP_DETAILS),
      ...order,
      ...moved(edit),
    ]),
    ...deletions('option', dropped),
    ...after.options.flatMap((option): Change[] => {
      const id = optionReference(after, option);
      const was = earlier.get(option.id);
      if (!was) return [{ kind: 'option', id, action: 'created' }];
      return update('option', id, differingFields(was, option, [...OPTION_DETAILS, ...REQUIREMENTS]));
    }),
  ];
}

function ruleChanges(edit: Edit<CatalogRule>): Change[] {
  const { before, after } = edit;
  if (!before) return [{ kind: 'rule', id: after.id, action: 'created' }];
  return update('rule', after.id, [
    ...differingFields(before.definition, after, RULE_FIELDS),
    ...moved(edit),
  ]);
}

/** A group that is created or deleted stands for its options too. */
export function changesOf({ groups, rules }: Plan): Change[] {
  return [
    ...deletions('group', deletedIds(groups)),
    ...groups.edits.flatMap(groupChanges),
    ...deletions('rule', deletedIds(rules)),
    ...rules.edits.flatMap(ruleChanges),
  ];
}

const VERBS = { created: 'Created', updated: 'Changed', deleted: 'Deleted' } as const;

/** One change by name; several as counts, such as "2 groups created, 1 rule deleted". */
export function describeChanges(changes: readonly Change[]): string {
  const [only, second] = changes;
  if (only && !second)
    return `${VERBS[only.action]} ${only.fields ? `${only.fields.join(', ')} of ` : ''}${only.kind} ${only.id}`;
  const counts = (['group', 'option', 'rule'] as const).flatMap((kind) =>
    Object.keys(VERBS).flatMap((action) => {
      const count = changes.filter((change) => change.kind === kind && change.action === action).length;
      return count === 0 ? [] : [`${count} ${kind}${count === 1 ? '' : 's'} ${action}`];
    }),
  );
  return counts.join(', ');
}
