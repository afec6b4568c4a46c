import type { Expression, Rule, Term } from '@configurator/shared-kernel';
import type { Surcharge } from '../../domain/products/price-list.js';

type FieldOf<Own, Field> = Own extends object
  ? Own[string extends Field ? keyof Own : Field & keyof Own]
  : never;

/**
 * A wire type, with `never` for each field, at any depth, that the domain's `Own` lacks. So a new field does not
 * compile until the domain has it. Formulas and surcharges are left to their own conversion.
 */
export type KnownTo<Own, Wire> = [Own] extends [never]
  ? never
  : [Own] extends [Expression | Rule | Term | Surcharge | undefined]
    ? Wire
    : Wire extends readonly (infer Item)[]
      ? KnownTo<FieldOf<Own, number>, Item>[]
      : Wire extends object
        ? { [Field in keyof Wire]: KnownTo<FieldOf<Own, Field>, Wire[Field]> }
        : Wire;

type Converters<Whole> = { [Field in keyof Whole]?: (value: NonNullable<Whole[Field]>) => unknown };

type Converted<Whole, By> = {
  [Field in keyof Whole]: By extends Record<Field, (value: never) => infer To> ? To : Whole[Field];
};

/** A copy with some fields converted. Each keeps its place, and an absent one stays absent. */
export function converted<Whole extends object, By extends Converters<Whole>>(
  whole: Whole,
  by: By,
): Converted<Whole, By> {
  const copy = { ...whole } as Record<string, unknown>;
  for (const [field, convert] of Object.entries(by as Record<string, (value: unknown) => unknown>))
    if (copy[field] !== undefined) copy[field] = convert(copy[field]);
  return copy as Converted<Whole, By>;
}
