import type { Attribute, Product, Value, Values, Variant } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import { hasListValue, idsIn } from '../values/value.js';

export interface Removal {
  readonly attribute: string;
  readonly value: string;
  /** Another of the list's values, to stand wherever the removed one did. */
  readonly replacement?: string;
}

export function withoutListValue(attribute: Attribute, { value, replacement }: Removal): Attribute {
  if (attribute.kind !== 'list' || !hasListValue(attribute, value)) {
    const ids = { attribute: attribute.id, value };
    throw new Refusal('MISSING_VALUE', `The attribute "${attribute.id}" has no value "${value}".`, ids);
  }
  const after = { ...attribute, values: attribute.values.filter(({ id }) => id !== value) };
  if (replacement === undefined || hasListValue(after, replacement)) return after;
  const message = `The replacement must be another value of "${attribute.id}", and "${replacement}" is none.`;
  throw new Refusal('UNKNOWN_REFERENCE', message, { attribute: attribute.id, reference: replacement });
}

function remainderOf(held: Value, { value, replacement }: Removal): Value | undefined {
  const ids = new Set(idsIn(held).flatMap((id) => (id === value ? (replacement ?? []) : id)));
  const [first] = ids;
  return first !== undefined && Array.isArray(held) ? [...ids] : first;
}

function stripped(values: Values = {}, removal: Removal): Values {
  const entries = Object.entries(values).flatMap(([attribute, held]) => {
    const rest = attribute === removal.attribute ? remainderOf(held, removal) : held;
    return rest === undefined ? [] : [[attribute, rest] as const];
  });
  return Object.fromEntries(entries);
}

export function productWithout({ attributes, ...product }: Product, removal: Removal): Product {
  const rest = stripped(attributes, removal);
  return Object.keys(rest).length > 0 ? { ...product, attributes: rest } : product;
}

/** An override that has no value left goes, so the variant follows its product again. */
export function variantWithout({ overrides, ...variant }: Variant, removal: Removal): Variant {
  const rest = stripped(overrides, removal);
  return Object.keys(rest).length > 0 ? { ...variant, overrides: rest } : variant;
}
