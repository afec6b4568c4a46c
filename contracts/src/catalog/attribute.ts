import { z } from 'zod';
import { LIMITS } from '@configurator/shared-kernel';
import { idSchema, keyed, limited, nameSchema, textSchema, wording } from './values.js';

const length = z.int().min(0).max(LIMITS.textLength);

const list = {
  kind: z.literal('list'),
  values: limited(z.strictObject({ id: idSchema, ...wording }), LIMITS.optionsPerGroup, 'values'),
  multiple: z.boolean().optional(),
};
const number = {
  kind: z.literal('number'),
  min: z.number(),
  max: z.number(),
  step: z.number().positive().optional().describe('Counted from min.'),
  unit: nameSchema.optional(),
};
const text = {
  kind: z.literal('text'),
  minLength: length.optional(),
  maxLength: length.min(1).describe('In characters as a person sees them.'),
};

type Kind<Fields extends z.ZodRawShape> = z.ZodObject<Fields, z.core.$strict>;

/** The three kinds of value that attributes and shopper inputs share, each with `fields` besides. */
export function ofEachKind<Fields extends z.ZodRawShape>(
  fields: Fields,
): z.ZodDiscriminatedUnion<
  [Kind<Fields & typeof list>, Kind<Fields & typeof number>, Kind<Fields & typeof text>],
  'kind'
> {
  return z.discriminatedUnion('kind', [
    z.strictObject({ ...fields, ...list }),
    z.strictObject({ ...fields, ...number }),
    z.strictObject({ ...fields, ...text }),
  ]);
}

export const attributeSchema = ofEachKind({ id: idSchema, ...wording }).meta({ id: 'Attribute' });

export const valueSchema = z.union(
  [textSchema, z.number(), z.array(idSchema)],
  'Expected a text, a number, a value id or a list of value ids',
);

/** Values by the id of their attribute or input. */
export const valuesSchema = keyed(idSchema, valueSchema).meta({ id: 'Values' });

export const categorySchema = z
  .strictObject({
    id: idSchema,
    ...wording,
    parent: idSchema.optional(),
    required: z.array(idSchema).optional().describe('Attributes that every product below must have.'),
    optional: z.array(idSchema).optional(),
  })
  .meta({ id: 'Category' });

export type Attribute = z.output<typeof attributeSchema>;
export type Value = z.output<typeof valueSchema>;
export type Values = z.output<typeof valuesSchema>;
export type Category = z.output<typeof categorySchema>;
