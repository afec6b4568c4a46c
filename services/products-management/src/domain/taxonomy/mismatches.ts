import { type Fault, faultAt, type Path } from '@configurator/shared-kernel';
import { checkValue, idsIn, isBlank, type Value, type Values } from '../values/value.js';
import type { Category, Classified } from './definitions.js';
import type { Taxonomy } from './taxonomy.js';

/** A disagreement between the taxonomy and a product, variant or category. Either side can have caused it. */
export interface Mismatch {
  /** For whoever writes the product, variant or category. */
  readonly fault: Fault;
  /** For whoever changes the taxonomy under it. */
  readonly inUse: Fault;
}

const IN_USE = { attribute: 'ATTRIBUTE_IN_USE', category: 'CATEGORY_IN_USE' } as const;

function unknown(kind: keyof typeof IN_USE, id: string, path: Path): Mismatch {
  return {
    fault: faultAt(path, 'UNKNOWN_REFERENCE', `There is no ${kind} "${id}".`, { reference: id }),
    inUse: { code: IN_USE[kind], message: `The ${kind} "${id}" cannot be deleted`, [kind]: id },
  };
}

function lacking(category: string, attribute: string, path: Path): Mismatch {
  const ids = { category, attribute };
  const message = `The category "${category}" requires a value for "${attribute}".`;
  const inUse = `Products in "${category}" cannot be required to have "${attribute}", which some lack`;
  return {
    fault: faultAt(path, 'ATTRIBUTE_REQUIRED', message, ids),
    inUse: { code: 'CATEGORY_IN_USE', message: inUse, ...ids },
  };
}

function foreign(category: string, attribute: string, path: Path): Mismatch {
  const ids = { category, attribute };
  const message = `The category "${category}" does not have the attribute "${attribute}".`;
  const inUse = `The attribute "${attribute}" must stay allowed in "${category}"`;
  return {
    fault: faultAt(path, 'INVALID_ATTRIBUTE_VALUE', message, ids),
    inUse: { code: 'ATTRIBUTE_IN_USE', message: inUse, ...ids },
  };
}

function notLeaf(category: string): Mismatch {
  const message = `The category "${category}" has children, and a product belongs to one that has none.`;
  const inUse = `The category "${category}" cannot have children while it holds products`;
  return {
    fault: faultAt(['category'], 'CATEGORY_NOT_LEAF', message, { category }),
    inUse: { code: 'CATEGORY_IN_USE', message: inUse, category },
  };
}

function valueMismatches(taxonomy: Taxonomy, attribute: string, given: Value, path: Path): Mismatch[] {
  const definition = taxonomy.attributes.get(attribute);
  if (!definition) return [unknown('attribute', attribute, path)];
  const listed = taxonomy.valueIds(definition);
  const wrong = checkValue(definition, given, listed);
  if (!wrong) return [];
  const fault = faultAt(path, 'INVALID_ATTRIBUTE_VALUE', wrong.message, { attribute });
  if (wrong.reason !== 'unknown') {
    const message = `The attribute "${attribute}" must still accept the values in use`;
    return [{ fault, inUse: { code: 'ATTRIBUTE_IN_USE', message, attribute } }];
  }
  return idsIn(given)
    .filter((value) => !listed.has(value))
    .map((value) => {
      const message = `The value "${value}" of "${attribute}" cannot be removed`;
      return {
        fault: { ...fault, message: `${definition.name} has no value ${JSON.stringify(value)}.` },
        inUse: { code: 'VALUE_IN_USE', message, attribute, value },
      };
    });
}

/** Of values that a product, or one of its variants, has in `field`. */
export function valuesMismatches(
  taxonomy: Taxonomy,
  { category }: Classified,
  field: 'attributes' | 'overrides',
  values: Values = {},
): Mismatch[] {
  const governed = category !== undefined && taxonomy.categories.has(category);
  return Object.entries(values).flatMap(([attribute, value]) => {
    const path = [field, attribute];
    if (governed && taxonomy.attributes.has(attribute)) {
      const { allowed, required } = taxonomy.demands(category);
      if (!allowed.has(attribute)) return [foreign(category, attribute, path)];
      if (required.has(attribute) && isBlank(value)) return [lacking(category, attribute, path)];
    }
    return valueMismatches(taxonomy, attribute, value, path);
  });
}

function placementMismatches(taxonomy: Taxonomy, { category, attributes = {} }: Classified): Mismatch[] {
  if (category === undefined) return [];
  if (!taxonomy.categories.has(category)) return [unknown('category', category, ['category'])];
  const absent = [...taxonomy.demands(category).required]
    .filter((attribute) => !Object.hasOwn(attributes, attribute) && taxonomy.attributes.has(attribute))
    .map((attribute) => lacking(category, attribute, ['attributes', attribute]));
  return taxonomy.isLeaf(category) ? absent : [notLeaf(category), ...absent];
}

export function productMismatches(taxonomy: Taxonomy, product: Classified): Mismatch[] {
  return [
    ...placementMismatches(taxonomy, product),
    ...valuesMismatches(taxonomy, product, 'attributes', product.attributes),
  ];
}

export function categoryMismatches(taxonomy: Taxonomy, category: Category): Mismatch[] {
  const { parent } = category;
  const attributes = (['required', 'optional'] as const).flatMap((field) =>
    (category[field] ?? []).flatMap((id, index) =>
      taxonomy.attributes.has(id) ? [] : [unknown('attribute', id, [field, index])],
    ),
  );
  if (parent === undefined || taxonomy.categories.has(parent)) return attributes;
  return [unknown('category', parent, ['parent']), ...attributes];
}
