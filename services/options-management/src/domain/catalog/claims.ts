// A claim is what a dependent counts on: that a group exists ("os"), that an option does ("os:linux"), or that a
// group holds one choice at most. Whoever claims an option claims its group too. Claims are stored and indexed.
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
}

export function singleChoiceClaim(group: OptionGroupIdentity): string {
  return `single(${group})`;
}

function claimsOf(references: readonly Reference[]): string[] {
  return [...new Set(references.flatMap(({ group, option }) => [group, option ?? group]))];
}

export function claimsOfOptions(options: readonly OptionDefinition[]): string[] {
  return claimsOf(options.flatMap((option) => optionReferences(option)));
}

export function claimsOfRule(rule: Rule): string[] {
  const columns = rule.kind === 'table' ? rule.table.groups : [];
  return [...claimsOf(ruleReferences(rule)), ...columns.map(singleChoiceClaim)];
}

export function claimsOfProduct({ groups, options }: Usage): string[] {
  return [...new Set([...groups, ...claimsOf(options.map((option) => referenceTo(option)))])];
}
