import { z } from 'zod';
import { imageSchema, metadataSchema, swatchSchema } from '../catalog/appearance.js';
import {
  availabilitySchema,
  boundSchema,
  excludesSchema,
  propertiesSchema,
  quantityRangeSchema,
  requiresSchema,
} from '../catalog/group.js';
import {
  keyed,
  nameSchema,
  optionReferenceSchema,
  revisionSchema,
  skuSchema,
  textSchema,
  translationsSchema,
} from '../catalog/values.js';
import { forecast } from '../products/impact.js';

const sharedPatch = {
  name: nameSchema.optional(),
  description: textSchema.nullable().optional().describe('null removes it.'),
  translations: translationsSchema.nullable().optional().describe('Replaces them all; null removes them.'),
  image: imageSchema.nullable().optional(),
  metadata: metadataSchema.optional(),
};

export const groupPatchSchema = z.strictObject({
  ...sharedPatch,
  min: boundSchema.optional(),
  max: boundSchema.min(1).optional(),
});

export const optionPatchSchema = z.strictObject({
  ...sharedPatch,
  retired: z.boolean().optional(),
  properties: propertiesSchema.nullable().optional().describe('Replaces them all; null removes them.'),
  quantity: quantityRangeSchema.nullable().optional(),
  sku: skuSchema.nullable().optional(),
  swatch: swatchSchema.nullable().optional(),
  note: textSchema.nullable().optional(),
});

export const availabilitiesSchema = keyed(optionReferenceSchema, availabilitySchema).describe(
  "Each replaces that option's availability whole.",
);

export const requirementsSchema = z
  .strictObject({ requires: requiresSchema.default([]), excludes: excludesSchema.default([]) })
  .meta({ id: 'Requirements' });

export const usersSchema = z
  .object({
    options: z.array(z.string()).optional().describe('As group:option.'),
    rules: z.array(z.string()).optional(),
    products: z.array(z.string()).optional(),
    categories: z.array(z.string()).optional(),
    variants: z.array(z.string()).optional().describe('As product:variant.'),
  })
  .meta({ id: 'Users' });

export const usagesSchema = usersSchema.pick({ options: true, rules: true, products: true }).required();

export const ruleSummarySchema = z.object({
  id: z.string(),
  message: z.string().optional(),
  kind: z.enum(['assert', 'allow', 'forbid']),
  groups: z.array(z.string()),
  rows: z.int().optional(),
});

const changeSchema = z
  .object({
    kind: z.enum(['group', 'option', 'rule']),
    id: z.string().describe('An option as group:option.'),
    action: z.enum(['created', 'updated', 'deleted']),
    fields: z.array(z.string()).optional().describe('What an update changes.'),
  })
  .meta({ id: 'Change' });

export const importReportSchema = z
  .object({
    catalogRevision: revisionSchema,
    dryRun: z.boolean(),
    changes: z.array(changeSchema),
    ignored: z
      .object({ sections: z.array(z.string()), message: z.string() })
      .optional()
      .describe('What the file holds for the products service.'),
    ...forecast,
  })
  .meta({ id: 'ImportReport' });

export const availabilityReportSchema = z.object({
  catalogRevision: revisionSchema,
  changes: z.array(changeSchema),
});

export const revisionEntrySchema = z
  .object({
    revision: revisionSchema,
    at: z.iso.datetime(),
    actor: z.string(),
    summary: z.string(),
    changeCount: z.int(),
    changes: z.array(changeSchema).describe('In a list of revisions, the first 20.'),
  })
  .meta({ id: 'Revision' });

export type GroupPatch = z.output<typeof groupPatchSchema>;
export type OptionPatch = z.output<typeof optionPatchSchema>;
export type Requirements = z.output<typeof requirementsSchema>;
export type Usages = z.output<typeof usagesSchema>;
export type RuleSummary = z.output<typeof ruleSummarySchema>;
export type Change = z.output<typeof changeSchema>;
export type ImportReport = z.output<typeof importReportSchema>;
export type RevisionEntry = z.output<typeof revisionEntrySchema>;
