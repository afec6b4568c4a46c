import { type OptionDefinition, type OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import { applyChange } from '../changes/apply-change.js';
import { loadGroup } from '../groups/read-group.js';
import type { Editing, Versioned } from '../ports.js';
import { readOption } from './read-option.js';

export async function addOption(
  { catalog }: Editing,
  id: OptionGroupIdentity,
  option: OptionDefinition,
): Promise<Versioned<OptionDefinition>> {
  const group = (await loadGroup(catalog, id)).withOption(option);
  await applyChange(catalog, { groups: [group], body: ['groups', 0, 'options', group.options.length - 1] });
  return readOption(catalog, OptionIdentity.of(id, option.id));
}
