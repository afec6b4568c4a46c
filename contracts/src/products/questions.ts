import { z } from 'zod';
import { ofEachKind, valuesSchema } from '../catalog/attribute.js';
import { requiresSchema } from '../catalog/group.js';
import {
  currencySchema,
  optionReferenceSchema,
  revisionSchema,
  selectionsSchema,
} from '../catalog/values.js';
import type { questionEndpoints } from './endpoints.js';
import type { Route } from '../http/route.js';

const references = z.array(z.string());
const shown = { id: z.string(), name: z.string(), description: z.string().optional() };
const answered = { catalogRevision: revisionSchema };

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
      'OPTION_DEPENDENCIES_MISSING',
      'OPTIONS_EXCLUDED',
      'TOO_FEW_SELECTIONS',
      'TOO_MANY_SELECTIONS',
      'RULE_VIOLATED',
      'UNEXPECTED_INPUT',
      'INPUT_MISSING',
      'INPUT_INVALID',
    ]),
    ...concerned,
    input: z.string().optional(),
  })
  .meta({ id: 'Violation' });

const reasonSchema = z
  .object({
    kind: z.enum(['requires', 'excludes', 'rule', 'min', 'max', 'retired', 'notOffered']),
    ...concerned,
  })
  .meta({ id: 'Reason' });

const stateSchema = z.enum(['selected', 'unavailable', 'implied', 'available', 'blocked']);

export const conflictSchema = z
  .object({
    message: z.string().describe('The whole of it, for a shopper to read.'),
    selections: references.describe("A minimal set of the shopper's choices."),
    reasons: z.array(reasonSchema).describe('A minimal set of rules, requirements and bounds.'),
  })
  .meta({ id: 'Conflict' });

const explanationSchema = z.object({ state: stateSchema, ...conflictSchema.shape });

export const repairSchema = z.object({ selections: references, dropped: references }).meta({ id: 'Repair' });

export const priceSchema = z
  .object({
    currency: z.string(),
    total: z.int().describe('Of the selected and implied options, and the inputs.'),
    from: z.int().optional().describe('Of the cheapest completion; absent when none is known.'),
    lines: z.array(
      z.object({
        kind: z.enum(['base', 'option', 'surcharge', 'input']),
        id: z.string(),
        name: z.string(),
        amount: z.int(),
      }),
    ),
  })
  .meta({ id: 'Price' });

const matched = {
  variant: z.string().optional().describe('The variant that a complete selection equals.'),
  sku: z.string().optional(),
};

const undecided = references
  .optional()
  .describe(
    'Options that the search had no time to settle; they are shown as available. Only past the compile budget.',
  );

const validationSchema = z.object({
  valid: z.boolean(),
  violations: z.array(violationSchema),
  price: priceSchema.optional().describe('Only for valid selections.'),
  ...matched,
});

export const evaluationSchema = z.object({
  consistent: z.boolean(),
  complete: z.boolean(),
  options: z.record(
    z.string(),
    z.object({ state: stateSchema, enabled: z.boolean(), priceDelta: z.int().optional() }),
  ),
  price: priceSchema.optional(),
  conflict: conflictSchema.optional(),
  inputStates: z
    .record(z.string(), z.object({ visible: z.boolean(), violation: violationSchema.optional() }))
    .optional()
    .describe('For a product with inputs.'),
  undecided,
  ...matched,
});

const completionSchema = z.object({ selections: references, price: priceSchema.optional(), ...matched });

const formSchema = z.object({
  product: z.object(shown),
  formVersion: z.string().describe('Changes when the form does, in any language.'),
  currencies: z.array(z.string()).describe('The first is the default.'),
  groups: z.array(
    z.object({
      ...shown,
      min: z.int(),
      max: z.int(),
      default: z.array(z.string()),
      options: z.array(
        z.object({ ...shown, requires: requiresSchema.optional(), retired: z.boolean().optional() }),
      ),
    }),
  ),
  inputs: z.array(ofEachKind({ ...shown, required: z.boolean() })),
  variants: z.array(z.object({ ...shown, sku: z.string(), selections: references })),
});

const analysisSchema = z.object({
  sellable: z.boolean(),
  count: z.string().optional().describe('Absent for a product too complex to count.'),
  dead: references.describe('Offered options that no valid configuration has.'),
  core: references.describe('Options that every valid configuration has.'),
  undecided,
  reasons: z.array(reasonSchema).describe('Why the product cannot be sold.'),
  why: z
    .record(z.string(), z.array(reasonSchema))
    .describe('Why each dead option is dead, as far as time allows; explain answers for the rest.'),
  inapplicableRules: z.array(z.object({ rule: z.string(), missingGroups: z.array(z.string()) })),
  missing: references.describe('Groups and options that the product names and the catalog lacks.'),
  brokenVariants: z.array(
    z.object({ variant: z.string(), sku: z.string(), violations: z.array(violationSchema) }),
  ),
  engine: z.enum(['circuit', 'search']),
});

const chosen = { selections: selectionsSchema };
const priced = { ...chosen, currency: currencySchema.optional(), inputs: valuesSchema.optional() };

const question = { scope: 'checkout', question: true } as const;
const looked = ['MISSING_PRODUCT', 'REVISION_NOT_REACHED'] as const;
export const guidanceRefusals = [...looked, 'PRODUCT_COMPILING', 'SEARCH_BUDGET_EXCEEDED'] as const;

export const questionRoutes = {
  evaluate: {
    ...question,
    summary: 'The state and price of every option, given some selections',
    body: z.strictObject(priced),
    reply: evaluationSchema.extend(answered),
    refusals: [...guidanceRefusals, 'UNKNOWN_CURRENCY', 'UNEXPECTED_INPUT'],
  },
  validate: {
    ...question,
    summary: 'Check final selections, and list every violation',
    body: z.strictObject(priced),
    reply: validationSchema.extend(answered),
    refusals: [...looked, 'UNKNOWN_CURRENCY'],
  },
  explain: {
    ...question,
    summary: 'Why an option is blocked, implied or unavailable',
    body: z.strictObject({ ...chosen, option: optionReferenceSchema }),
    reply: explanationSchema.extend(answered),
    refusals: [...guidanceRefusals, 'UNEXPECTED_OPTION'],
  },
  repair: {
    ...question,
    summary: 'Keep an option and drop the fewest others; on a tie the earlier go',
    body: z.strictObject({ ...chosen, option: optionReferenceSchema.optional() }),
    reply: repairSchema.extend(answered),
    refusals: [...guidanceRefusals, 'UNEXPECTED_OPTION', 'SELECTION_CONFLICT', 'PRODUCT_NOT_SELLABLE'],
  },
  complete: {
    ...question,
    summary: 'Finish some selections to a valid configuration',
    body: z.strictObject({ ...priced, prefer: z.enum(['defaults', 'cheapest']).default('defaults') }),
    reply: completionSchema.extend(answered),
    refusals: [
      ...guidanceRefusals,
      'UNKNOWN_CURRENCY',
      'UNEXPECTED_INPUT',
      'SELECTION_CONFLICT',
      'PRODUCT_NOT_SELLABLE',
      'PRODUCT_TOO_COMPLEX',
    ],
  },
  count: {
    ...question,
    summary: 'The exact number of completions',
    body: z.strictObject(chosen),
    reply: z.object({ count: z.string(), ...answered }),
    refusals: [...guidanceRefusals, 'PRODUCT_TOO_COMPLEX'],
  },
  getForm: {
    scope: 'checkout',
    summary: 'What a product offers, with names',
    versioned: true,
    reply: formSchema.extend(answered),
    refusals: looked,
  },
  getAnalysis: {
    scope: 'checkout',
    summary: 'Whether a product can be sold, and its dead and core options',
    reply: analysisSchema.extend(answered),
    refusals: guidanceRefusals,
  },
} as const satisfies Record<keyof typeof questionEndpoints, Route>;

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
export type Form = z.output<typeof formSchema>;
export type Analysis = z.output<typeof analysisSchema>;
