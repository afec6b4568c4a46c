import {
  expressionReferences,
  OptionIdentity,
  type Path,
  type Reference,
  referenceTo,
  ruleReferences,
  termReferences,
} from '@configurator/shared-kernel';
import { defaultsOf } from './default-lists.js';
import type { Offer, ProductDefinition } from './definition.js';
import { conditionsOf, termsOf } from './formulas.js';
import type { Amounts, Charge, PriceList } from './price-list.js';

function offerReferences(offer: Offer, path: Path): Reference[] {
  const { group, options = [] } = offer;
  const listed = (ids: readonly string[], place: Path): Reference[] =>
    ids.map((id, index) => referenceTo(OptionIdentity.of(group, id), [...path, ...place, index]));
  return [
    { group, path: [...path, 'group'] },
    ...listed(options, ['options']),
    ...defaultsOf(offer).flatMap(({ ids, place }) => listed(ids, place)),
  ];
}

function amountReferences(amounts: Amounts, path: Path): Reference[] {
  return (Object.keys(amounts) as OptionIdentity[]).map((option) =>
    referenceTo(option, [...path, 'options', option]),
  );
}

function percentReferences(charge: Charge, path: Path): Reference[] {
  return (charge.kind === 'percent' ? (charge.of ?? []) : []).flatMap((lines, index) => {
    if (lines.kind === 'base') return [];
    const place = [...path, 'of', index];
    return lines.kind === 'option' ? referenceTo(lines.option, place) : { group: lines.group, path: place };
  });
}

function priceReferences(
  { options = {}, overrides = [], surcharges = [] }: PriceList,
  path: Path,
): Reference[] {
  return [
    ...amountReferences(options, path),
    ...overrides.flatMap((override, index) =>
      amountReferences(override.options, [...path, 'overrides', index]),
    ),
    ...surcharges.flatMap(({ charge }, index) => percentReferences(charge, [...path, 'surcharges', index])),
  ];
}

/** Every group and option of the catalog that a product names, and where. Like variants, its tests protect none. */
export function referencesOf(product: ProductDefinition): Reference[] {
  const { offers, rules = [], prices = [] } = product;
  return [
    ...offers.flatMap((offer, index) => offerReferences(offer, ['offers', index])),
    ...rules.flatMap((rule, index) => ruleReferences(rule, ['rules', index])),
    ...prices.flatMap((list, index) => priceReferences(list, ['prices', index])),
    ...conditionsOf(product).flatMap(({ formula, path }) => expressionReferences(formula, path)),
    ...termsOf(product).flatMap(({ formula, path }) => termReferences(formula, path)),
  ];
}
