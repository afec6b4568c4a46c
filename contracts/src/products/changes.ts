import { z } from 'zod';
import { revisionSchema } from '../catalog/values.js';
import { forecast } from './impact.js';

const priceChangeSchema = z
  .object({
    currency: z.string(),
    kind: z.enum(['base', 'option', 'override', 'surcharge', 'input']),
    id: z.string().describe('An option as group:option.'),
    detail: z.string().optional().describe("Which amount of it: an override's option, or a grid's cell."),
    percent: z.literal(true).optional().describe('The figures are percents, and not minor units.'),
    before: z.number().optional().describe('Absent for a new price.'),
    after: z.number().optional().describe('Absent for a price that goes.'),
  })
  .meta({ id: 'PriceChange' });

export const productChangeSchema = z
  .object({
    kind: z.enum(['attribute', 'category', 'product', 'variant']),
    id: z.string().describe('A variant as product:variant.'),
    action: z.enum(['created', 'updated', 'deleted']),
    fields: z.array(z.string()).optional(),
    prices: z.array(priceChangeSchema).optional().describe('Each amount that an update changes.'),
  })
  .meta({ id: 'ProductChange' });

export const productImportReportSchema = z
  .object({
    dryRun: z.boolean(),
    revision: revisionSchema.optional().describe('Of the products, afterwards.'),
    changes: z.array(productChangeSchema),
    ...forecast,
  })
  .meta({ id: 'ProductImportReport' });

export type PriceChange = z.output<typeof priceChangeSchema>;
export type ProductChange = z.output<typeof productChangeSchema>;
export type ProductImportReport = z.output<typeof productImportReportSchema>;
