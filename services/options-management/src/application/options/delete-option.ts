import { OptionIdentity } from '@configurator/shared-kernel';
import { applyChange } from '../changes/apply-change.js';
import { loadGroup } from '../groups/read-group.js';
import type { Editing } from '../ports.js';
import { readOption } from './read-option.js';

export async function deleteOption({ catalog, caller }: Editing, id: OptionIdentity): Promise<void> {
  caller.checkVersion((await readOption(catalog, id)).etag);
  const group = await loadGroup(catalog, OptionIdentity.groupOf(id));
  await applyChange(catalog, { groups: [group.withoutOption(id)] });
}
