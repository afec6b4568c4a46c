import { LIMITS } from '@configurator/shared-kernel';
import { z } from 'zod';
import { expressionSchema } from './expression.js';
import { endsAfterItStarts, period } from './period.js';
import { optionOrGroupSchema, termSchema } from './term.js';
import {
  amountSchema,
  currencySchema,
  decimalSchema,
  idSchema,
  keyed,
  limited,
  nameSchema,
  optionReferenceSchema,
  translationsSchema,
} from './values.js';

const amountsSchema = keyed(optionReferenceSchema, amountSchema);
const gridLine = <Item extends z.ZodType>(item: Item): z.ZodArray<Item> =>
  limited(item, LIMITS.gridBounds, 'bounds in a grid', 1);

const gridSchema = z
  .strictObject({
    by: limited(termSchema, 2, 'terms in a grid', 1),
    upTo: limited(gridLine(decimalSchema), 2, 'lists of bounds', 1).describe(
      'Rising bounds for each term. A value takes the first that it does not exceed.',
    ),
    amounts: gridLine(
      z.union([amountSchema, gridLine(amountSchema)], 'Expected an amount, or a row of amounts'),
    ).describe('An amount for each bound of the first term; with two terms, a row for each.'),
  })
  .meta({ id: 'PriceGrid' });

const surchargeSchema = z
  .strictObject({
    id: idSchema,
    name: nameSchema.optional(),
    translations: translationsSchema.optional(),
    when: expressionSchema.optional(),
    amount: amountSchema.optional(),
    per: termSchema.optional().describe('The amount is for each unit of this.'),
    percent: z.number().min(-100).max(LIMITS.percent).optional(),
    of: z
      .array(
        z.union([z.literal('base'), optionOrGroupSchema], 'Expected "base", "group:option" or "group:*"'),
      )
      .min(1)
      .optional()
      .describe('The lines that the percent is taken of; without it, the base and all options.'),
    grid: gridSchema.optional(),
    ...period,
  })
  .check(endsAfterItStarts)
  .refine(
    ({ amount, percent, grid }) => [amount, percent, grid].filter((form) => form !== undefined).length === 1,
    'A surcharge has one of "amount", "percent" and "grid"',
  )
  .refine(({ amount, per }) => per === undefined || amount !== undefined, {
    error: '"per" goes with "amount"',
    path: ['per'],
  })
  .refine(({ percent, of }) => of === undefined || percent !== undefined, {
    error: '"of" goes with "percent"',
    path: ['of'],
  });

const overrideSchema = z
  .strictObject({ id: idSchema, when: expressionSchema.optional(), options: amountsSchema, ...period })
  .check(endsAfterItStarts);

const inputPriceSchema = z.strictObject({
  amount: amountSchema.optional().describe('Charged once when the input has a value.'),
  perUnit: amountSchema
    .optional()
    .describe('For each unit of a number, character of a text or value of a list.'),
});

export const priceListSchema = z
  .strictObject({
    currency: currencySchema,
    base: amountSchema.min(0).default(0),
    options: amountsSchema.optional().describe('For each unit.'),
    overrides: z
      .array(overrideSchema)
      .optional()
      .describe("The first that holds and names an option replaces that option's amount."),
    surcharges: z.array(surchargeSchema).optional(),
    inputs: keyed(idSchema, inputPriceSchema).optional(),
    unpriced: z
      .enum(['free', 'unavailable'])
      .optional()
      .describe('What an option of a priced group is while this list has no amount for it; free by default.'),
    taxIncluded: z.boolean().optional(),
    allowNegative: z.boolean().optional().describe('Lets a total below zero be confirmed.'),
  })
  .meta({ id: 'PriceList' });

export type PriceList = z.output<typeof priceListSchema>;
