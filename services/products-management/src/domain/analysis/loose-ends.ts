// What the product and the catalog leave unsaid of each other. It takes no engine to see.
import { expressionReferences, propertyOf, termReferences } from '@configurator/shared-kernel';
import type { Wording } from '../configurator/wording.js';
import { conditionsOf, termsOf } from '../products/formulas.js';
import type { Doubt, Sentence } from './warning.js';

export function unappliedRuleDoubts(wording: Wording): Doubt[] {
  const { inapplicableRules, optionIndex } = wording.resolved;
  const sentences = new Map<string, Sentence>();
  return inapplicableRules.map(([rule, named]) => {
    const missing = named.filter((group) => !optionIndex.group(group));
    const groups = wording.messages.list(
      missing.map((group) => `"${group}"`),
      'or',
    );
    const sentence: Sentence = (names, isPlural) =>
      `${isPlural ? `The rules ${names} do` : `The rule ${names} does`} not apply, as ${wording.productName} does not offer the group ${groups}.`;
    const says = sentences.get(missing.join()) ?? sentence;
    sentences.set(missing.join(), says);
    return { code: 'RULE_NOT_APPLIED', rule: rule.id, says };
  });
}

export function missingPropertyDoubts({ resolved: { product, clauses, optionIndex } }: Wording): Doubt[] {
  const references = [
    ...clauses.flatMap((clause) =>
      clause.kind === 'rule' && clause.rule.kind === 'assert' && clause.comparisons.length > 0
        ? expressionReferences(clause.rule.expression)
        : [],
    ),
    ...conditionsOf(product).flatMap(({ formula }) => expressionReferences(formula)),
    ...termsOf(product).flatMap(({ formula }) => termReferences(formula)),
  ];
  const read = new Map(
    references.map((reference) => [`${reference.group} ${reference.property}`, reference]),
  );
  return [...read.values()].flatMap(({ group, property, single }) => {
    if (property === undefined) return [];
    const outcome = single
      ? 'so a comparison with it fails, and a price by it is not charged'
      : 'so a sum of it counts 0';
    const says: Sentence = (names, isPlural) =>
      `${names} ${isPlural ? 'have' : 'has'} no "${property}", ${outcome}.`;
    return (optionIndex.group(group)?.options ?? [])
      .filter(({ option }) => !option.retired && propertyOf(option.definition, property) === undefined)
      .map(({ identity: option }): Doubt => ({ code: 'PROPERTY_MISSING', group, option, property, says }));
  });
}
