import { ID_PATTERN, LIMITS, OPTION_PATTERN } from '@configurator/shared-kernel';
import { z } from 'zod';
import { stoppingAfter } from './first-faults.js';

export const idSchema = z
  .string()
  .regex(
    new RegExp(`^${ID_PATTERN}$`),
    'An id has 1 to 64 letters, digits, "_" or "-", and starts with a letter or digit',
  );

const optionReference = new RegExp(`^${OPTION_PATTERN}$`);

export const optionReferenceSchema = z
  .string()
  .regex(optionReference, 'Expected an option as "group:option"');

/** A list that is LIMIT_EXCEEDED when too long, before any item is looked at. */
export function limited<Item extends z.ZodType>(
  item: Item,
  most: number,
  what: string,
  least = 0,
): z.ZodArray<Item> {
  const list = z.array(item).max(most);
  return guarded(least > 0 ? list.min(least) : list, (value) =>
    Array.isArray(value) && value.length > most ? `At most ${most} ${what} are allowed` : undefined,
  );
}

/** Runs a cheap test for a passed limit before `schema` spends time or stack on the value. */
export function guarded<Schema extends z.ZodType>(
  schema: Schema,
  excess: (value: unknown) => string | undefined,
): Schema {
  return z.preprocess((value, context) => {
    const message = excess(value);
    if (message) context.addIssue({ code: 'custom', message, params: { limit: true } });
    return value;
  }, schema) as z.ZodType as Schema;
}

function deeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  const isDeeper = (part: unknown): boolean => deeperThan(part, levels - 1);
  return Object.values(value).some((field) =>
    Array.isArray(field) ? field.some(isDeeper) : isDeeper(field),
  );
}

export function nestingLimited<Schema extends z.ZodType>(schema: Schema, what: string): Schema {
  return guarded(schema, (value) =>
    deeperThan(value, LIMITS.expressionDepth)
      ? `${what} nests at most ${LIMITS.expressionDepth} levels deep`
      : undefined,
  );
}

/** Like `z.record`, which would drop a "__proto__" key without a word. */
export function keyed<Value extends z.ZodType>(
  key: z.ZodString,
  value: Value,
): z.ZodRecord<z.ZodString, Value> {
  return z.preprocess(
    (input, context) => {
      if (typeof input === 'object' && input !== null && Object.hasOwn(input, '__proto__'))
        context.addIssue({ code: 'custom', message: 'This key is not allowed', path: ['__proto__'] });
      return input;
    },
    z.record(key, value),
  ) as z.ZodType as z.ZodRecord<z.ZodString, Value>;
}

// MongoDB would store half a surrogate pair as another character.
const loneSurrogate = /\p{Surrogate}/u;
const wholeText = z.string().refine((text) => !loneSurrogate.test(text), 'The text is not valid Unicode');

export const nameSchema = wholeText.max(LIMITS.nameLength).regex(/\S/, 'A name cannot be empty');
export const textSchema = wholeText.max(LIMITS.textLength);

export const decimalSchema = z.number().min(-LIMITS.number).max(LIMITS.number);
export const quantitySchema = z.int().min(1).max(LIMITS.quantity);
export const skuSchema = z
  .string()
  .regex(/^[!-~]([ -~]{0,62}[!-~])?$/, 'A SKU has 1 to 64 printable ASCII characters');

export const currencySchema = z.string().regex(/^[A-Z]{3}$/, 'Expected a currency code such as "EUR"');
export const amountSchema = z
  .int("Expected a whole number of the currency's minor unit")
  .min(-LIMITS.amount)
  .max(LIMITS.amount);

const selectionList = stoppingAfter(100, limited(optionReferenceSchema, LIMITS.selections, 'selections'));

/** Every question has these, and zod's work for each item took a tenth of `validate`, so it only words the faults. */
export const selectionsSchema = z
  .unknown()
  .check(({ value, issues }) => {
    const fits =
      Array.isArray(value) &&
      value.length <= LIMITS.selections &&
      value.every((item) => typeof item === 'string' && optionReference.test(item));
    if (!fits)
      issues.push(...(selectionList.safeParse(value, { reportInput: true }).error?.issues as typeof issues));
  })
  .meta({
    type: 'array',
    maxItems: LIMITS.selections,
    items: { type: 'string', pattern: optionReference.source },
  }) as z.ZodType<string[], string[]>;

export const revisionSchema = z.int().min(0);

export const languageSchema = z
  .string()
  .regex(/^[A-Za-z]{2,3}(-[A-Za-z0-9]{2,8}){0,3}$/, 'Expected a language tag such as "de" or "pt-BR"');

export const translationsSchema = keyed(
  languageSchema,
  z.strictObject({
    name: nameSchema.optional(),
    description: textSchema.optional(),
    note: textSchema.optional().describe('For an option.'),
  }),
).meta({ id: 'Translations' });

/** What people read of a thing. */
export const wording = {
  name: nameSchema,
  description: textSchema.optional(),
  translations: translationsSchema.optional(),
};

export type Translations = z.output<typeof translationsSchema>;
