import { LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';
import { appearance, imageSchema } from './appearance.js';
import { ofEachKind, valueSchema, valuesSchema } from './attribute.js';
import { expressionSchema } from './expression.js';
import { boundSchema } from './group.js';
import { priceListSchema } from './price-list.js';
import { ruleSchema } from './rule.js';
import { termSchema } from './term.js';
import {
  amountSchema,
  currencySchema,
  idSchema,
  keyed,
  limited,
  nameSchema,
  optionReferenceSchema,
  selectionsSchema,
  skuSchema,
  wording,
} from './values.js';

const offerSchema = z
  .strictObject({
    group: idSchema,
    options: z.array(idSchema).optional().describe('Only these; without it, all that the group has.'),
    min: boundSchema.optional(),
    max: boundSchema.min(1).optional(),
    default: z.array(idSchema).optional(),
    defaultWhen: z
      .array(z.strictObject({ when: expressionSchema, default: z.array(idSchema) }))
      .optional()
      .describe('The first that holds is the default in force, and else `default` is.'),
    when: expressionSchema
      .optional()
      .describe('While this is false the group is empty, and its min does not apply.'),
  })
  .meta({ id: 'Offer' });

const inputSchema = ofEachKind({
  id: idSchema,
  ...wording,
  required: z.boolean().optional(),
  when: expressionSchema.optional().describe('The input appears only while this holds.'),
  default: valueSchema.optional().describe('What a suggestion has until the shopper says otherwise.'),
}).meta({ id: 'Input' });

export const quantitiesSchema = keyed(optionReferenceSchema, z.number())
  .describe('The units of selected options that have a quantity.')
  .meta({ id: 'Quantities' });

const partSchema = z.strictObject({
  sku: skuSchema,
  name: nameSchema.optional(),
  when: expressionSchema.optional(),
  quantity: termSchema.optional().describe('Without it, 1.'),
});

const stepSchema = z.strictObject({
  id: idSchema,
  ...wording,
  groups: z.array(idSchema).optional(),
  inputs: z.array(idSchema).optional(),
});

const layerSchema = z.strictObject({
  image: imageSchema,
  view: idSchema.optional().describe('Layers with the same view make one picture.'),
  when: expressionSchema.optional(),
});

const testSchema = z.strictObject({
  id: idSchema,
  selections: selectionsSchema,
  quantities: quantitiesSchema.optional(),
  inputs: valuesSchema.optional(),
  currency: currencySchema.optional().describe('Of the total; without it, that of the first price list.'),
  valid: z.boolean(),
  total: amountSchema.optional(),
});

export const productSchema = z
  .strictObject({
    id: idSchema,
    ...wording,
    offers: limited(offerSchema, LIMITS.groups, 'offers').default([]),
    rules: limited(ruleSchema, LIMITS.rules, 'rules').optional(),
    prices: z.array(priceListSchema).optional().describe('The first is the default.'),
    inputs: z.array(inputSchema).optional(),
    category: idSchema.optional(),
    attributes: valuesSchema.optional(),
    status: z.enum(['active', 'draft']).optional().describe('Active by default. Only an admin sees a draft.'),
    ...appearance,
    steps: z.array(stepSchema).optional(),
    layers: z
      .array(layerSchema)
      .optional()
      .describe('They stack in order into a picture of the configuration.'),
    parts: z.array(partSchema).optional().describe('What the workshop needs beside the selected options.'),
    tests: z
      .array(testSchema)
      .optional()
      .describe('Configurations whose verdict and total should stay as they are.'),
  })
  .meta({ id: 'Product' });

export const variantSchema = z
  .strictObject({
    product: idSchema,
    id: idSchema,
    ...wording,
    sku: skuSchema,
    ean: z
      .string()
      .regex(/^(\d{8}|\d{12,14})$/, 'An EAN has 8, 12, 13 or 14 digits')
      .optional(),
    selections: selectionsSchema,
    quantities: quantitiesSchema.optional(),
    inputs: valuesSchema.optional(),
    overrides: valuesSchema.optional().describe("Attribute values unlinked from the product's."),
  })
  .meta({ id: 'Variant' });

export const filedVariantSchema = variantSchema.extend({
  broken: z
    .boolean()
    .optional()
    .describe('An export marks selections that are no longer valid, and an import takes those as they are.'),
});

export type Offer = z.output<typeof offerSchema>;
export type Input = z.output<typeof inputSchema>;
export type Product = z.output<typeof productSchema>;
export type Variant = z.output<typeof variantSchema>;
