import { type OptionDefinition, OptionIdentity } from '@configurator/shared-kernel';
import type { Catalog } from '../../domain/catalog/catalog.js';
import { type Usages, usagesOf } from '../../domain/catalog/dependents.js';
import { loadGroup } from '../groups/read-group.js';
import type { Versioned } from '../ports.js';

const PART_NAMES = { details: 'option', requirements: 'requirements', availability: 'availability' };

/** The whole option, with the version of one of its parts. */
export async function readOption(
  catalog: Catalog,
  id: OptionIdentity,
  part: keyof typeof PART_NAMES = 'details',
): Promise<Versioned<OptionDefinition>> {
  const { definition, stamps } = (await loadGroup(catalog, OptionIdentity.groupOf(id))).option(id);
  return { body: definition, etag: `${PART_NAMES[part]}.${stamps[part] ?? 'unset'}` };
}

export async function readOptionUsages(catalog: Catalog, id: OptionIdentity): Promise<Usages> {
  await readOption(catalog, id);
  return usagesOf(await catalog.dependentsOf([id]));
}
