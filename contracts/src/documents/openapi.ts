import { z } from 'zod';
import {
  createDocument,
  type ZodOpenApiOperationObject,
  type ZodOpenApiPathsObject,
  type ZodOpenApiResponsesObject,
} from 'zod-openapi';
import { idSchema, revisionSchema } from '../catalog/values.js';
import { problemSchema } from '../api/problem.js';
import { type Api, REVISION_HEADER, type Route } from '../http/route.js';
import { statusOf } from '../http/status.js';
import type { RefusalCode } from '@configurator/shared-kernel';
import { nameBranches } from './named-branches.js';

function requestHeaders(method: string, route: Route): z.ZodObject {
  const writes = method !== 'GET' && !route.question;
  const text = z.string().optional();
  return z.object({
    [REVISION_HEADER]: revisionSchema.optional().describe('Answer from at least this catalog revision.'),
    ...(writes && { 'Idempotency-Key': text.describe('Makes the request safe to repeat.') }),
    ...(writes && route.versioned && { 'If-Match': text.describe('The ETag that was read.') }),
    ...(route.scope !== 'admin' && { 'Accept-Language': text }),
  });
}

function responses(route: Route): ZodOpenApiResponsesObject {
  const problem = { 'application/problem+json': { schema: problemSchema } };
  const headers = z.object({
    [REVISION_HEADER]: revisionSchema.optional().describe('The catalog revision that was made or used.'),
    ...(route.versioned && { ETag: z.string().optional() }),
  });
  const all: ZodOpenApiResponsesObject = {
    default: { description: 'A problem that any route can have.', content: problem },
  };
  for (const status of route.reply ? (route.statuses ?? [200]) : [204])
    all[String(status) as '200'] = {
      description: status === 201 ? 'Created.' : 'Done.',
      headers,
      ...(route.reply && { content: { 'application/json': { schema: route.reply } } }),
    };
  const codes = new Map<number, Set<RefusalCode>>();
  for (const code of route.refusals ?? [])
    codes.set(statusOf(code), (codes.get(statusOf(code)) ?? new Set<RefusalCode>()).add(code));
  for (const [status, named] of codes)
    all[String(status) as '400'] = { description: [...named].join(', '), content: problem };
  return all;
}

function operation(name: string, method: string, path: string, route: Route): ZodOpenApiOperationObject {
  const parameters = (path.match(/(?<=\{)\w+/g) ?? []).map((parameter) => [parameter, idSchema] as const);
  return {
    operationId: name,
    summary: route.summary,
    tags: [path.split('/')[2] ?? ''],
    security: [{ bearer: [route.scope] }],
    requestParams: {
      path: z.object(Object.fromEntries(parameters)),
      ...(route.query && { query: route.query }),
      header: requestHeaders(method, route),
    },
    ...(route.body && {
      requestBody: {
        required: !route.body.safeParse(undefined).success,
        content: { 'application/json': { schema: route.body } },
      },
    }),
    responses: responses(route),
  };
}

export function openApiDocument({ title, description, endpoints, routes }: Api): object {
  const paths: ZodOpenApiPathsObject = {};
  for (const [name, endpoint] of Object.entries(endpoints)) {
    const [method, path] = endpoint.split(' ') as [string, string];
    paths[path] = {
      ...paths[path],
      [method.toLowerCase()]: operation(name, method, path, routes[name] as Route),
    };
  }
  const document = createDocument(
    {
      openapi: '3.1.0',
      info: { title, description, version: '1' },
      paths,
      components: { securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } } },
    },
    {
      // Later versions may add fields to replies, so generated clients must not refuse them.
      override({ jsonSchema, io }) {
        if (io === 'output' && jsonSchema.additionalProperties === false)
          delete jsonSchema.additionalProperties;
      },
    },
  );
  const schemas = document.components?.schemas ?? {};
  const operations = Object.values(document.paths ?? {})
    .flatMap((path) => Object.values(path) as { operationId: string }[])
    .map((each): [string, unknown] => [each.operationId, each]);
  nameBranches([...Object.entries(schemas), ...operations], schemas);
  return document;
}
