import { LIMITS, OPTION_OR_GROUP_PATTERN } from '@configurator/shared-kernel';
import { z } from 'zod';
import { guarded } from './values.js';

export type Expression =
  | string
  | { all: Expression[] }
  | { any: Expression[] }
  | { not: Expression }
  | { if: Expression; then: Expression };

const inner = z.lazy(() => nested);

const nested: z.ZodType<Expression, Expression> = z
  .union(
    [
      z.string().regex(new RegExp(`^${OPTION_OR_GROUP_PATTERN}$`), 'Expected "group:option" or "group:*"'),
      z.strictObject({ all: z.array(inner) }),
      z.strictObject({ any: z.array(inner) }),
      z.strictObject({ not: inner }),
      z.strictObject({ if: inner, then: inner }),
    ],
    'Expected "group:option", "group:*", {all}, {any}, {not} or {if, then}',
  )
  .meta({ id: 'Expression' });

function deeperThan(value: unknown, levels: number): boolean {
  if (typeof value !== 'object' || value === null) return false;
  if (levels === 0) return true;
  const parts: unknown[] = Object.values(value).flat();
  return parts.some((part) => deeperThan(part, levels - 1));
}

export const expressionSchema = guarded(nested, (value) =>
  deeperThan(value, LIMITS.expressionDepth)
    ? `An expression nests at most ${LIMITS.expressionDepth} levels deep`
    : undefined,
);
