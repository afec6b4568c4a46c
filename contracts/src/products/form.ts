import { z } from 'zod';
import { ofEachKind, valueSchema, valuesSchema } from '../catalog/attribute.js';
import { propertiesSchema, requiresSchema } from '../catalog/group.js';
import { period } from '../catalog/period.js';
import { layersSchema, references, unitsSchema } from './answers.js';

const shown = { id: z.string(), name: z.string(), description: z.string().optional() };
const pictured = { ...shown, image: z.string().optional(), metadata: z.unknown().optional() };

const optionForm = z.object({
  ...pictured,
  requires: requiresSchema.optional(),
  retired: z.boolean().optional(),
  swatch: z.string().optional(),
  note: z.string().optional(),
  properties: propertiesSchema.optional(),
  quantity: z.object({ min: z.int(), max: z.int() }).optional(),
  availability: z
    .object({ leadTimeDays: z.int().optional(), ...period })
    .optional()
    .describe('Stock is not here, but in the states.'),
});

export const formSchema = z.object({
  product: z.object(pictured),
  formVersion: z.string().describe('Changes when the form does, in any language.'),
  currencies: z.array(z.string()).describe('The first is the default.'),
  groups: z.array(
    z.object({
      ...pictured,
      min: z.int(),
      max: z.int(),
      default: z.array(z.string()),
      options: z.array(optionForm),
    }),
  ),
  inputs: z.array(ofEachKind({ ...shown, required: z.boolean(), default: valueSchema.optional() })),
  variants: z
    .array(
      z.object({
        ...shown,
        sku: z.string(),
        selections: references,
        quantities: unitsSchema.optional(),
        inputs: valuesSchema.optional(),
      }),
    )
    .describe('Those that can be bought at present.'),
  steps: z.array(z.object({ ...shown, groups: references, inputs: references })).optional(),
  layers: layersSchema.optional().describe('All of them; an evaluation lists those that hold.'),
});

export type Form = z.output<typeof formSchema>;
