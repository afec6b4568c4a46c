import { idSchema, parseOrRefuse, REVISION_HEADER, type Route } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Request } from 'express';
import { z } from 'zod';
import type { Caller } from '../caller.js';

const REVISION_FIELD = REVISION_HEADER.toLowerCase();
const noQuery = z.strictObject({});

function revisionOf(request: Request): number | undefined {
  const header = request.headers[REVISION_FIELD] as string | undefined;
  if (header === undefined) return undefined;
  if (!/^\d{1,15}$/.test(header))
    throw new Refusal('INVALID_REQUEST', `The header ${REVISION_HEADER} is a whole number.`);
  return Number(header);
}

function checkParameters({ params }: Request): void {
  for (const name in params) {
    const issue = idSchema.safeParse(params[name]).error?.issues[0];
    if (issue)
      throw new Refusal('INVALID_REQUEST', `${issue.message} (the ${name} in the path).`, {
        parameter: name,
      });
  }
}

/** Checks all but the body against the route, and gives what the route's handler takes. */
export function parseIncoming(route: Route, request: Request, caller: Caller): Record<string, unknown> {
  checkParameters(request);
  const hasQuery = route.query !== undefined || request.url.includes('?');
  return {
    params: request.params,
    query: hasQuery ? parseOrRefuse(route.query ?? noQuery, request.query, 'the query') : undefined,
    body: undefined,
    caller,
    revision: revisionOf(request),
    acceptLanguage: request.headers['accept-language'],
  };
}
