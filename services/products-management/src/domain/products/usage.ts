import type { Offer, PriceList, Product, ProductUsage } from '@configurator/contracts';
import type { Reference } from '@configurator/contracts/language';
import { expressionReferences, referenceTo, ruleReferences } from '@configurator/contracts/language';
import type { Path } from '../product-edits/finding.js';

function offerReferences(offer: Offer, path: Path): Reference[] {
  const { group } = offer;
  const listed = (field: 'options' | 'default'): Reference[] =>
    (offer[field] ?? []).map((option, index) => ({ group, option, path: [...path, field, index] }));
  return [{ group, path: [...path, 'group'] }, ...listed('options'), ...listed('default')];
}

function priceReferences({ options = {}, surcharges = [] }: PriceList, path: Path): Reference[] {
  return [
    ...Object.keys(options).map((option) => referenceTo(option, [...path, 'options', option])),
    ...surcharges.flatMap(({ when }, index) =>
      expressionReferences(when, [...path, 'surcharges', index, 'when']),
    ),
  ];
}

/** Every group and option of the catalog that a product names, and where. */
export function referencesOf({ offers, rules = [], prices = [], inputs = [] }: Product): Reference[] {
  return [
    ...offers.flatMap((offer, index) => offerReferences(offer, ['offers', index])),
    ...rules.flatMap((rule, index) => ruleReferences(rule, ['rules', index])),
    ...prices.flatMap((list, index) => priceReferences(list, ['prices', index])),
    ...inputs.flatMap(({ when }, index) =>
      when === undefined ? [] : expressionReferences(when, ['inputs', index, 'when']),
    ),
  ];
}

export function usageOf(product: Product): ProductUsage {
  const references = referencesOf(product);
  const options = references.flatMap(({ group, option }) =>
    option === undefined ? [] : [`${group}:${option}`],
  );
  return { groups: [...new Set(references.map(({ group }) => group))], options: [...new Set(options)] };
}
