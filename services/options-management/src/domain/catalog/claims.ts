// A claim is what a dependent counts on: that a group exists ("os"), that an option does ("os:linux"), that a
// group holds one choice at most, or that a property keeps its type.
// Whoever claims an option claims its group too. Claims are stored and indexed.
import {
  type OptionDefinition,
  type OptionGroupIdentity,
  type OptionIdentity,
  type Reference,
  referenceTo,
  type Rule,
  ruleReferences,
} from '@configurator/shared-kernel';
import { optionReferences } from '../option-group/definition.js';

/** The groups and options that a product names. */
export interface Usage {
  readonly groups: readonly OptionGroupIdentity[];
  readonly options: readonly OptionIdentity[];
  readonly properties?: readonly { readonly group: OptionGroupIdentity; readonly property: string }[];
}

export function singleChoiceClaim(group: OptionGroupIdentity): string {
  return `single(${group})`;
}

export function propertyClaim(group: OptionGroupIdentity, property: string): string {
  return `property(${group}, ${property})`;
}

function claimsOf(references: readonly Omit<Reference, 'path'>[]): string[] {
  const claims = new Set<string>();
  for (const { group, option, property, single } of references) {
    claims.add(group);
    if (option) claims.add(option);
    if (property !== undefined) claims.add(propertyClaim(group, property));
    if (single) claims.add(singleChoiceClaim(group));
  }
  return [...claims];
}

export function claimsOfOptions(options: readonly OptionDefinition[]): string[] {
  return claimsOf(options.flatMap((option) => optionReferences(option)));
}

export function claimsOfRule(rule: Rule): string[] {
  const columns = rule.kind === 'table' ? rule.table.groups : [];
  return [...claimsOf(ruleReferences(rule)), ...columns.map(singleChoiceClaim)];
}

export function claimsOfProduct({ groups, options, properties = [] }: Usage): string[] {
  return [
    ...new Set([
      ...groups,
      ...claimsOf(options.map((option) => referenceTo(option))),
      ...claimsOf(properties),
    ]),
  ];
}
