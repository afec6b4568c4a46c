import type { Option, Rule } from '@configurator/contracts';
import { type Reference, referenceTo, ruleReferences } from '@configurator/contracts/language';
import type { Path } from './plan.js';

export function optionReferences({ requires = [], excludes = [] }: Option, path: Path = []): Reference[] {
  return [
    ...requires.flatMap(({ anyOf }, entry) =>
      anyOf.map((text, member) => referenceTo(text, [...path, 'requires', entry, 'anyOf', member])),
    ),
    ...excludes.map((text, index) => referenceTo(text, [...path, 'excludes', index])),
  ];
}

export function textOf({ group, option }: Reference): string {
  return option === undefined ? group : `${group}:${option}`;
}

// A claim is what a user counts on: that a group exists ("os"), that an option does ("os:linux"), or that a
// group holds one choice at most. Whoever claims an option claims its group too. Claims are stored and indexed.

export function singleChoiceClaim(group: string): string {
  return `single(${group})`;
}

function claimsOf(references: readonly Reference[]): string[] {
  return [...new Set(references.flatMap((reference) => [reference.group, textOf(reference)]))];
}

export function claimsOfOptions(options: readonly Option[]): string[] {
  return claimsOf(options.flatMap((option) => optionReferences(option)));
}

export function claimsOfRule(rule: Rule): string[] {
  return [...claimsOf(ruleReferences(rule)), ...(rule.table?.groups.map(singleChoiceClaim) ?? [])];
}

export function claimsOfProduct(usage: { groups: string[]; options: string[] }): string[] {
  return [...new Set([...usage.groups, ...claimsOf(usage.options.map((text) => referenceTo(text)))])];
}
