// Files, addresses and replies hold ids as plain text. These take such text to the kernel's identities.
import { identified, OPTION_PATTERN, OptionGroupIdentity, OptionIdentity } from '@configurator/shared-kernel';

const OPTION = new RegExp(`^${OPTION_PATTERN}$`);

export function optionReference(group: string, option: string): string {
  return OptionIdentity.of(identified<OptionGroupIdentity>(group), option);
}

export function anyOptionOf(group: string): string {
  return OptionGroupIdentity.wildcard(identified<OptionGroupIdentity>(group));
}

/** Of an option, of any option of a group, or of a group's own id. */
export function splitReference(reference: string): { group: string; option?: string } {
  if (!OPTION.test(reference)) return { group: OptionGroupIdentity.fromWildcard(reference) ?? reference };
  const option = identified<OptionIdentity>(reference);
  return { group: OptionIdentity.groupOf(option), option: OptionIdentity.idOf(option) };
}

export function groupOf(reference: string): string {
  return splitReference(reference).group;
}
