import { z } from 'zod';
import { LIMITS } from '@configurator/shared-kernel';
import { ofEachKind, valuesSchema } from './attribute.js';
import { expressionSchema } from './expression.js';
import { boundSchema } from './group.js';
import { ruleSchema } from './rule.js';
import {
  amountSchema,
  currencySchema,
  idSchema,
  keyed,
  limited,
  nameSchema,
  optionReferenceSchema,
  selectionsSchema,
  translationsSchema,
  wording,
} from './values.js';

const offerSchema = z
  .strictObject({
    group: idSchema,
    options: z.array(idSchema).optional().describe('Only these; without it, all that the group has.'),
    min: boundSchema.optional(),
    max: boundSchema.min(1).optional(),
    default: z.array(idSchema).optional(),
  })
  .meta({ id: 'Offer' });

const surchargeSchema = z.strictObject({
  id: idSchema,
  name: nameSchema.optional(),
  translations: translationsSchema.optional(),
  when: expressionSchema,
  amount: amountSchema,
});

const inputPriceSchema = z.strictObject({
  amount: amountSchema.optional().describe('Charged once when the input has a value.'),
  perUnit: amountSchema
    .optional()
    .describe('For each unit of a number, character of a text or value of a list.'),
});

const priceListSchema = z
  .strictObject({
    currency: currencySchema,
    base: amountSchema.min(0).default(0),
    options: keyed(optionReferenceSchema, amountSchema).optional(),
    surcharges: z.array(surchargeSchema).optional(),
    inputs: keyed(idSchema, inputPriceSchema).optional(),
  })
  .meta({ id: 'PriceList' });

const inputSchema = ofEachKind({
  id: idSchema,
  ...wording,
  required: z.boolean().optional(),
  when: expressionSchema.optional().describe('The input appears only while this holds.'),
}).meta({ id: 'Input' });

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
  })
  .meta({ id: 'Product' });

export const variantSchema = z
  .strictObject({
    product: idSchema,
    id: idSchema,
    ...wording,
    sku: z.string().regex(/^[!-~]([ -~]{0,62}[!-~])?$/, 'A SKU has 1 to 64 printable ASCII characters'),
    ean: z
      .string()
      .regex(/^(\d{8}|\d{12,14})$/, 'An EAN has 8, 12, 13 or 14 digits')
      .optional(),
    selections: selectionsSchema,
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
export type PriceList = z.output<typeof priceListSchema>;
export type Input = z.output<typeof inputSchema>;
export type Product = z.output<typeof productSchema>;
export type Variant = z.output<typeof variantSchema>;
