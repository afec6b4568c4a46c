import {
  type Availability,
  faultAt,
  type GroupDefinition,
  type OptionGroupIdentity,
  OptionIdentity,
  refuseIfAny,
} from '@configurator/shared-kernel';
import type { Change } from '../../domain/catalog/changes.js';
import { applyChange } from '../changes/apply-change.js';
import type { Editing } from '../ports.js';

/** For many options at once: all or nothing, as one revision. */
export async function setAvailability(
  { catalog }: Editing,
  availability: ReadonlyMap<OptionIdentity, Availability>,
): Promise<Change[]> {
  const named = new Set<OptionGroupIdentity>([...availability.keys()].map(OptionIdentity.groupOf));
  const stored = (await catalog.groups.named([...named])).filter(({ definition }) =>
    named.has(definition.id),
  );
  const unknown = new Set(availability.keys());
  for (const { definition } of stored)
    for (const { id } of definition.options) unknown.delete(OptionIdentity.of(definition.id, id));
  refuseIfAny(
    [...unknown].map((option) =>
      faultAt([option], 'UNKNOWN_REFERENCE', `There is no option "${option}".`, { option }),
    ),
  );
  const groups: GroupDefinition[] = stored.map((group) => group.withAvailability(availability));
  return applyChange(catalog, { groups }, 'Availability');
}
