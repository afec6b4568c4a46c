import { z } from 'zod';
import { pageOf, pageQuery, type Route } from '../http/route.js';
import type { productHealthEndpoints } from './endpoints.js';
import { failedTestSchema, warningSchema } from './warnings.js';

const deadOptionSchema = z.object({
  option: z.string(),
  name: z.string(),
  withheld: z.boolean().describe('Only stock, a date or a missing price is in the way.'),
  reasons: z.array(z.string()).describe('Empty if there was no time; ask again, or use explain.'),
});

const productHealthSchema = z
  .object({
    product: z.string(),
    name: z.string(),
    status: z.enum(['active', 'draft']),
    health: z
      .enum(['unsellable', 'attention', 'fine', 'unknown'])
      .describe('Unknown while it is being compiled; ask again.'),
    count: z.string().optional(),
    reasons: z.array(z.string()).describe('Why it cannot be sold.'),
    deadCount: z.int().describe('Retired options are left out, as that is no accident.'),
    dead: z.array(deadOptionSchema).describe("The first 100; the product's analysis has all."),
    warnings: z.array(warningSchema),
    failedTests: z.array(failedTestSchema),
  })
  .meta({ id: 'ProductHealth' });

export const productHealthRoutes = {
  listProductHealth: {
    scope: 'admin',
    summary: 'What is wrong with each product today',
    query: z.strictObject(pageQuery),
    reply: pageOf(productHealthSchema),
    refusals: ['REVISION_NOT_REACHED'],
  },
} as const satisfies Record<keyof typeof productHealthEndpoints, Route>;

export type ProductHealth = z.output<typeof productHealthSchema>;
