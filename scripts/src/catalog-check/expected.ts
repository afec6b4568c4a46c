import { readFileSync } from 'node:fs';
import { z } from 'zod';

const options = z.array(z.string());

const expectedSchema = z.object({
  count: z.string(),
  dead: options,
  core: options,
  clicks: z
    .array(
      z.object({
        selections: options,
        implied: options,
        blocked: options,
        count: z.string(),
        from: z.int().optional(),
      }),
    )
    .min(1),
  valid: z.array(options).min(1),
  invalid: z.array(options).min(1),
});

export type Expected = z.output<typeof expectedSchema>;

/** The answers that stand beside a catalog file, in `NAME.expected.json`. */
export function expectedFor(catalogPath: string): Expected {
  return expectedSchema.parse(
    JSON.parse(readFileSync(catalogPath.replace(/\.json$/, '.expected.json'), 'utf8')),
  );
}
