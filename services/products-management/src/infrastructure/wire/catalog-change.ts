import type { Announcement, Group, Rule } from '@configurator/contracts';
import { decodeGroup, decodeRule } from '@configurator/contracts/convert';
import { identified, type OptionGroupIdentity } from '@configurator/shared-kernel';
import { mergeChanges } from '../../domain/options/catalog-change.js';
import type { CatalogChange } from '../../domain/options/option-provider.js';

interface WireChange {
  readonly groups?: readonly Group[];
  readonly rules?: readonly Rule[];
  readonly deletedGroups?: string[];
  readonly deletedRules?: string[];
}

/** Also takes a whole catalog, as the change that makes it from nothing. */
export function decodeChange({
  groups = [],
  rules = [],
  deletedGroups = [],
  deletedRules = [],
}: WireChange): CatalogChange {
  return {
    groups: groups.map(decodeGroup),
    rules: rules.map(decodeRule),
    deletedGroups: identified<OptionGroupIdentity[]>(deletedGroups),
    deletedRules,
  };
}

function announced(each: Announcement): WireChange {
  if (each.topic === 'options.group')
    return each.action === 'deleted' ? { deletedGroups: [each.id] } : { groups: [each.data] };
  if (each.topic === 'options.rule')
    return each.action === 'deleted' ? { deletedRules: [each.id] } : { rules: [each.data] };
  return {};
}

export function changeAnnounced(announcements: readonly Announcement[]): CatalogChange {
  return mergeChanges(announcements.map((each) => decodeChange(announced(each))));
}
