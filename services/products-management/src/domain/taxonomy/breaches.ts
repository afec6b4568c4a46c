import type { Category, Product, Value, Values, Variant } from '@configurator/contracts';
import { finding, type Finding, type Path } from '../product-edits/finding.js';
import { checkValue, hasListValue, idsIn, isBlank } from '../values/value.js';
import type { Taxonomy } from './taxonomy.js';

/** The part of a product that the taxonomy governs. */
export type Classified = Pick<Product, 'id' | 'category' | 'attributes'>;

/**
 * A disagreement with the taxonomy. It is told as a finding to whoever edits the product, variant or
 * category, and as its `objection` to whoever edits the taxonomy under it.
 */
export interface Breach extends Finding {
  readonly objection: {
    readonly code: 'ATTRIBUTE_IN_USE' | 'VALUE_IN_USE' | 'CATEGORY_IN_USE';
    readonly message: string;
    readonly ids: { readonly attribute?: string; readonly value?: string; readonly category?: string };
  };
}

const IN_USE = { attribute: 'ATTRIBUTE_IN_USE', category: 'CATEGORY_IN_USE' } as const;

function unknown(kind: keyof typeof IN_USE, id: string, place: Path): Breach {
  const ids = { [kind]: id };
  return {
    ...finding('UNKNOWN_REFERENCE', `There is no ${kind} "${id}".`, place, { reference: id }),
    objection: { code: IN_USE[kind], message: `The ${kind} "${id}" cannot be deleted`, ids },
  };
}

function lacking(category: string, attribute: string, place: Path): Breach {
  const ids = { category, attribute };
  const message = `The category "${category}" requires a value for "${attribute}".`;
  const objection = `Products in "${category}" cannot be required to have "${attribute}", which some lack`;
  return {
    ...finding('ATTRIBUTE_REQUIRED', message, place, ids),
    objection: { code: 'CATEGORY_IN_USE', message: objection, ids },
  };
}

function foreign(category: string, attribute: string, place: Path): Breach {
  const ids = { category, attribute };
  const message = `The category "${category}" does not have the attribute "${attribute}".`;
  const objection = `The attribute "${attribute}" must stay allowed in "${category}"`;
  return {
    ...finding('INVALID_ATTRIBUTE_VALUE', message, place, ids),
    objection: { code: 'ATTRIBUTE_IN_USE', message: objection, ids },
  };
}

function valueBreaches(taxonomy: Taxonomy, attribute: string, given: Value, place: Path): Breach[] {
  const definition = taxonomy.attributes.get(attribute);
  if (!definition) return [unknown('attribute', attribute, place)];
  const problem = checkValue(definition, given);
  if (!problem) return [];
  const found = finding('INVALID_ATTRIBUTE_VALUE', problem.message, place, { attribute });
  if (definition.kind !== 'list' || problem.reason !== 'unknown') {
    const message = `The attribute "${attribute}" must still accept the values in use`;
    return [{ ...found, objection: { code: 'ATTRIBUTE_IN_USE', message, ids: { attribute } } }];
  }
  return idsIn(given)
    .filter((value) => !hasListValue(definition, value))
    .map((value) => {
      const ids = { attribute, value };
      const message = `The value "${value}" of "${attribute}" cannot be removed`;
      return {
        ...found,
        message: `${definition.name} has no value ${JSON.stringify(value)}.`,
        objection: { code: 'VALUE_IN_USE', message, ids },
      };
    });
}

function valuesBreaches(
  taxonomy: Taxonomy,
  category: string | undefined,
  values: Values,
  field: string,
): Breach[] {
  const governed = category !== undefined && taxonomy.categories.has(category);
  return Object.entries(values).flatMap(([attribute, value]) => {
    const place = [field, attribute];
    if (governed && taxonomy.attributes.has(attribute)) {
      const { allowed, required } = taxonomy.demands(category);
      if (!allowed.has(attribute)) return [foreign(category, attribute, place)];
      if (required.has(attribute) && isBlank(value)) return [lacking(category, attribute, place)];
    }
    return valueBreaches(taxonomy, attribute, value, place);
  });
}

function placementBreaches(taxonomy: Taxonomy, category: string, values: Values): Breach[] {
  if (!taxonomy.categories.has(category)) return [unknown('category', category, ['category'])];
  const absent = [...taxonomy.demands(category).required]
    .filter((attribute) => !Object.hasOwn(values, attribute) && taxonomy.attributes.has(attribute))
    .map((attribute) => lacking(category, attribute, ['attributes', attribute]));
  if (taxonomy.isLeaf(category)) return absent;
  const ids = { category };
  const message = `The category "${category}" has children, and a product belongs to one that has none.`;
  const objection = `The category "${category}" cannot have children while it holds products`;
  const notLeaf: Breach = {
    ...finding('CATEGORY_NOT_LEAF', message, ['category'], ids),
    objection: { code: 'CATEGORY_IN_USE', message: objection, ids },
  };
  return [notLeaf, ...absent];
}

export function productBreaches(taxonomy: Taxonomy, { category, attributes = {} }: Classified): Breach[] {
  return [
    ...(category === undefined ? [] : placementBreaches(taxonomy, category, attributes)),
    ...valuesBreaches(taxonomy, category, attributes, 'attributes'),
  ];
}

export function variantBreaches(
  taxonomy: Taxonomy,
  { overrides = {} }: Variant,
  product: Classified,
): Breach[] {
  return valuesBreaches(taxonomy, product.category, overrides, 'overrides');
}

export function categoryBreaches(taxonomy: Taxonomy, category: Category): Breach[] {
  const { parent } = category;
  const attributes = (['required', 'optional'] as const).flatMap((field) =>
    (category[field] ?? []).flatMap((id, index) =>
      taxonomy.attributes.has(id) ? [] : [unknown('attribute', id, [field, index])],
    ),
  );
  if (parent === undefined || taxonomy.categories.has(parent)) return attributes;
  return [unknown('category', parent, ['parent']), ...attributes];
}
