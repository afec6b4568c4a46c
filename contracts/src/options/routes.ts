import { z } from 'zod';
import { catalogFileSchema } from '../catalog/file.js';
import { availabilitySchema, groupSchema, optionSchema } from '../catalog/group.js';
import { ruleBodySchema, ruleSchema } from '../catalog/rule.js';
import type { optionsEndpoints } from './endpoints.js';
import { flagSchema, pageOf, pageQuery, type Route } from '../http/route.js';
import {
  availabilitiesSchema,
  availabilityReportSchema,
  groupPatchSchema,
  importReportSchema,
  optionPatchSchema,
  requirementsSchema,
  revisionEntrySchema,
  ruleSummarySchema,
  usagesSchema,
} from './schemas.js';

const admin = { scope: 'admin' } as const;
const resource = { scope: 'admin', versioned: true } as const;
const paged = z.strictObject(pageQuery);
const missingOption = ['MISSING_GROUP', 'MISSING_OPTION'] as const;
const badRequirements = ['UNKNOWN_REFERENCE', 'REQUIREMENT_CYCLE', 'INVALID_REQUIREMENT'] as const;
const badProperties = ['INVALID_PROPERTY', 'PROPERTY_IN_USE'] as const;
const badCatalog = [
  ...badProperties,
  'INVALID_TERM',
  ...badRequirements,
  'INVALID_BOUNDS',
  'INVALID_TABLE',
  'DUPLICATED_GROUP',
  'DUPLICATED_OPTION',
  'DUPLICATED_RULE',
  'OPTION_IN_USE',
  'GROUP_IN_USE',
  'CATALOG_STALE',
] as const;

export const optionsRoutes = {
  listGroups: { ...admin, summary: 'List groups', query: paged, reply: pageOf(groupSchema) },
  createGroup: {
    ...resource,
    summary: 'Create a group',
    body: groupSchema,
    large: true,
    reply: groupSchema,
    statuses: [201],
    refusals: ['DUPLICATED_GROUP', 'DUPLICATED_OPTION', 'INVALID_BOUNDS', ...badRequirements],
  },
  getGroup: { ...resource, summary: 'Read a group', reply: groupSchema, refusals: ['MISSING_GROUP'] },
  updateGroup: {
    ...resource,
    summary: "Change a group's wording or bounds",
    body: groupPatchSchema,
    reply: groupSchema,
    refusals: ['MISSING_GROUP', 'INVALID_BOUNDS', 'GROUP_IN_USE'],
  },
  deleteGroup: {
    ...resource,
    summary: 'Delete a group',
    refusals: ['MISSING_GROUP', 'GROUP_IN_USE', 'CATALOG_STALE'],
  },
  getGroupUsages: {
    ...admin,
    summary: 'What names a group or its options',
    reply: usagesSchema,
    refusals: ['MISSING_GROUP'],
  },
  addOption: {
    ...resource,
    summary: 'Add an option',
    body: optionSchema,
    reply: optionSchema,
    statuses: [201],
    refusals: [
      'MISSING_GROUP',
      'DUPLICATED_OPTION',
      'INVALID_BOUNDS',
      'INVALID_PROPERTY',
      ...badRequirements,
    ],
  },
  getOption: { ...resource, summary: 'Read an option', reply: optionSchema, refusals: missingOption },
  updateOption: {
    ...resource,
    summary: 'Change the details of an option, or retire it',
    body: optionPatchSchema,
    reply: optionSchema,
    refusals: [...missingOption, 'INVALID_BOUNDS', ...badProperties],
  },
  deleteOption: {
    ...resource,
    summary: 'Delete an option',
    refusals: [...missingOption, 'CATALOG_STALE', 'OPTION_IN_USE', 'PROPERTY_IN_USE'],
  },
  getRequirements: {
    ...resource,
    summary: 'What an option requires and excludes',
    reply: requirementsSchema,
    refusals: missingOption,
  },
  putRequirements: {
    ...resource,
    summary: 'Replace what an option requires and excludes',
    body: requirementsSchema,
    reply: requirementsSchema,
    refusals: [...missingOption, ...badRequirements],
  },
  getAvailability: {
    ...resource,
    summary: "An option's stock, lead time and dates",
    reply: availabilitySchema,
    refusals: missingOption,
  },
  putAvailability: {
    ...resource,
    summary: "Replace an option's stock, lead time and dates",
    body: availabilitySchema,
    reply: availabilitySchema,
    refusals: missingOption,
  },
  setAvailability: {
    ...admin,
    summary: 'Replace the availability of many options, as one revision',
    body: availabilitiesSchema,
    reply: availabilityReportSchema,
    refusals: ['UNKNOWN_REFERENCE'],
  },
  getOptionUsages: {
    ...admin,
    summary: 'What names an option',
    reply: usagesSchema,
    refusals: missingOption,
  },
  listRules: { ...admin, summary: 'List rules', query: paged, reply: pageOf(ruleSchema) },
  listRuleSummaries: {
    ...admin,
    summary: 'List rules without their formulas and rows',
    query: paged,
    reply: pageOf(ruleSummarySchema),
  },
  getRule: { ...resource, summary: 'Read a rule', reply: ruleSchema, refusals: ['MISSING_RULE'] },
  putRule: {
    ...resource,
    summary: 'Create or replace a rule',
    body: ruleBodySchema,
    large: true,
    reply: ruleSchema,
    statuses: [200, 201],
    refusals: ['DUPLICATED_RULE', 'UNKNOWN_REFERENCE', 'INVALID_TABLE', 'INVALID_TERM'],
  },
  deleteRule: { ...resource, summary: 'Delete a rule', refusals: ['MISSING_RULE'] },
  importCatalog: {
    ...resource,
    summary: 'Create or replace the groups and rules of a file, as one revision',
    query: z.strictObject({
      dryRun: flagSchema.describe('Report the changes and their effect on products, and change nothing.'),
      prune: flagSchema.describe('Also delete the groups and rules that the file lacks.'),
    }),
    body: catalogFileSchema,
    large: true,
    reply: importReportSchema,
    refusals: badCatalog,
  },
  exportCatalog: {
    ...resource,
    summary: 'Export the groups and rules',
    query: z.strictObject({
      revision: z.coerce.number<number>().int().min(0).optional().describe('As they were then.'),
    }),
    reply: catalogFileSchema,
    refusals: ['MISSING_REVISION'],
  },
  listRevisions: {
    ...admin,
    summary: 'Who changed what, newest first',
    query: paged,
    reply: pageOf(revisionEntrySchema),
  },
  getRevision: {
    ...admin,
    summary: 'One revision with all its changes',
    reply: revisionEntrySchema,
    refusals: ['MISSING_REVISION'],
  },
  revertCatalog: {
    ...resource,
    summary: 'Bring back the catalog as it was at a revision, as a new revision',
    query: z.strictObject({ dryRun: flagSchema }),
    reply: importReportSchema,
    refusals: ['MISSING_REVISION', ...badCatalog],
  },
} as const satisfies Record<keyof typeof optionsEndpoints, Route>;
