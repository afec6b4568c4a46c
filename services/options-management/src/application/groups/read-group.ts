import {
  type GroupDefinition,
  type OptionGroupIdentity,
  OptionIdentity,
  Refusal,
} from '@configurator/shared-kernel';
import type { Catalog } from '../../domain/catalog/catalog.js';
import { type Usages, usagesOf } from '../../domain/catalog/dependents.js';
import type { OptionGroup } from '../../domain/option-group/option-group.js';
import type { Versioned } from '../ports.js';

export async function loadGroup(catalog: Catalog, id: OptionGroupIdentity): Promise<OptionGroup> {
  const [group] = await catalog.groups.named([id]);
  if (group?.definition.id === id) return group;
  throw new Refusal('MISSING_GROUP', `There is no group "${id}".`, { group: id });
}

export async function readGroup(
  catalog: Catalog,
  id: OptionGroupIdentity,
): Promise<Versioned<GroupDefinition>> {
  const { definition, stamps } = await loadGroup(catalog, id);
  return { body: definition, etag: `group.${stamps.details}` };
}

/** A group's own options go with it, so they are not among its dependents. */
export async function readGroupUsages(catalog: Catalog, group: OptionGroupIdentity): Promise<Usages> {
  await loadGroup(catalog, group);
  const dependents = await catalog.dependentsOf([group]);
  return usagesOf(
    dependents.filter(({ kind, id }) => kind !== 'option' || !OptionIdentity.belongsTo(id, group)),
  );
}
