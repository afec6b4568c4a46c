import { type Operator, OPERATORS } from '@configurator/shared-kernel';
import { z } from 'zod';
import { nestedTerm, optionOrGroupSchema, type Term } from './term.js';
import { nestingLimited } from './values.js';

export type Expression =
  | string
  | { all: Expression[] }
  | { any: Expression[] }
  | { not: Expression }
  | { if: Expression; then: Expression }
  | { compare: [Term, Operator, Term] };

const inner = z.lazy(() => nested);

const nested: z.ZodType<Expression, Expression> = z
  .union(
    [
      optionOrGroupSchema,
      z.strictObject({ all: z.array(inner) }),
      z.strictObject({ any: z.array(inner) }),
      z.strictObject({ not: inner }),
      z.strictObject({ if: inner, then: inner }),
      z.strictObject({ compare: z.tuple([nestedTerm, z.enum(OPERATORS), nestedTerm]) }),
    ],
    'Expected "group:option", "group:*", {all}, {any}, {not}, {if, then} or {compare}',
  )
  .meta({ id: 'Expression' });

export const expressionSchema = nestingLimited(nested, 'An expression');
