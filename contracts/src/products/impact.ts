import { z } from 'zod';
import { groupSchema } from '../catalog/group.js';
import { ruleSchema } from '../catalog/rule.js';
import { revisionSchema } from '../catalog/values.js';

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
  before: standingSchema,
  after: standingSchema,
  dying: z.array(z.string()).describe('Options that no valid configuration would have any more.'),
  revived: z.array(z.string()).describe('Dead options that would be possible again.'),
});

export const impactSchema = z
  .object({
    answered: z.boolean().describe('False when the products service gave no answer.'),
    message: z.string().optional().describe('Why the answer is missing or partial.'),
    products: z.array(productImpactSchema).describe('Those that the change touches.'),
  })
  .meta({ id: 'Impact' });

export type ImpactRequest = z.output<typeof impactRequestSchema>;
export type ProductImpact = z.output<typeof productImpactSchema>;
export type Impact = z.output<typeof impactSchema>;
