import {
  expressionReferences,
  OptionIdentity,
  type Path,
  type Reference,
  referenceTo,
  ruleReferences,
} from '@configurator/shared-kernel';
import type { Offer, PriceList, ProductDefinition } from './definition.js';

function offerReferences(offer: Offer, path: Path): Reference[] {
  const { group } = offer;
  const listed = (field: 'options' | 'default'): Reference[] =>
    (offer[field] ?? []).map((id, index) =>
      referenceTo(OptionIdentity.of(group, id), [...path, field, index]),
    );
  return [{ group, path: [...path, 'group'] }, ...listed('options'), ...listed('default')];
}

function priceReferences({ options = {}, surcharges = [] }: PriceList, path: Path): Reference[] {
  const priced = Object.keys(options) as OptionIdentity[];
  return [
    ...priced.map((option) => referenceTo(option, [...path, 'options', option])),
    ...surcharges.flatMap(({ when }, index) =>
      expressionReferences(when, [...path, 'surcharges', index, 'when']),
    ),
  ];
}

/** Every group and option of the catalog that a product names, and where. */
export function referencesOf({
  offers,
  rules = [],
  prices = [],
  inputs = [],
}: ProductDefinition): Reference[] {
  return [
    ...offers.flatMap((offer, index) => offerReferences(offer, ['offers', index])),
    ...rules.flatMap((rule, index) => ruleReferences(rule, ['rules', index])),
    ...prices.flatMap((list, index) => priceReferences(list, ['prices', index])),
    ...inputs.flatMap(({ when }, index) =>
      when === undefined ? [] : expressionReferences(when, ['inputs', index, 'when']),
    ),
  ];
}
