import { z } from 'zod';
import { idSchema, revisionSchema } from '../catalog/values.js';
import { flagSchema, pageOf, pageQuery, type Route } from '../http/route.js';
import { productChangeSchema, productImportReportSchema } from './changes.js';
import type { productHistoryEndpoints } from './endpoints.js';
import { importRefusals } from './products.js';

export const productRevisionSchema = z
  .object({
    revision: revisionSchema,
    at: z.iso.datetime(),
    actor: z.string(),
    summary: z.string(),
    changeCount: z.int(),
    changes: z
      .array(productChangeSchema)
      .describe('In a list of revisions the first 20, each with its first 20 prices.'),
  })
  .meta({ id: 'ProductRevision' });

const product = idSchema.optional().describe('Only this product and its variants.');

const goingBack = {
  scope: 'admin',
  versioned: true,
  query: z.strictObject({ dryRun: flagSchema, product }),
  reply: productImportReportSchema,
} as const;

export const productHistoryRoutes = {
  listProductRevisions: {
    scope: 'admin',
    summary: 'Who changed which products and prices, newest first',
    query: z.strictObject({ ...pageQuery, product }),
    reply: pageOf(productRevisionSchema),
  },
  getProductRevision: {
    scope: 'admin',
    summary: 'One revision with all its changes',
    query: z.strictObject({ product }),
    reply: productRevisionSchema,
    refusals: ['MISSING_REVISION'],
  },
  revertProducts: {
    ...goingBack,
    summary: 'Bring back the products as they were at a revision, as a new revision',
    refusals: ['MISSING_REVISION', 'MISSING_PRODUCT', ...importRefusals],
  },
  undoProductRevision: {
    ...goingBack,
    summary: 'Take back what one revision changed, and keep what came later',
    refusals: ['MISSING_REVISION', 'MISSING_PRODUCT', 'CHANGED_SINCE', ...importRefusals],
  },
} as const satisfies Record<keyof typeof productHistoryEndpoints, Route>;

export type ProductRevision = z.output<typeof productRevisionSchema>;
