import { z } from 'zod';
import { REFUSAL_KINDS, type RefusalCode } from '@configurator/shared-kernel';
import { usersSchema } from '../options/schemas.js';
import { conflictSchema, repairSchema, violationSchema } from '../products/answers.js';

const codeSchema = z.enum(Object.keys(REFUSAL_KINDS) as RefusalCode[]).meta({ id: 'ProblemCode' });

export const problemSchema = z
  .looseObject({
    type: z.string(),
    title: z.string(),
    status: z.int(),
    code: codeSchema,
    detail: z.string(),
    requestId: z.string(),
    errors: z
      .array(z.looseObject({ code: codeSchema, message: z.string(), path: z.string().optional() }))
      .optional()
      .describe('Everything that is wrong; path is a JSON Pointer into the body.'),
    usedBy: usersSchema.optional().describe('What stands in the way of a delete.'),
    conflict: conflictSchema.optional(),
    proposal: repairSchema.optional().describe('The way out that resolve: true accepts.'),
    violations: z.array(violationSchema).optional(),
    open: z.array(z.string()).optional().describe('The groups that the shopper has yet to decide.'),
  })
  .meta({ id: 'Problem', description: 'RFC 9457, with a stable code and the ids concerned.' });

export type Problem = z.output<typeof problemSchema>;
