import type { GroupDefinition, OptionGroupIdentity } from '@configurator/shared-kernel';
import type { OptionProvider } from '../options/option-provider.js';
import type { ProductDefinition } from './definition.js';

export type GroupLookup = (id: OptionGroupIdentity) => GroupDefinition | undefined;

/** Finds a group with the bounds and the options that the product sells it with. */
export function offeredGroups({ offers }: ProductDefinition, catalog: OptionProvider): GroupLookup {
  const offered = new Map(offers.map((offer) => [offer.group, offer]));
  return (id) => {
    const [offer, group] = [offered.get(id), catalog.group(id)];
    if (!offer || !group) return undefined;
    const listed = offer.options && new Set(offer.options);
    return {
      ...group,
      min: offer.when ? 0 : Math.max(group.min, offer.min ?? 0),
      max: Math.min(group.max, offer.max ?? Infinity),
      options: group.options.filter((option) => !option.retired && (listed?.has(option.id) ?? true)),
    };
  };
}
