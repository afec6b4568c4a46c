import { type OptionDefinition, OptionIdentity } from '@configurator/shared-kernel';
import type { OptionPart } from '../../domain/option-group/definition.js';
import type { Patch } from '../../domain/option-group/option-group.js';
import { applyChange } from '../changes/apply-change.js';
import { loadGroup } from '../groups/read-group.js';
import type { Editing, Versioned } from '../ports.js';
import { readOption } from './read-option.js';

export async function updateOption(
  { catalog, caller }: Editing,
  id: OptionIdentity,
  part: OptionPart,
  patch: Patch<OptionDefinition>,
): Promise<Versioned<OptionDefinition>> {
  caller.checkVersion((await readOption(catalog, id, part)).etag);
  const group = await loadGroup(catalog, OptionIdentity.groupOf(id));
  const body = ['groups', 0, 'options', group.option(id).index];
  await applyChange(catalog, { groups: [group.withOptionChanged(id, patch)], body });
  return readOption(catalog, id, part);
}
