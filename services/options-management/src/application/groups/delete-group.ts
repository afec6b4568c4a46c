import type { OptionGroupIdentity } from '@configurator/shared-kernel';
import { applyChange } from '../changes/apply-change.js';
import type { Editing } from '../ports.js';
import { readGroup } from './read-group.js';

export async function deleteGroup({ catalog, caller }: Editing, id: OptionGroupIdentity): Promise<void> {
  caller.checkVersion((await readGroup(catalog, id)).etag);
  await applyChange(catalog, { deletedGroups: [id] });
}
