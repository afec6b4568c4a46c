import { z } from 'zod';
import {
  attributeSchema,
  categorySchema,
  ofEachKind,
  valueSchema,
  valuesSchema,
} from '../catalog/attribute.js';
import { catalogFileSchema } from '../catalog/file.js';
import { productSchema, variantSchema } from '../catalog/product.js';
import { idSchema, nameSchema, wording } from '../catalog/values.js';
import type { productEditingEndpoints } from './endpoints.js';
import { flagSchema, pageOf, pageQuery, type Route } from '../http/route.js';
import { productImportReportSchema } from './changes.js';

const productSummarySchema = productSchema.pick({
  id: true,
  name: true,
  description: true,
  category: true,
  attributes: true,
  status: true,
  image: true,
});

const variantViewSchema = variantSchema.extend({
  attributes: valuesSchema.describe("The product's values, with the overrides in their place."),
});

const MOST_FILTERS = 100;

const read = { scope: 'checkout', versioned: true } as const;
const write = { scope: 'admin', versioned: true } as const;
const put = { ...write, statuses: [200, 201] } as const;
const list = { scope: 'checkout', query: z.strictObject(pageQuery) } as const;

const behind = 'REVISION_NOT_REACHED';
const missingVariant = ['MISSING_PRODUCT', 'MISSING_VARIANT'] as const;
const valueFaults = ['INVALID_ATTRIBUTE_VALUE', 'ATTRIBUTE_REQUIRED'] as const;
const namingFaults = [behind, 'UNKNOWN_REFERENCE', 'DUPLICATED_ID'] as const;
const productFaults = [
  ...valueFaults,
  'DUPLICATED_PRODUCT',
  'INVALID_OFFER',
  'INVALID_TABLE',
  'INVALID_PRICE',
  'INVALID_TERM',
  'INPUT_INVALID',
  'CATEGORY_NOT_LEAF',
  'ATTRIBUTE_IN_USE',
  'CATEGORY_IN_USE',
] as const;
const variantFaults = ['DUPLICATED_VARIANT', 'DUPLICATED_SKU', 'INVALID_VARIANT'] as const;
export const importRefusals = [
  ...namingFaults,
  ...productFaults,
  ...variantFaults,
  'INVALID_ATTRIBUTE',
  'INVALID_CATEGORY',
  'VALUE_IN_USE',
] as const;

export const productEditingRoutes = {
  listProducts: {
    scope: 'shopper',
    summary: 'List and filter products',
    query: z.strictObject({
      ...pageQuery,
      status: productSchema.shape.status.describe('Only an admin sees drafts.'),
      category: idSchema.optional().describe('Products anywhere below it.'),
      attribute: z
        .union([z.string(), z.array(z.string()).max(MOST_FILTERS)])
        .optional()
        .describe(
          'As attribute:value, or attribute:min..max for numbers. Repeated, it takes any of the values given for one attribute, and all of the attributes.',
        ),
    }),
    reply: pageOf(productSummarySchema),
    refusals: ['UNKNOWN_REFERENCE'],
  },
  getProduct: { ...read, summary: 'Read a product', reply: productSchema, refusals: ['MISSING_PRODUCT'] },
  putProduct: {
    ...put,
    summary: 'Create or replace a product',
    body: productSchema.partial({ id: true }),
    large: true,
    reply: productSchema,
    refusals: [...namingFaults, ...productFaults],
  },
  deleteProduct: {
    ...write,
    summary: 'Delete a product and its variants',
    refusals: [behind, 'MISSING_PRODUCT'],
  },
  copyProduct: {
    ...write,
    summary: 'Create a product as a copy of this one',
    body: z.strictObject({ id: idSchema, name: nameSchema.optional() }),
    reply: productSchema,
    statuses: [201],
    refusals: [
      behind,
      'MISSING_PRODUCT',
      'DUPLICATED_PRODUCT',
      'UNKNOWN_REFERENCE',
      'INVALID_OFFER',
      'INVALID_TABLE',
    ],
  },
  listVariants: {
    ...list,
    summary: "List a product's variants",
    reply: pageOf(variantViewSchema),
    refusals: ['MISSING_PRODUCT'],
  },
  getVariant: { ...read, summary: 'Read a variant', reply: variantViewSchema, refusals: missingVariant },
  putVariant: {
    ...put,
    summary: 'Create or replace a variant',
    body: variantSchema.partial({ id: true, product: true }),
    reply: variantViewSchema,
    refusals: [...namingFaults, 'MISSING_PRODUCT', ...variantFaults, ...valueFaults],
  },
  deleteVariant: { ...write, summary: 'Delete a variant', refusals: [behind, ...missingVariant] },
  unlinkAttribute: {
    ...write,
    summary: "Override one of the product's attribute values",
    body: z.strictObject({ value: valueSchema }),
    reply: variantViewSchema,
    refusals: [behind, ...missingVariant, 'MISSING_ATTRIBUTE', ...valueFaults],
  },
  linkAttribute: {
    ...write,
    summary: "Follow the product's value again",
    reply: variantViewSchema,
    refusals: [behind, ...missingVariant, 'MISSING_ATTRIBUTE'],
  },
  listAttributes: { ...list, summary: 'List attributes', reply: pageOf(attributeSchema) },
  getAttribute: {
    ...read,
    summary: 'Read an attribute',
    reply: attributeSchema,
    refusals: ['MISSING_ATTRIBUTE'],
  },
  putAttribute: {
    ...put,
    summary: 'Create or replace an attribute',
    body: ofEachKind({ id: idSchema.optional(), ...wording }),
    reply: attributeSchema,
    refusals: [behind, 'DUPLICATED_ID', 'INVALID_ATTRIBUTE', 'ATTRIBUTE_IN_USE', 'VALUE_IN_USE'],
  },
  deleteAttribute: {
    ...write,
    summary: 'Delete an attribute',
    refusals: [behind, 'MISSING_ATTRIBUTE', 'ATTRIBUTE_IN_USE'],
  },
  deleteAttributeValue: {
    ...write,
    summary: "Remove one of a list's values",
    query: z.strictObject({
      force: flagSchema.describe('Also take it from the products and variants.'),
      replacement: idSchema.optional().describe('Give them this value in its place.'),
    }),
    refusals: [
      behind,
      'MISSING_ATTRIBUTE',
      'MISSING_VALUE',
      'VALUE_IN_USE',
      'ATTRIBUTE_REQUIRED',
      'UNKNOWN_REFERENCE',
    ],
  },
  listCategories: { ...list, summary: 'List categories', reply: pageOf(categorySchema) },
  getCategory: { ...read, summary: 'Read a category', reply: categorySchema, refusals: ['MISSING_CATEGORY'] },
  putCategory: {
    ...put,
    summary: 'Create or replace a category',
    body: categorySchema.partial({ id: true }),
    reply: categorySchema,
    refusals: [...namingFaults, 'INVALID_CATEGORY', 'CATEGORY_IN_USE', 'ATTRIBUTE_IN_USE'],
  },
  deleteCategory: {
    ...write,
    summary: 'Delete a category',
    refusals: [behind, 'MISSING_CATEGORY', 'CATEGORY_IN_USE'],
  },
  importProducts: {
    scope: 'admin',
    summary: 'Create or replace the attributes, categories, products and variants of a file, all or nothing',
    query: z.strictObject({
      dryRun: flagSchema.describe('Report the changes and their effect, and change nothing.'),
      changesOnly: flagSchema.describe('Leave the effect out of a dry run, which then compiles nothing.'),
      prune: flagSchema.describe('Delete what the file lacks, in the sections that it has.'),
    }),
    body: catalogFileSchema,
    large: true,
    reply: productImportReportSchema,
    refusals: importRefusals,
  },
  exportProducts: {
    scope: 'admin',
    summary: 'Export the attributes, categories, products and variants',
    query: z.strictObject({
      revision: z.coerce.number<number>().int().min(0).optional().describe('As they were then.'),
    }),
    reply: catalogFileSchema,
    refusals: [behind, 'MISSING_REVISION'],
  },
} as const satisfies Record<keyof typeof productEditingEndpoints, Route>;

export type ProductSummary = z.output<typeof productSummarySchema>;
export type VariantView = z.output<typeof variantViewSchema>;
