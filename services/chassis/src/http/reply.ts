import { type OutgoingHttpHeaders, STATUS_CODES } from 'node:http';
import { REVISION_HEADER, type Route, statusOf } from '@configurator/contracts';
import { Refusal } from '@configurator/shared-kernel';
import type { Request, Response } from 'express';
import { databaseUnavailable, isOutage } from '../mongo/outage.js';
import type { ReplyHeaders } from './handler.js';
import { namesEtag } from './http-caller.js';

const MOST_ERRORS = 10_000;
const MOST_ERROR_BYTES = 800_000;

export type AnyReply = ReplyHeaders & { body?: unknown; json?: string | Buffer };

function send(
  response: Response,
  status: number,
  headers: OutgoingHttpHeaders,
  type: string,
  body?: string | Buffer,
): void {
  if (body !== undefined) {
    headers['Content-Type'] = type;
    headers['Content-Length'] = Buffer.byteLength(body);
  }
  response.writeHead(status, headers).end(body);
}

export function sendReply(
  request: Request,
  response: Response,
  route: Route,
  reply: AnyReply,
  requestId: string,
): void {
  const headers: OutgoingHttpHeaders = {
    'X-Request-Id': requestId,
    'Cache-Control': reply.cacheable ? 'private, no-cache' : 'no-store',
    ...reply.headers,
  };
  if (reply.etag !== undefined) headers.ETag = `"${reply.etag}"`;
  if (reply.revision !== undefined) headers[REVISION_HEADER] = reply.revision;
  if (reply.cacheable && namesEtag(request.headers['if-none-match'] ?? '', reply.etag))
    send(response, 304, headers, '');
  else if (!route.reply) send(response, 204, headers, '');
  else
    send(
      response,
      reply.status ?? route.statuses?.[0] ?? 200,
      headers,
      'application/json; charset=utf-8',
      reply.json ?? JSON.stringify(reply.body),
    );
}

/** What the caller is told of an error. Of a fault of ours that is nothing. */
export function toRefusal(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (isOutage(error)) return databaseUnavailable();
  return new Refusal(
    'INTERNAL_ERROR',
    "Something went wrong. The service's log has it under this requestId.",
  );
}

function firstErrors(errors: readonly unknown[]): unknown[] {
  let bytes = 0;
  const fits = (error: unknown): boolean =>
    (bytes += Buffer.byteLength(JSON.stringify(error))) <= MOST_ERROR_BYTES;
  return errors.slice(0, MOST_ERRORS).filter(fits);
}

export function sendProblem(
  response: Response,
  { code, message, details }: Refusal,
  requestId: string,
): void {
  const status = statusOf(code);
  const headers: OutgoingHttpHeaders = { 'X-Request-Id': requestId, 'Cache-Control': 'no-store' };
  if (status === 401) headers['WWW-Authenticate'] = 'Bearer';
  if (status === 429 || status === 503) headers['Retry-After'] = Number(details.retryAfter ?? 1);
  const standard = {
    type: 'about:blank',
    title: STATUS_CODES[status],
    status,
    code,
    detail: message,
    requestId,
  };
  const errors = Array.isArray(details.errors) ? firstErrors(details.errors) : undefined;
  // The standard fields come first, and no detail replaces one.
  send(
    response,
    status,
    headers,
    'application/problem+json',
    JSON.stringify({ ...standard, ...details, errors, ...standard }),
  );
}
