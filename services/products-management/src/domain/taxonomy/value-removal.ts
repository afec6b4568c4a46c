import { Refusal } from '@configurator/shared-kernel';
import { idsIn, type Value, type Values } from '../values/value.js';
import { valueIdsOf } from '../values/value-definition.js';
import type { Attribute, AttributeIdentity } from './definitions.js';

export interface Removal {
  readonly attribute: AttributeIdentity;
  readonly value: string;
  /** Another of the list's values, to stand wherever the removed one did. */
  readonly replacement?: string;
}

export function withoutListValue(attribute: Attribute, { value, replacement }: Removal): Attribute {
  if (attribute.kind !== 'list' || !valueIdsOf(attribute).has(value)) {
    const ids = { attribute: attribute.id, value };
    throw new Refusal('MISSING_VALUE', `The attribute "${attribute.id}" has no value "${value}".`, ids);
  }
  const after = { ...attribute, values: attribute.values.filter(({ id }) => id !== value) };
  if (replacement === undefined || valueIdsOf(after).has(replacement)) return after;
  const message = `The replacement must be another value of "${attribute.id}", and "${replacement}" is none.`;
  throw new Refusal('UNKNOWN_REFERENCE', message, { attribute: attribute.id, reference: replacement });
}

function remainderOf(held: Value, { value, replacement }: Removal): Value | undefined {
  const ids = new Set(idsIn(held).flatMap((id) => (id === value ? (replacement ?? []) : id)));
  const [first] = ids;
  return first !== undefined && Array.isArray(held) ? [...ids] : first;
}

/** Undefined if no value is left. */
export function valuesWithout(values: Values | undefined, removal: Removal): Values | undefined {
  const entries = Object.entries(values ?? {}).flatMap(([attribute, held]) => {
    const rest = attribute === removal.attribute ? remainderOf(held, removal) : held;
    return rest === undefined ? [] : [[attribute, rest] as const];
  });
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}
