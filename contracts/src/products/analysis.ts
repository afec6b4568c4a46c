import { z } from 'zod';
import { reasonSchema, references, undecided, violationSchema } from './answers.js';

export const analysisSchema = z.object({
  sellable: z.boolean(),
  count: z.string().optional().describe('Absent for a product too complex to count.'),
  dead: references.describe('Offered options that no valid configuration has.'),
  core: references.describe('Options that every valid configuration has.'),
  undecided,
  reasons: z.array(reasonSchema).describe('Why the product cannot be sold.'),
  why: z
    .record(z.string(), z.array(reasonSchema))
    .describe('Why each dead option is dead, as far as time allows; explain answers for the rest.'),
  inapplicableRules: z.array(z.object({ rule: z.string(), missingGroups: z.array(z.string()) })),
  missing: references.describe('Groups and options that the product names and the catalog lacks.'),
  brokenVariants: z.array(
    z.object({ variant: z.string(), sku: z.string(), violations: z.array(violationSchema) }),
  ),
  engine: z.enum(['circuit', 'search']),
});

export type Analysis = z.output<typeof analysisSchema>;
