import { z } from 'zod';
import { valuesSchema } from '../catalog/attribute.js';
import { revisionSchema } from '../catalog/values.js';
import {
  conflictSchema,
  evaluationSchema,
  layersSchema,
  partsSchema,
  priceSchema,
  references,
  repairSchema,
  unitsSchema,
} from './answers.js';

const heading = { id: z.string(), product: z.string(), inputs: valuesSchema };

const common = {
  ...heading,
  suggest: z.boolean().optional().describe('True if defaults are suggested.'),
  declined: references.optional().describe('What the shopper does not want, oldest first.'),
  catalogRevision: revisionSchema,
};

const drafted = {
  status: z.literal('draft'),
  selections: references.describe("The shopper's own, oldest first."),
  expiresAt: z.iso.datetime(),
};

const noticeSchema = z
  .object({
    code: z.enum([
      'OPTION_RETIRED',
      'OPTION_REMOVED',
      'OPTION_UNAVAILABLE',
      'RULES_CHANGED',
      'IMPLIED_CHANGED',
      'QUANTITY_CHANGED',
      'PRICE_CHANGED',
      'CURRENCY_REMOVED',
      'INPUT_CHANGED',
      'PRODUCT_REMOVED',
    ]),
    message: z.string(),
    option: z.string().optional(),
    input: z.string().optional(),
    added: references.optional().describe('Options that came into what would be confirmed.'),
    removed: references.optional(),
    before: z.int().optional().describe('The total when the draft was last changed.'),
    after: z.int().optional(),
  })
  .meta({ id: 'Notice' });

export const draftSchema = z
  .object({
    ...common,
    ...drafted,
    givenQuantities: unitsSchema.optional().describe('Those that the shopper set. The others are open.'),
    ...evaluationSchema.shape,
    formVersion: z
      .string()
      .optional()
      .describe('Fetch the form again if its own differs. Absent if the product is gone.'),
    changes: z
      .array(noticeSchema)
      .describe('What the catalog has done to the draft since the change before this request.'),
    proposal: repairSchema
      .optional()
      .describe('The smallest repair of a broken draft; a PATCH with resolve accepts it.'),
    dropped: references.optional().describe('What this very request replaced or dropped.'),
    stays: z
      .object({
        option: z.string(),
        ...conflictSchema.shape,
        proposal: repairSchema.optional().describe('What it would take to be rid of it.'),
      })
      .optional()
      .describe('The option that this very request unselected is still implied, and why.'),
  })
  .meta({ id: 'Draft' });

export const confirmationSchema = z
  .object({
    ...common,
    status: z.literal('confirmed'),
    productName: z.string(),
    selections: references.describe('The whole valid configuration, implied options too.'),
    quantities: unitsSchema.optional(),
    items: z.array(
      z.object({
        option: z.string(),
        name: z.string(),
        groupName: z.string(),
        implied: z.boolean(),
        suggested: z.boolean().optional(),
        quantity: z.int().optional(),
        sku: z.string().optional(),
      }),
    ),
    inputItems: z.array(z.object({ input: z.string(), name: z.string(), text: z.string() })),
    consistent: z.literal(true),
    complete: z.literal(true),
    price: priceSchema.optional(),
    parts: partsSchema.optional(),
    leadTimeDays: z.int().optional(),
    layers: layersSchema.optional(),
    variant: z.string().optional(),
    sku: z.string().optional(),
    confirmedAt: z.iso.datetime(),
  })
  .meta({ id: 'Confirmation' });

export const draftSummarySchema = z
  .object({
    ...heading,
    ...drafted,
    total: z.int().optional().describe('At its last change.'),
    currency: z.string().optional(),
    startedAt: z.iso.datetime(),
  })
  .meta({ id: 'DraftSummary' });

export const verificationSchema = z
  .object({
    valid: z.boolean().describe('Sell it only if this is true.'),
    problems: z.array(
      z.object({
        code: z.enum([
          'NOT_CONFIRMED',
          'PRODUCT_MISMATCH',
          'CURRENCY_MISMATCH',
          'NO_LONGER_AVAILABLE',
          'PRICE_CHANGED',
        ]),
        message: z.string(),
      }),
    ),
    total: z.int().optional().describe('As confirmed. Absent for a product without prices.'),
    currency: z.string().optional(),
    taxIncluded: z.boolean().optional(),
  })
  .meta({ id: 'Verification' });

export type Notice = z.output<typeof noticeSchema>;
export type Draft = z.output<typeof draftSchema>;
export type DraftSummary = z.output<typeof draftSummarySchema>;
export type Confirmation = z.output<typeof confirmationSchema>;
export type Verification = z.output<typeof verificationSchema>;
