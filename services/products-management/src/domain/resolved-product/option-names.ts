import { OptionIdentity } from '@configurator/shared-kernel';
import type { Language } from './language.js';
import type { ResolvedProduct } from './resolved-product.js';

/** The name that tells an option apart: "Yes" comes with its group where another group has a "Yes" too. */
export function optionName(resolved: ResolvedProduct, identity: OptionIdentity, language: Language): string {
  const names = resolved.namesFor(language);
  const known = names.get(identity);
  if (known !== undefined) return known;
  const definition = resolved.catalogOption(identity);
  if (!definition) return `"${identity}"`;
  const option = language.name(definition);
  const hasNamesake = resolved.optionIndex
    .named(option)
    .some(
      (other) =>
        other.option.definition !== definition &&
        !OptionIdentity.belongsTo(identity, other.group.id) &&
        language.name(other.option.definition) === option,
    );
  const group = hasNamesake ? resolved.catalogGroup(OptionIdentity.groupOf(identity)) : undefined;
  const name = group
    ? language.messages.text('name.inGroup', { group: language.name(group), option })
    : option;
  names.set(identity, name);
  return name;
}
