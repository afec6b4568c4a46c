import { z } from 'zod';
import { valueSchema, valuesSchema } from '../catalog/attribute.js';
import {
  currencySchema,
  idSchema,
  keyed,
  optionReferenceSchema,
  revisionSchema,
  selectionsSchema,
} from '../catalog/values.js';
import type { configurationEndpoints } from './endpoints.js';
import type { Route } from '../http/route.js';
import { evaluationSchema, priceSchema, repairSchema } from './answers.js';
import { guidanceRefusals } from './questions.js';

const common = { id: z.string(), product: z.string(), inputs: valuesSchema, catalogRevision: revisionSchema };

const noticeSchema = z
  .object({
    code: z.enum([
      'OPTION_RETIRED',
      'OPTION_REMOVED',
      'RULES_CHANGED',
      'PRICE_CHANGED',
      'CURRENCY_REMOVED',
      'INPUT_CHANGED',
      'PRODUCT_REMOVED',
    ]),
    message: z.string(),
    option: z.string().optional(),
    input: z.string().optional(),
    before: z.int().optional().describe('The total when the draft was last changed.'),
    after: z.int().optional(),
  })
  .meta({ id: 'Notice' });

const draftSchema = z
  .object({
    ...common,
    status: z.literal('draft'),
    selections: z.array(z.string()).describe("The shopper's own, oldest first."),
    expiresAt: z.iso.datetime(),
    ...evaluationSchema.shape,
    formVersion: z
      .string()
      .optional()
      .describe('Fetch the form again if its own differs. Absent if the product is gone.'),
    changes: z.array(noticeSchema).describe('What the catalog has done to the draft since its last change.'),
    proposal: repairSchema
      .optional()
      .describe('The smallest repair of a broken draft; PATCH its selections.'),
    dropped: z.array(z.string()).optional().describe('What this very request replaced or dropped.'),
  })
  .meta({ id: 'Draft' });

export const confirmationSchema = z
  .object({
    ...common,
    status: z.literal('confirmed'),
    productName: z.string(),
    selections: z.array(z.string()).describe('The whole valid configuration, implied options too.'),
    items: z.array(
      z.object({ option: z.string(), name: z.string(), groupName: z.string(), implied: z.boolean() }),
    ),
    inputItems: z.array(z.object({ input: z.string(), name: z.string(), text: z.string() })),
    consistent: z.literal(true),
    complete: z.literal(true),
    price: priceSchema.optional(),
    variant: z.string().optional(),
    sku: z.string().optional(),
    confirmedAt: z.iso.datetime(),
  })
  .meta({ id: 'Confirmation' });

const click = z.strictObject({
  option: optionReferenceSchema,
  resolve: z.boolean().default(false).describe('Accept the proposal that a refusal would carry.'),
});

const resource = { scope: 'checkout', versioned: true } as const;
const stored = ['MISSING_CONFIGURATION', 'REVISION_NOT_REACHED', 'PRODUCT_COMPILING'] as const;
const edited = [...stored, 'CONFIGURATION_CONFIRMED', 'CONFIGURATION_BUSY', 'PRODUCT_REMOVED'] as const;
const contents = [
  'UNEXPECTED_OPTION',
  'SELECTION_CONFLICT',
  'UNKNOWN_CURRENCY',
  'UNEXPECTED_INPUT',
  'INPUT_INVALID',
] as const;

export const configurationRoutes = {
  select: {
    ...resource,
    summary: 'Choose an option',
    body: click,
    reply: draftSchema,
    refusals: [...edited, 'UNEXPECTED_OPTION', 'OPTION_DEPENDENCIES_MISSING', 'SELECTION_CONFLICT'],
  },
  unselect: {
    ...resource,
    summary: 'Take back a choice',
    body: click,
    reply: draftSchema,
    refusals: [...edited, 'OPTION_NOT_SELECTED', 'SELECTION_CONFLICT'],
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
      'PRICE_CHANGED',
      'CATALOG_STALE',
      'PRODUCT_NOT_SELLABLE',
      'UNKNOWN_CURRENCY',
    ],
  },
  createConfiguration: {
    ...resource,
    summary: 'Start a draft',
    body: z.strictObject({
      product: idSchema,
      selections: selectionsSchema.optional(),
      currency: currencySchema.optional(),
      inputs: valuesSchema.optional(),
      defaults: z.boolean().optional().describe("Also take as many of the product's defaults as fit."),
      variant: idSchema.optional().describe("Start from this variant's selections."),
    }),
    reply: draftSchema,
    statuses: [201],
    refusals: [...guidanceRefusals, ...contents, 'MISSING_VARIANT', 'PRODUCT_NOT_SELLABLE'],
  },
  getConfiguration: {
    ...resource,
    summary: "A draft against today's catalog, or a confirmation as it was frozen",
    reply: z.discriminatedUnion('status', [draftSchema, confirmationSchema]),
    refusals: stored,
  },
  updateConfiguration: {
    ...resource,
    summary: "Replace a draft's selections, or change its inputs or currency",
    body: z.strictObject({
      selections: selectionsSchema.optional().describe('Any that have a completion, enabled or not.'),
      inputs: keyed(idSchema, valueSchema.nullable())
        .optional()
        .describe('Only these change; null clears one.'),
      currency: currencySchema.optional(),
    }),
    reply: draftSchema,
    refusals: [...edited, ...contents],
  },
} as const satisfies Record<keyof typeof configurationEndpoints, Route>;

export type Notice = z.output<typeof noticeSchema>;
export type Draft = z.output<typeof draftSchema>;
export type Confirmation = z.output<typeof confirmationSchema>;
