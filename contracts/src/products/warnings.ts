import { z } from 'zod';

export const warningSchema = z
  .object({
    code: z.enum([
      'OPTION_UNPRICED',
      'TOTAL_CAN_BE_NEGATIVE',
      'RULE_NOT_APPLIED',
      'OPTIONAL_BUT_FORCED',
      'DEFAULT_IMPOSSIBLE',
      'VARIANT_BROKEN',
      'PROPERTY_MISSING',
    ]),
    message: z.string(),
    product: z.string(),
    group: z.string().optional(),
    option: z.string().optional(),
    options: z.array(z.string()).optional().describe('In place of option, where many share one warning.'),
    currency: z.string().optional(),
    surcharge: z.string().optional(),
    rule: z.string().optional(),
    rules: z.array(z.string()).optional().describe('In place of rule, likewise.'),
    variant: z.string().optional(),
    property: z.string().optional(),
    input: z.string().optional(),
  })
  .describe('Something that is legal, and probably not meant.')
  .meta({ id: 'Warning' });

const outcomeSchema = z.object({ valid: z.boolean(), total: z.int().optional() });

export const failedTestSchema = z
  .object({ test: z.string(), message: z.string(), expected: outcomeSchema, actual: outcomeSchema })
  .meta({ id: 'FailedTest' });

export type Warning = z.output<typeof warningSchema>;
export type FailedTest = z.output<typeof failedTestSchema>;
