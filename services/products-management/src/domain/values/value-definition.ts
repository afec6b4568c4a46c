import { type Fault, faultAt, type Named, type Path, type RefusalCode } from '@configurator/shared-kernel';
import { repeatedIdFaults } from './repeats.js';

export interface ListDefinition {
  readonly kind: 'list';
  readonly values: (Named & { readonly id: string })[];
  readonly multiple?: boolean;
}

export interface NumberDefinition {
  readonly kind: 'number';
  readonly min: number;
  readonly max: number;
  /** Counted from `min`. */
  readonly step?: number;
  readonly unit?: string;
}

export interface TextDefinition {
  readonly kind: 'text';
  readonly minLength?: number;
  readonly maxLength: number;
}

/** What an attribute and a shopper input have in common: a name, and the values that they take. */
export type ValueDefinition<Id extends string = string> = Named & { readonly id: Id } & (
    ListDefinition | NumberDefinition | TextDefinition
  );

/** Empty for a number or a text. */
export function valueIdsOf(definition: ValueDefinition): Set<string> {
  return new Set(definition.kind === 'list' ? definition.values.map(({ id }) => id) : []);
}

/** What makes an attribute or an input impossible to fill in. */
export function definitionFaults(definition: ValueDefinition, code: RefusalCode, path: Path = []): Fault[] {
  if (definition.kind === 'list') return repeatedIdFaults('value', [...path, 'values'], definition.values);
  const [field, least, most] =
    definition.kind === 'number'
      ? ['min', definition.min, definition.max]
      : ['minLength', definition.minLength ?? 0, definition.maxLength];
  if (least <= most) return [];
  const message = `"${definition.id}" has a ${field} of ${least}, above its upper bound of ${most}.`;
  return [faultAt([...path, field], code, message)];
}

/** Whether `after` surely takes every value that `before` did, leaving aside which values a list has. */
export function isAsWide(after: ValueDefinition, before: ValueDefinition): boolean {
  if (after.kind === 'list') return before.kind === 'list' && (after.multiple === true || !before.multiple);
  if (after.kind === 'text')
    return (
      before.kind === 'text' &&
      after.maxLength >= before.maxLength &&
      (after.minLength ?? 0) <= (before.minLength ?? 0)
    );
  if (before.kind !== 'number' || after.min > before.min || after.max < before.max) return false;
  return after.step === undefined || (after.step === before.step && after.min === before.min);
}
