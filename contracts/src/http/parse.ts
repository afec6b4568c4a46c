import type { z } from 'zod';
import { type Fault, LIMITS, pointer, refusalOf } from '@configurator/shared-kernel';

type Issue = z.core.$ZodIssue;

const STATED_LIMITS = new Set<unknown>(Object.values(LIMITS));

function passesLimit(issue: Issue): boolean {
  if (issue.code === 'too_big')
    return ['string', 'array'].includes(issue.origin) || STATED_LIMITS.has(issue.maximum);
  if (issue.code === 'too_small') return issue.minimum === -LIMITS.amount;
  return issue.code === 'custom' && issue.params?.limit === true;
}

/** Whether the value has the outline of this member of a union, so that its complaints are worth telling. */
function fits(branch: readonly Issue[]): boolean {
  const wrongType = branch.some((issue) => issue.code === 'invalid_type' && issue.path.length === 0);
  const foreign = branch.some((issue) => issue.code === 'unrecognized_keys' && issue.path.length === 0);
  const lacking = branch.some((issue) => issue.path.length === 1 && issue.input === undefined);
  return !wrongType && !(foreign && lacking);
}

function faultsOf(issue: Issue, parent: readonly PropertyKey[], whole: string, most: number): Fault[] {
  const path = [...parent, ...issue.path];
  const at = (where: readonly PropertyKey[], text: string): Fault => ({
    code: passesLimit(issue) ? 'LIMIT_EXCEEDED' : 'INVALID_REQUEST',
    message: `${text} (at ${pointer(where) || whole}).`,
    path: pointer(where),
  });
  if (issue.code === 'unrecognized_keys')
    return issue.keys.slice(0, most).map((key) => at([...path, key], `Unknown field ${JSON.stringify(key)}`));
  if (issue.code === 'invalid_key') return issue.issues.map((inner) => at(path, inner.message));
  const branch = issue.code === 'invalid_union' ? issue.errors.find(fits) : undefined;
  if (branch) return branch.flatMap((inner) => faultsOf(inner, path, whole, most));
  if (issue.code === 'invalid_type' && issue.input === undefined) return [at(path, 'A value is required')];
  return [at(path, issue.message.replace(/^Invalid input: e/, 'E'))];
}

/** The parsed value, or a refusal that names the first `most` wrong places. `whole` is what to call its root. */
export function valueOrRefuse<Output>(
  result: z.ZodSafeParseResult<Output>,
  whole: string,
  most = Infinity,
): Output {
  if (result.success) return result.data;
  const faults = result.error.issues.flatMap((issue) => faultsOf(issue, [], whole, most));
  throw refusalOf(faults.slice(0, most) as [Fault, ...Fault[]]);
}

export function parseOrRefuse<Schema extends z.ZodType>(
  schema: Schema,
  value: unknown,
  whole = 'the top level',
): z.output<Schema> {
  return valueOrRefuse(schema.safeParse(value, { reportInput: true }), whole);
}
