import type { Caller } from '@configurator/chassis';
import type { Group, GroupPatch, Usages } from '@configurator/contracts';
import { Refusal, refusalOf } from '@configurator/shared-kernel';
import { faultOf } from '../domain/catalog/finding.js';
import type { Catalog, OpenCatalog } from '../domain/catalog/repository.js';
import { clashFinding } from '../domain/catalog/review.js';
import { outsiders, usagesOf } from '../domain/catalog/usage.js';
import type { OptionGroup } from '../domain/option-group/option-group.js';
import { applyProposal } from './apply-proposal.js';
import type { Versioned } from './ports.js';

const THE_GROUP = ['groups', 0];

export async function loadGroup(catalog: Catalog, id: string): Promise<OptionGroup> {
  const [group] = await catalog.groups.named([id]);
  if (group?.definition.id === id) return group;
  throw new Refusal('MISSING_GROUP', `There is no group "${id}".`, { group: id });
}

export async function readGroup(catalog: Catalog, id: string): Promise<Versioned<Group>> {
  const { definition, stamps } = await loadGroup(catalog, id);
  return { body: definition, etag: `group.${stamps.details}` };
}

export async function createGroup(catalog: OpenCatalog, group: Group): Promise<Versioned<Group>> {
  const [namesake] = await catalog.groups.named([group.id]);
  if (namesake) {
    const clash = { id: group.id, taken: namesake.definition.id, path: ['id'] };
    throw refusalOf([faultOf(clashFinding('group', clash), [])]);
  }
  await applyProposal(catalog, { groups: [group], body: THE_GROUP });
  return readGroup(catalog, group.id);
}

export async function updateGroup(
  catalog: OpenCatalog,
  caller: Caller,
  id: string,
  patch: GroupPatch,
): Promise<Versioned<Group>> {
  caller.checkVersion((await readGroup(catalog, id)).etag);
  const group = await loadGroup(catalog, id);
  await applyProposal(catalog, { groups: [group.withDetails(patch)], body: THE_GROUP });
  return readGroup(catalog, id);
}

export async function deleteGroup(catalog: OpenCatalog, caller: Caller, id: string): Promise<void> {
  caller.checkVersion((await readGroup(catalog, id)).etag);
  await applyProposal(catalog, { deletedGroups: [id] });
}

export async function findGroupUsages(catalog: Catalog, id: string): Promise<Usages> {
  await loadGroup(catalog, id);
  return usagesOf(outsiders(await catalog.usersOf([id]), id));
}
