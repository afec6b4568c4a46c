import { LIMITS, OPTION_OR_GROUP_PATTERN } from '@configurator/shared-kernel';
import { z } from 'zod';
import { decimalSchema, idSchema, limited, nestingLimited, textSchema } from './values.js';

export type Term =
  | number
  | string
  | { input: string }
  | { property: string; of: string }
  | { sum: string; of: string[] }
  | { count: string }
  | { add: Term[] }
  | { times: Term[] }
  | { min: Term[] }
  | { max: Term[] }
  | { ceil: Term };

export const optionOrGroupSchema = z
  .string()
  .regex(new RegExp(`^${OPTION_OR_GROUP_PATTERN}$`), 'Expected "group:option" or "group:*"');

const inner = z.lazy(() => nestedTerm);
const parts = limited(inner, LIMITS.termParts, 'parts in a term', 1);
const summed = limited(idSchema, LIMITS.termParts, 'groups in a sum', 1).refine(
  (groups) => new Set(groups).size === groups.length,
  'A sum names each group once',
);

/** For use inside a schema that limits the nesting. */
export const nestedTerm: z.ZodType<Term, Term> = z
  .union(
    [
      decimalSchema,
      textSchema,
      z.strictObject({ input: idSchema }),
      z.strictObject({ property: idSchema, of: idSchema }),
      z.strictObject({ sum: idSchema, of: summed }),
      z.strictObject({ count: optionOrGroupSchema }),
      z.strictObject({ add: parts }),
      z.strictObject({ times: parts }),
      z.strictObject({ min: parts }),
      z.strictObject({ max: parts }),
      z.strictObject({ ceil: inner }),
    ],
    'Expected a number, a text, {input}, {property, of}, {sum, of}, {count}, {add}, {times}, {min}, {max} or {ceil}',
  )
  .meta({ id: 'Term' });

export const termSchema = nestingLimited(nestedTerm, 'A term');
