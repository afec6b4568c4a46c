import { z } from 'zod';
import { instantSchema } from '../catalog/period.js';
import { currencySchema } from '../catalog/values.js';
import { reasonSchema, references, undecided, violationSchema } from './answers.js';
import { failedTestSchema, warningSchema } from './warnings.js';

export const analysisQuerySchema = z.strictObject({
  at: instantSchema.optional().describe('For an admin: as of this instant.'),
  currency: currencySchema.optional().describe('Whose unpriced options count as dead; by default the first.'),
});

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
  withheld: references.describe(
    'Those of the dead that only stock, a date or a missing price keeps from sale.',
  ),
  warnings: z.array(warningSchema),
  failedTests: z.array(failedTestSchema),
  engine: z.enum(['circuit', 'search']),
});

export type Analysis = z.output<typeof analysisSchema>;
