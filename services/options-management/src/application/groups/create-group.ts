import { type GroupDefinition, refusalOf } from '@configurator/shared-kernel';
import { duplicateFault } from '../../domain/option-group/invariants.js';
import { applyChange } from '../changes/apply-change.js';
import type { Editing, Versioned } from '../ports.js';
import { readGroup } from './read-group.js';

export async function createGroup(
  { catalog }: Editing,
  group: GroupDefinition,
): Promise<Versioned<GroupDefinition>> {
  const [namesake] = await catalog.groups.named([group.id]);
  if (namesake) throw refusalOf([duplicateFault('group', group.id, namesake.definition.id, [])]);
  await applyChange(catalog, { groups: [group], body: ['groups', 0] });
  return readGroup(catalog, group.id);
}
