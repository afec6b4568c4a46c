import { z } from 'zod';
import {
  type Availability,
  type GroupDefinition,
  LIMITS,
  type OptionDefinition,
} from '@configurator/shared-kernel';
import { appearance, swatchSchema } from './appearance.js';
import { endsAfterItStarts, period } from './period.js';
import {
  decimalSchema,
  guarded,
  idSchema,
  keyed,
  limited,
  optionReferenceSchema,
  quantitySchema,
  skuSchema,
  textSchema,
  wording,
} from './values.js';

export const requiresSchema = z
  .array(z.strictObject({ anyOf: z.array(optionReferenceSchema).min(1, 'Name at least one option') }))
  .describe('Every entry must hold, and one member of its anyOf is enough.');

export const excludesSchema = z.array(optionReferenceSchema).describe('Holds both ways.');

const propertySchema = z.union(
  [decimalSchema, textSchema, limited(textSchema, LIMITS.propertyList, 'texts in a property')],
  'Expected a number, a text or a list of texts',
);

export const propertiesSchema = guarded(keyed(idSchema, propertySchema), (value) =>
  typeof value === 'object' && Object.keys(value ?? {}).length > LIMITS.properties
    ? `At most ${LIMITS.properties} properties are allowed`
    : undefined,
).meta({ id: 'Properties' });

export const quantityRangeSchema = z
  .strictObject({ min: quantitySchema.default(1), max: quantitySchema })
  .meta({ id: 'QuantityRange' });

export const availabilitySchema = z
  .strictObject({
    inStock: z.boolean().default(true),
    leadTimeDays: z.int().min(0).max(LIMITS.leadTimeDays).optional(),
    ...period,
  } satisfies Record<keyof Availability, z.ZodType>)
  .check(endsAfterItStarts)
  .meta({ id: 'Availability' });

export const optionSchema = z
  .strictObject({
    id: idSchema,
    ...wording,
    requires: requiresSchema.optional(),
    excludes: excludesSchema.optional(),
    retired: z.boolean().optional().describe('Kept on record, and out of every new configuration.'),
    properties: propertiesSchema.optional(),
    quantity: quantityRangeSchema.optional(),
    sku: skuSchema.optional(),
    availability: availabilitySchema
      .optional()
      .describe('An import that leaves it out keeps the stored one.'),
    ...appearance,
    swatch: swatchSchema.optional(),
    note: textSchema.optional().describe('A short remark beside the name.'),
  } satisfies Record<keyof OptionDefinition, z.ZodType>)
  .meta({ id: 'Option' });

export const boundSchema = z.int().min(0).max(LIMITS.optionsPerGroup);

export const groupSchema = z
  .strictObject({
    id: idSchema,
    ...wording,
    ...appearance,
    min: boundSchema.default(0),
    max: boundSchema.min(1).default(1),
    options: limited(optionSchema, LIMITS.optionsPerGroup, 'options in a group').default([]),
  } satisfies Record<keyof GroupDefinition, z.ZodType>)
  .meta({ id: 'Group' });

export type Option = z.output<typeof optionSchema>;
export type Group = z.output<typeof groupSchema>;
