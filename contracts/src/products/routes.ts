import { z } from 'zod';
import { groupSchema, optionSchema } from '../catalog/group.js';
import { revisionSchema } from '../catalog/values.js';
import type { cacheEndpoints } from './endpoints.js';
import { pageOf, pageQuery, type Route } from '../http/route.js';
import { configurationRoutes } from './configurations.js';
import { questionRoutes } from './questions.js';
import { productEditingRoutes } from './products.js';
import { productHealthRoutes } from './health.js';
import { productHistoryRoutes } from './history.js';

const answered = { catalogRevision: revisionSchema };
const list = { scope: 'checkout', query: z.strictObject(pageQuery) } as const;

export const cacheRoutes = {
  listGroups: {
    ...list,
    summary: 'List the groups in the local cache',
    reply: pageOf(groupSchema).extend(answered),
    refusals: ['REVISION_NOT_REACHED'],
  },
  listOptions: {
    ...list,
    summary: "List a cached group's options",
    reply: pageOf(optionSchema).extend(answered),
    refusals: ['MISSING_GROUP', 'REVISION_NOT_REACHED'],
  },
  getOption: {
    scope: 'checkout',
    summary: 'Read a cached option',
    reply: optionSchema.extend(answered),
    refusals: ['MISSING_GROUP', 'MISSING_OPTION', 'REVISION_NOT_REACHED'],
  },
} as const satisfies Record<keyof typeof cacheEndpoints, Route>;

export const productsRoutes = {
  ...questionRoutes,
  ...configurationRoutes,
  ...cacheRoutes,
  ...productEditingRoutes,
  ...productHistoryRoutes,
  ...productHealthRoutes,
} as const;
