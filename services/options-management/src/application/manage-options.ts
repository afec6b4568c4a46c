import type { Caller } from '@configurator/chassis';
import type { Group, Option, OptionPatch, Requirements, Usages } from '@configurator/contracts';
import { type OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';
import type { Catalog, OpenCatalog } from '../domain/catalog/repository.js';
import { usagesOf } from '../domain/catalog/usage.js';
import type { OptionGroup, StampedOption } from '../domain/option-group/option-group.js';
import { applyProposal } from './apply-proposal.js';
import { loadGroup } from './manage-groups.js';
import type { Versioned } from './ports.js';

async function loadOption(catalog: Catalog, id: OptionIdentity): Promise<StampedOption> {
  return (await loadGroup(catalog, OptionIdentity.groupOf(id))).option(OptionIdentity.idOf(id));
}

/** Proposes an edit of the option's group, for a request whose body stands for the option. */
async function edit(
  catalog: OpenCatalog,
  option: OptionIdentity,
  change: (group: OptionGroup) => Group,
): Promise<void> {
  const edited = change(await loadGroup(catalog, OptionIdentity.groupOf(option)));
  const index = edited.options.findLastIndex(({ id }) => id === OptionIdentity.idOf(option));
  await applyProposal(catalog, { groups: [edited], body: ['groups', 0, 'options', index] });
}

export async function readOption(catalog: Catalog, id: OptionIdentity): Promise<Versioned<Option>> {
  const { definition, stamps } = await loadOption(catalog, id);
  return { body: definition, etag: `option.${stamps.details}` };
}

export async function readRequirements(
  catalog: Catalog,
  id: OptionIdentity,
): Promise<Versioned<Requirements>> {
  const { definition, stamps } = await loadOption(catalog, id);
  const { requires = [], excludes = [] } = definition;
  return { body: { requires, excludes }, etag: `requirements.${stamps.requirements}` };
}

export async function addOption(
  catalog: OpenCatalog,
  groupId: OptionGroupIdentity,
  option: Option,
): Promise<Versioned<Option>> {
  const id = OptionIdentity.of(groupId, option.id);
  await edit(catalog, id, (group) => group.withOption(option));
  return readOption(catalog, id);
}

export async function updateOption(
  catalog: OpenCatalog,
  caller: Caller,
  id: OptionIdentity,
  patch: OptionPatch,
): Promise<Versioned<Option>> {
  caller.checkVersion((await readOption(catalog, id)).etag);
  await edit(catalog, id, (group) => group.withOptionDetails(OptionIdentity.idOf(id), patch));
  return readOption(catalog, id);
}

export async function replaceRequirements(
  catalog: OpenCatalog,
  caller: Caller,
  id: OptionIdentity,
  requirements: Requirements,
): Promise<Versioned<Requirements>> {
  caller.checkVersion((await readRequirements(catalog, id)).etag);
  await edit(catalog, id, (group) => group.withRequirements(OptionIdentity.idOf(id), requirements));
  return readRequirements(catalog, id);
}

export async function deleteOption(catalog: OpenCatalog, caller: Caller, id: OptionIdentity): Promise<void> {
  caller.checkVersion((await readOption(catalog, id)).etag);
  await edit(catalog, id, (group) => group.withoutOption(OptionIdentity.idOf(id)));
}

export async function findOptionUsages(catalog: Catalog, id: OptionIdentity): Promise<Usages> {
  await loadOption(catalog, id);
  return usagesOf(await catalog.usersOf([id]));
}
