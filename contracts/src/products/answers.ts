import { z } from 'zod';
import { valuesSchema } from '../catalog/attribute.js';

export const references = z.array(z.string());

const WITHHELD = ['outOfStock', 'notYet', 'noLonger', 'unpriced'] as const;

const concerned = {
  message: z.string(),
  option: z.string().optional(),
  options: references.optional(),
  group: z.string().optional(),
  rule: z.string().optional(),
};

export const violationSchema = z
  .object({
    code: z.enum([
      'UNEXPECTED_OPTION',
      'OPTION_RETIRED',
      'OPTION_UNAVAILABLE',
      'OPTION_DEPENDENCIES_MISSING',
      'OPTIONS_EXCLUDED',
      'TOO_FEW_SELECTIONS',
      'TOO_MANY_SELECTIONS',
      'QUANTITY_INVALID',
      'RULE_VIOLATED',
      'UNEXPECTED_INPUT',
      'INPUT_MISSING',
      'INPUT_INVALID',
    ]),
    ...concerned,
    input: z.string().optional(),
  })
  .meta({ id: 'Violation' });

export const reasonSchema = z
  .object({
    kind: z.enum([
      'requires',
      'excludes',
      'rule',
      'min',
      'max',
      'retired',
      'notOffered',
      'hidden',
      ...WITHHELD,
    ]),
    ...concerned,
  })
  .meta({ id: 'Reason' });

const stateSchema = z.enum(['selected', 'unavailable', 'implied', 'available', 'blocked']);

export const conflictSchema = z
  .object({
    message: z.string().describe('The whole of it, for a shopper to read.'),
    selections: references.describe("A minimal set of the shopper's choices."),
    declined: references.optional().describe('The refusals that take part, if the shopper has any.'),
    quantities: references.optional().describe('The options whose given quantity takes part.'),
    inputs: references.optional().describe('The inputs whose given value takes part.'),
    reasons: z.array(reasonSchema).describe('A minimal set of rules, requirements and bounds.'),
  })
  .meta({ id: 'Conflict' });

export const explanationSchema = z.object({ state: stateSchema, ...conflictSchema.shape });

export const repairSchema = z
  .object({
    selections: references,
    dropped: references,
    declined: references.optional().describe('The refusals that stay, if the shopper had any.'),
    undeclined: references.optional().describe('The refusals that end.'),
    droppedQuantities: references.optional().describe('The options whose quantity must be left open again.'),
    droppedInputs: references.optional().describe('The inputs that must be left blank again.'),
  })
  .meta({ id: 'Repair' });

export const priceSchema = z
  .object({
    currency: z.string(),
    total: z.int().describe('Of the selected and implied options, and the inputs.'),
    from: z.int().optional().describe('Of the cheapest completion; absent when none is known.'),
    fromExact: z.boolean().optional().describe('False when `from` is only a lower bound.'),
    taxIncluded: z.boolean().optional().describe('If the price list says.'),
    lines: z.array(
      z.object({
        kind: z.enum(['base', 'option', 'surcharge', 'input']),
        id: z.string(),
        name: z.string(),
        amount: z.int().describe('Of the whole line.'),
        quantity: z.int().optional().describe('For an option that has one.'),
        unitAmount: z.int().optional(),
      }),
    ),
  })
  .meta({ id: 'Price' });

/** What a set of options sells as. */
const sold = {
  price: priceSchema.optional(),
  leadTimeDays: z.int().optional().describe('The longest among the options.'),
  variant: z.string().optional().describe('The variant that a complete selection equals.'),
  sku: z.string().optional(),
};

export const undecided = references
  .optional()
  .describe(
    'Options that the search had no time to settle; they are shown as available. Only past the compile budget.',
  );

export const unitsSchema = z.record(z.string(), z.int());

export const partsSchema = z
  .array(z.object({ sku: z.string(), name: z.string(), quantity: z.number() }))
  .describe('What the workshop needs, each SKU once.');

export const layersSchema = z.array(z.object({ image: z.string(), view: z.string().optional() }));

const allowed = z
  .array(z.array(z.number()).length(2))
  .optional()
  .describe('The ranges [from, to] of the values that leave a completion, its own present value aside.');

const hidden = references.optional().describe("The groups whose offer's `when` does not hold.");

const inputStates = z
  .record(
    z.string(),
    z.object({
      visible: z.boolean(),
      violation: violationSchema.optional(),
      allowed,
      price: z
        .object({ amount: z.int().optional(), perUnit: z.int().optional() })
        .optional()
        .describe('What a value costs. Only in a suggestion.'),
    }),
  )
  .optional()
  .describe('For a product with inputs.');

export const validationSchema = z.object({
  valid: z.boolean(),
  violations: z.array(violationSchema),
  ...sold,
  price: priceSchema.optional().describe('Only for valid selections.'),
  parts: partsSchema.optional(),
});

const optionAnswerSchema = z.object({
  state: stateSchema,
  enabled: z.boolean(),
  priceDelta: z.int().optional(),
  totalDelta: z.int().optional().describe("How the suggestion's total changes if it is clicked."),
  suggested: z
    .boolean()
    .optional()
    .describe('The suggestion has it, and it is neither selected nor implied.'),
  declined: z.boolean().optional(),
  reason: z.enum(WITHHELD).optional().describe('Why it cannot be sold at present.'),
  allowed,
});

const suggestionSchema = z
  .object({
    selections: references.describe("The whole configuration, in the product's order."),
    quantities: unitsSchema,
    inputs: valuesSchema,
    assumed: references.optional().describe('Required inputs that are blank, and count at their cheapest.'),
    hidden,
    inputStates,
    ...sold,
  })
  .meta({ id: 'Suggestion' });

export const evaluationSchema = z.object({
  consistent: z.boolean(),
  complete: z.boolean(),
  options: z.record(z.string(), optionAnswerSchema),
  implied: references.optional().describe('All implied options, when `groups` narrows `options`.'),
  quantities: unitsSchema
    .optional()
    .describe('Of the selected and implied options: given, or the least allowed.'),
  conflict: conflictSchema.optional(),
  inputStates,
  hidden,
  suggestion: suggestionSchema.optional(),
  open: references.optional().describe('Groups where the suggestion had to pick without a default.'),
  layers: layersSchema.optional().describe('Those that hold, of the suggestion if there is one.'),
  undecided,
  ...sold,
});

export const completionSchema = z.object({
  selections: references,
  quantities: unitsSchema.optional(),
  inputs: valuesSchema.optional(),
  ...sold,
});

export type OptionState = z.output<typeof stateSchema>;
export type Violation = z.output<typeof violationSchema>;
export type Reason = z.output<typeof reasonSchema>;
export type Conflict = z.output<typeof conflictSchema>;
export type Explanation = z.output<typeof explanationSchema>;
export type Repair = z.output<typeof repairSchema>;
export type Price = z.output<typeof priceSchema>;
export type Validation = z.output<typeof validationSchema>;
export type Evaluation = z.output<typeof evaluationSchema>;
export type Completion = z.output<typeof completionSchema>;
