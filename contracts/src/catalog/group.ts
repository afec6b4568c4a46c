import { z } from 'zod';
import { type GroupDefinition, LIMITS, type OptionDefinition } from '@configurator/shared-kernel';
import { idSchema, limited, optionReferenceSchema, wording } from './values.js';

export const requiresSchema = z
  .array(z.strictObject({ anyOf: z.array(optionReferenceSchema).min(1, 'Name at least one option') }))
  .describe('Every entry must hold, and one member of its anyOf is enough.');

export const excludesSchema = z.array(optionReferenceSchema).describe('Holds both ways.');

export const optionSchema = z
  .strictObject({
    id: idSchema,
    ...wording,
    requires: requiresSchema.optional(),
    excludes: excludesSchema.optional(),
    retired: z.boolean().optional().describe('Kept on record, and out of every new configuration.'),
  } satisfies Record<keyof OptionDefinition, z.ZodType>)
  .meta({ id: 'Option' });

export const boundSchema = z.int().min(0).max(LIMITS.optionsPerGroup);

export const groupSchema = z
  .strictObject({
    id: idSchema,
    ...wording,
    min: boundSchema.default(0),
    max: boundSchema.min(1).default(1),
    options: limited(optionSchema, LIMITS.optionsPerGroup, 'options in a group').default([]),
  } satisfies Record<keyof GroupDefinition, z.ZodType>)
  .meta({ id: 'Group' });

export type Option = z.output<typeof optionSchema>;
export type Group = z.output<typeof groupSchema>;
