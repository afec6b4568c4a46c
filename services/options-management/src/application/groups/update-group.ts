import type { GroupDefinition, OptionGroupIdentity } from '@configurator/shared-kernel';
import type { Patch } from '../../domain/option-group/option-group.js';
import { applyChange } from '../changes/apply-change.js';
import type { Editing, Versioned } from '../ports.js';
import { loadGroup, readGroup } from './read-group.js';

export async function updateGroup(
  { catalog, caller }: Editing,
  id: OptionGroupIdentity,
  patch: Patch<GroupDefinition>,
): Promise<Versioned<GroupDefinition>> {
  caller.checkVersion((await readGroup(catalog, id)).etag);
  const group = await loadGroup(catalog, id);
  await applyChange(catalog, { groups: [group.withDetails(patch)], body: ['groups', 0] });
  return readGroup(catalog, id);
}
