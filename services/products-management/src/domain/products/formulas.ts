import {
  type Comparison,
  type Expression,
  foldExpression,
  type Path,
  type Term,
} from '@configurator/shared-kernel';
import type { ProductDefinition } from './definition.js';
import type { Charge } from './price-list.js';

/** An expression or a term of a product, outside its rules, with its place in the product. */
export interface Placed<Formula> {
  readonly formula: Formula;
  readonly path: Path;
}

function placed<Formula>(formula: Formula | undefined, ...path: Path): Placed<Formula>[] {
  return formula === undefined ? [] : [{ formula, path }];
}

function conditionsIn(items: readonly { when?: Expression }[] = [], ...path: Path): Placed<Expression>[] {
  return items.flatMap(({ when }, index) => placed(when, ...path, index, 'when'));
}

/** Every `when` of a product. */
export function conditionsOf({
  offers,
  prices = [],
  inputs,
  parts,
  layers,
}: ProductDefinition): Placed<Expression>[] {
  return [
    ...conditionsIn(offers, 'offers'),
    ...offers.flatMap(({ defaultWhen }, index) => conditionsIn(defaultWhen, 'offers', index, 'defaultWhen')),
    ...prices.flatMap(({ overrides, surcharges }, index) => [
      ...conditionsIn(overrides, 'prices', index, 'overrides'),
      ...conditionsIn(surcharges, 'prices', index, 'surcharges'),
    ]),
    ...conditionsIn(inputs, 'inputs'),
    ...conditionsIn(parts, 'parts'),
    ...conditionsIn(layers, 'layers'),
  ];
}

function termsIn(charge: Charge, ...path: Path): Placed<Term>[] {
  switch (charge.kind) {
    case 'amount':
      return placed(charge.per, ...path, 'per');
    case 'percent':
      return [];
    case 'grid':
      return charge.grid.by.flatMap((term, index) => placed(term, ...path, 'grid', 'by', index));
  }
}

/** Every term that stands by itself in a price or a part. Each must give a number. */
export function termsOf({ prices = [], parts = [] }: ProductDefinition): Placed<Term>[] {
  return [
    ...prices.flatMap(({ surcharges = [] }, list) =>
      surcharges.flatMap(({ charge }, index) => termsIn(charge, 'prices', list, 'surcharges', index)),
    ),
    ...parts.flatMap(({ quantity }, index) => placed(quantity, 'parts', index, 'quantity')),
  ];
}

/** Every comparison in an expression that stands at `path`. */
export function comparisonsIn(expression: Expression, path: Path = []): Placed<Comparison>[] {
  type Found = Placed<Comparison>[];
  const under = (place: Path, found: Found): Found =>
    found.map((each) => ({ ...each, path: [...place, ...each.path] }));
  const comparisons = foldExpression<Found>(expression, {
    option: () => [],
    group: () => [],
    all: (parts) => parts.flatMap((part, index) => under(['all', index], part)),
    any: (parts) => parts.flatMap((part, index) => under(['any', index], part)),
    not: (part) => under(['not'], part),
    if: (condition, consequence) => [...under(['if'], condition), ...under(['then'], consequence)],
    compare: (comparison) => placed(comparison, 'compare'),
  });
  return under(path, comparisons);
}
