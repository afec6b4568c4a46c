import { ID_PATTERN, LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';
import { valueSchema, valuesSchema } from '../catalog/attribute.js';
import { quantitiesSchema } from '../catalog/product.js';
import {
  currencySchema,
  idSchema,
  keyed,
  optionReferenceSchema,
  selectionsSchema,
} from '../catalog/values.js';
import { pageOf, pageQuery, type Route } from '../http/route.js';
import {
  confirmationSchema,
  draftSchema,
  draftSummarySchema,
  verificationSchema,
} from './configuration-replies.js';
import type { configurationEndpoints } from './endpoints.js';
import { guidanceRefusals } from './questions.js';

const groups = z.array(idSchema).optional().describe("Reply with these groups' options alone.");
const resolve = z.boolean().default(false).describe('Accept the proposal that a refusal would carry.');
const click = z.strictObject({ option: optionReferenceSchema, resolve, groups });

const choices = {
  selections: selectionsSchema.optional().describe('Any that have a completion, enabled or not.'),
  declined: selectionsSchema.optional().describe('Options that the shopper does not want, oldest first.'),
  quantities: quantitiesSchema.optional(),
  currency: currencySchema.optional(),
  groups,
};

const start = z
  .strictObject({
    product: idSchema.optional(),
    from: idSchema.optional().describe('Copy the choices of this draft or confirmation.'),
    ...choices,
    inputs: valuesSchema.optional(),
    suggest: z.boolean().optional().describe('Treat defaults as wishes, and confirm the suggestion.'),
    defaults: z.boolean().optional().describe("Also take as many of the product's defaults as fit."),
    variant: idSchema.optional().describe("Start from this variant's selections."),
  })
  .refine(({ product, from }) => (product ?? from) !== undefined, {
    error: 'A draft needs a "product", or a configuration to copy "from"',
    path: ['product'],
  })
  .refine(({ from, variant }) => from === undefined || variant === undefined, {
    error: 'A draft starts "from" a configuration or from a "variant", not from both',
    path: ['variant'],
  });

const resource = { scope: 'shopper', versioned: true } as const;
const shown = {
  ...resource,
  query: z.strictObject({
    groups: z
      .string()
      .regex(new RegExp(`^(${ID_PATTERN}(,${ID_PATTERN})*)?$`), 'Expected ids separated by commas')
      .optional()
      .describe("Reply with these groups' options alone: ids separated by commas, or nothing for none."),
  }),
  reply: draftSchema,
} as const;

const stored = ['MISSING_CONFIGURATION', 'REVISION_NOT_REACHED', 'PRODUCT_COMPILING'] as const;
const edited = [...stored, 'CONFIGURATION_CONFIRMED', 'CONFIGURATION_BUSY', 'PRODUCT_REMOVED'] as const;
const clicked = [...edited, 'UNKNOWN_REFERENCE', 'SELECTION_CONFLICT'] as const;
const contents = [
  'UNEXPECTED_OPTION',
  'SELECTION_CONFLICT',
  'UNKNOWN_CURRENCY',
  'UNEXPECTED_INPUT',
  'INPUT_INVALID',
  'QUANTITY_INVALID',
  'UNKNOWN_REFERENCE',
  'PRODUCT_NOT_SELLABLE',
] as const;

export const configurationRoutes = {
  select: {
    ...shown,
    summary: 'Choose an option, or set its quantity',
    body: click.extend({ quantity: z.number().optional() }),
    refusals: [...clicked, 'UNEXPECTED_OPTION', 'OPTION_DEPENDENCIES_MISSING', 'QUANTITY_INVALID'],
  },
  unselect: {
    ...shown,
    summary: 'Take back a choice, or decline a suggested option',
    body: click,
    refusals: [...clicked, 'OPTION_NOT_SELECTED'],
  },
  confirm: {
    ...resource,
    summary: 'Freeze a complete configuration for good',
    body: z.strictObject({ expectedTotal: z.int().optional() }).prefault({}),
    reply: confirmationSchema,
    refusals: [
      ...edited,
      'CONFIGURATION_INCOMPLETE',
      'SELECTION_CONFLICT',
      'CONTENTS_CHANGED',
      'PRICE_CHANGED',
      'PRICE_NEGATIVE',
      'CATALOG_STALE',
      'PRODUCT_NOT_SELLABLE',
      'UNKNOWN_CURRENCY',
    ],
  },
  verify: {
    scope: 'checkout',
    question: true,
    summary: 'Whether a confirmation may be sold now, and at what total',
    body: z
      .strictObject({
        product: idSchema.optional().describe('What the cart takes it for.'),
        currency: currencySchema.optional().describe("The cart's."),
      })
      .prefault({}),
    reply: verificationSchema,
    refusals: ['MISSING_CONFIGURATION', 'REVISION_NOT_REACHED', 'CATALOG_STALE'],
  },
  createConfiguration: {
    ...shown,
    summary: 'Start a draft, or copy a configuration into one',
    body: start,
    statuses: [201],
    refusals: [
      ...guidanceRefusals,
      ...contents,
      'MISSING_VARIANT',
      'MISSING_CONFIGURATION',
      'PRODUCT_REMOVED',
    ],
  },
  getConfiguration: {
    ...shown,
    summary: "A draft against today's catalog, or a confirmation as it was frozen",
    reply: z.discriminatedUnion('status', [draftSchema, confirmationSchema]),
    refusals: [...stored, 'UNKNOWN_REFERENCE'],
  },
  updateConfiguration: {
    ...shown,
    summary: "Replace a draft's selections, refusals or quantities, or change its inputs or currency",
    body: z.strictObject({
      ...choices,
      inputs: keyed(idSchema, valueSchema.nullable())
        .optional()
        .describe('Only these change; null clears one.'),
      resolve: z.boolean().optional().describe('Accept the proposal of a refusal, or of a broken draft.'),
    }),
    refusals: [...edited, ...contents],
  },
  listConfigurations: {
    scope: 'admin',
    summary: 'List orders and drafts, newest first',
    query: z.strictObject({
      ...pageQuery,
      status: z.enum(['draft', 'confirmed']).optional(),
      product: idSchema.optional(),
      search: z
        .string()
        .max(LIMITS.nameLength)
        .optional()
        .describe('Each word must be in the id, a SKU, a name or a text that the shopper typed.'),
    }),
    reply: pageOf(z.discriminatedUnion('status', [draftSummarySchema, confirmationSchema])),
  },
  eraseConfiguration: {
    scope: 'admin',
    summary: 'Erase a configuration from the database and the stream',
    refusals: ['MISSING_CONFIGURATION'],
  },
} as const satisfies Record<keyof typeof configurationEndpoints, Route>;
