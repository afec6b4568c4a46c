import { z } from 'zod';
import { groupSchema } from '../catalog/group.js';
import { ruleSchema } from '../catalog/rule.js';
import { revisionSchema } from '../catalog/values.js';
import { failedTestSchema, type Warning, warningSchema } from './warnings.js';

/** A change that is not made yet, as the options service sends it on `products.impact.preview`. */
export const impactRequestSchema = z.object({
  format: z.literal(1),
  catalogRevision: revisionSchema.describe('The revision that the change builds on.'),
  groups: z.array(groupSchema).describe('Created or replaced.'),
  rules: z.array(ruleSchema).describe('Created or replaced.'),
  deletedGroups: z.array(z.string()),
  deletedRules: z.array(z.string()),
});

const standingSchema = z.object({
  sellable: z.boolean(),
  count: z.string().optional().describe('Absent for a product too complex to count.'),
});

const productImpactSchema = z.object({
  product: z.string(),
  name: z.string(),
  created: z.literal(true).optional().describe('The change creates it, so before it nothing was sold.'),
  before: standingSchema,
  after: standingSchema,
  dying: z.array(z.string()).describe('Options that no valid configuration would have any more.'),
  revived: z.array(z.string()).describe('Dead options that would be possible again.'),
  reasons: z.array(z.string()).optional().describe('Why it could not be sold.'),
  why: z
    .record(z.string(), z.array(z.string()))
    .optional()
    .describe('Why each of the first 20 dying options dies.'),
  warnings: z.array(warningSchema).optional().describe('Those that it does not have today.'),
  failedTests: z.array(failedTestSchema).optional().describe('Those that the change breaks.'),
});

export const impactSchema = z
  .object({
    answered: z.boolean().describe('False when the products service gave no answer.'),
    complete: z
      .boolean()
      .optional()
      .describe('True only if every product that the change touches was judged.'),
    unjudged: z.int().optional().describe('How many products were not judged, or only in part.'),
    message: z.string().optional().describe('Why the answer is missing or partial.'),
    products: z.array(productImpactSchema).describe('Those that the change touches.'),
  })
  .meta({ id: 'Impact' });

/** What every dry run says beside its changes. */
export const forecast = {
  impact: impactSchema.optional().describe('On a dry run.'),
  warnings: z.array(warningSchema).optional().describe('On a dry run: the new ones, of all products.'),
};

export function forecastOf(impact: Impact): { impact: Impact; warnings: Warning[] } {
  return { impact, warnings: impact.products.flatMap(({ warnings = [] }) => warnings) };
}

export type ImpactRequest = z.output<typeof impactRequestSchema>;
export type ProductImpact = z.output<typeof productImpactSchema>;
export type Impact = z.output<typeof impactSchema>;
