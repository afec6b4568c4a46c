import { z } from 'zod';
import { valuesSchema } from '../catalog/attribute.js';
import { instantSchema } from '../catalog/period.js';
import { quantitiesSchema } from '../catalog/product.js';
import {
  currencySchema,
  idSchema,
  optionReferenceSchema,
  revisionSchema,
  selectionsSchema,
} from '../catalog/values.js';
import type { Route } from '../http/route.js';
import { analysisQuerySchema, analysisSchema } from './analysis.js';
import {
  completionSchema,
  evaluationSchema,
  explanationSchema,
  repairSchema,
  validationSchema,
} from './answers.js';
import type { questionEndpoints } from './endpoints.js';
import { formSchema } from './form.js';

const answered = { catalogRevision: revisionSchema };

const at = instantSchema.optional().describe('Answer as of this instant. It needs an admin token.');

const choices = {
  selections: selectionsSchema,
  declined: selectionsSchema.optional().describe('Options that the shopper does not want, oldest first.'),
  quantities: quantitiesSchema.optional(),
  inputs: valuesSchema.optional(),
  currency: currencySchema.optional(),
  at,
};

const question = { scope: 'shopper', question: true } as const;
const looked = ['MISSING_PRODUCT', 'REVISION_NOT_REACHED'] as const;
export const guidanceRefusals = [...looked, 'PRODUCT_COMPILING', 'SEARCH_BUDGET_EXCEEDED'] as const;
const guided = [...guidanceRefusals, 'UNKNOWN_CURRENCY', 'UNEXPECTED_INPUT', 'QUANTITY_INVALID'] as const;

export const questionRoutes = {
  evaluate: {
    ...question,
    summary: 'The state and price of every option, given some selections',
    body: z.strictObject({
      ...choices,
      suggest: z.boolean().optional().describe('Also suggest a whole configuration, by the defaults.'),
      groups: z.array(idSchema).optional().describe("Reply with these groups' options alone."),
    }),
    reply: evaluationSchema.extend(answered),
    refusals: [...guided, 'UNKNOWN_REFERENCE'],
  },
  validate: {
    ...question,
    summary: 'Check final selections, and list every violation',
    body: z.strictObject(choices),
    reply: validationSchema.extend(answered),
    refusals: [...looked, 'UNKNOWN_CURRENCY'],
  },
  explain: {
    ...question,
    summary: 'Why an option is blocked, implied or unavailable',
    body: z.strictObject({ ...choices, option: optionReferenceSchema }),
    reply: explanationSchema.extend(answered),
    refusals: [...guided, 'UNEXPECTED_OPTION'],
  },
  repair: {
    ...question,
    summary: 'Keep an option and drop the fewest others; on a tie the earlier go',
    body: z.strictObject({ ...choices, option: optionReferenceSchema.optional() }),
    reply: repairSchema.extend(answered),
    refusals: [...guided, 'UNEXPECTED_OPTION', 'SELECTION_CONFLICT', 'PRODUCT_NOT_SELLABLE'],
  },
  complete: {
    ...question,
    summary: 'Finish some selections to a valid configuration',
    body: z.strictObject({ ...choices, prefer: z.enum(['defaults', 'cheapest']).default('defaults') }),
    reply: completionSchema.extend(answered),
    refusals: [...guided, 'SELECTION_CONFLICT', 'PRODUCT_NOT_SELLABLE', 'PRODUCT_TOO_COMPLEX'],
  },
  count: {
    ...question,
    summary: 'The exact number of completions',
    body: z.strictObject(choices),
    reply: z.object({ count: z.string(), ...answered }),
    refusals: [...guided, 'PRODUCT_TOO_COMPLEX'],
  },
  getForm: {
    scope: 'shopper',
    query: z.object({ at }),
    summary: 'What a product offers, with names',
    versioned: true,
    reply: formSchema.extend(answered),
    refusals: looked,
  },
  getAnalysis: {
    scope: 'checkout',
    summary: 'Whether a product can be sold, and its dead and core options, and what looks wrong',
    query: analysisQuerySchema,
    reply: analysisSchema.extend(answered),
    refusals: [...guidanceRefusals, 'UNKNOWN_CURRENCY'],
  },
} as const satisfies Record<keyof typeof questionEndpoints, Route>;
