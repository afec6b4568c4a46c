import { z } from 'zod';
import { LIMITS } from '@configurator/shared-kernel';
import { attributeSchema, categorySchema } from './attribute.js';
import { groupSchema } from './group.js';
import { productSchema, filedVariantSchema } from './product.js';
import { ruleSchema } from './rule.js';
import { limited } from './values.js';

export const catalogFileSchema = z
  .strictObject({
    $schema: z.string().optional().describe('For editors; it is ignored.'),
    format: z.literal(1, 'This version reads "format": 1'),
    groups: limited(groupSchema, LIMITS.groups, 'groups').optional(),
    rules: limited(ruleSchema, LIMITS.rules, 'rules').optional(),
    attributes: z.array(attributeSchema).optional(),
    categories: z.array(categorySchema).optional(),
    products: z.array(productSchema).optional(),
    variants: z.array(filedVariantSchema).optional(),
  })
  .meta({ id: 'CatalogFile' });

export type CatalogFile = z.output<typeof catalogFileSchema>;
/** A catalog as people write it, before defaults are filled in. */
export type CatalogFileInput = z.input<typeof catalogFileSchema>;
