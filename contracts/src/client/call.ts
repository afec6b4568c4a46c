import type { z } from 'zod';
import type { Problem } from '../api/problem.js';
import type { Endpoint, PathParameters, ReplyOf } from '../http/route.js';

export interface ClientSettings {
  readonly baseUrl: string;
  readonly token: string;
  /** Sent as Accept-Language. */
  readonly language?: string;
  /** How often to try again after a 429 or 503 that says when to. The default is 3. */
  readonly retries?: number;
  readonly fetch?: typeof fetch;
}

export interface CallOptions {
  readonly ifMatch?: string;
  /** Makes a PUT fail if the resource exists. */
  readonly ifNoneMatch?: '*';
  readonly idempotencyKey?: string;
  /** Answer from at least this catalog revision. */
  readonly catalogRevision?: number;
  readonly signal?: AbortSignal;
}

export interface Answer<Body> {
  readonly status: number;
  readonly body: Body;
  readonly etag?: string;
  readonly catalogRevision?: number;
}

type BodyOf<R> = R extends { body: infer Body extends z.ZodType }
  ? undefined extends z.input<Body>
    ? { body?: z.input<Body> }
    : { body: z.input<Body> }
  : unknown;
type QueryOf<R> = R extends { query: infer Query extends z.ZodType }
  ? { query?: Partial<z.output<Query>> }
  : unknown;
type Call<Request, Body> = object extends Request
  ? (request?: Request) => Promise<Answer<Body>>
  : (request: Request) => Promise<Answer<Body>>;

/** One method a route. Each takes its path parameters by name, with `body`, `query` and the call's options. */
export type Client<Endpoints, Routes extends Record<keyof Endpoints, unknown>> = {
  readonly [Name in keyof Endpoints]: Call<
    PathParameters<Endpoints[Name]> & BodyOf<Routes[Name]> & QueryOf<Routes[Name]> & CallOptions,
    ReplyOf<Routes[Name]>
  >;
};

/** The service turned the request down; `problem.code` says why. */
export class ProblemError extends Error {
  readonly problem: Problem;

  constructor(problem: Problem) {
    super(problem.detail);
    this.name = 'ProblemError';
    this.problem = problem;
  }
}

type Scalar = string | number | boolean;
type AnyRequest = CallOptions & { body?: unknown; query?: Record<string, Scalar | Scalar[] | undefined> };

function addressOf(baseUrl: string, path: string, request: AnyRequest): string {
  const parameters = request as Record<string, string>;
  const filled = path.replace(/\{(\w+)\}/g, (_, name: string) => {
    const value = parameters[name];
    // A URL parser would fold these away, and the call would reach another resource.
    if (value === undefined || /^\.{0,2}$/.test(value))
      throw new TypeError(`${JSON.stringify(value)} is no ${name} id.`);
    return encodeURIComponent(value);
  });
  const query = new URLSearchParams();
  for (const [name, values] of Object.entries(request.query ?? {}))
    for (const value of [values ?? []].flat()) query.append(name, String(value));
  return baseUrl.replace(/\/$/, '') + filled + (query.size > 0 ? `?${query.toString()}` : '');
}

function headersOf(settings: ClientSettings, request: AnyRequest): [string, string][] {
  return Object.entries({
    Authorization: `Bearer ${settings.token}`,
    'Accept-Language': settings.language,
    'Content-Type': request.body === undefined ? undefined : 'application/json',
    'If-Match': request.ifMatch,
    'If-None-Match': request.ifNoneMatch,
    'Idempotency-Key': request.idempotencyKey,
    'Catalog-Revision': request.catalogRevision?.toString(),
  }).filter((header): header is [string, string] => header[1] !== undefined);
}

function answerOf(response: Response, text: string): Answer<unknown> {
  const type = response.headers.get('Content-Type') ?? '';
  if (type.includes('problem+json')) throw new ProblemError(JSON.parse(text) as Problem);
  if (!response.ok || (text !== '' && !type.includes('json')))
    throw new Error(`${response.url} answered ${response.status}, and not as the configurator does.`);
  const revision = response.headers.get('Catalog-Revision');
  return {
    status: response.status,
    body: text === '' ? undefined : JSON.parse(text),
    etag: response.headers.get('ETag') ?? undefined,
    catalogRevision: revision === null ? undefined : Number(revision),
  };
}

async function call(
  settings: ClientSettings,
  endpoint: Endpoint,
  request: AnyRequest,
): Promise<Answer<unknown>> {
  const [method, path] = endpoint.split(' ') as [string, string];
  for (let triesLeft = settings.retries ?? 3; ; triesLeft--) {
    const response = await (settings.fetch ?? fetch)(addressOf(settings.baseUrl, path, request), {
      method,
      headers: headersOf(settings, request),
      body: request.body === undefined ? undefined : JSON.stringify(request.body),
      signal: request.signal,
    });
    const text = await response.text();
    const seconds = Number(response.headers.get('Retry-After') ?? Infinity);
    if (triesLeft === 0 || ![429, 503].includes(response.status) || !(seconds <= 10))
      return answerOf(response, text);
    // A write whose database went away may have been made, so only a key makes it safe to send again.
    const inDoubt = method !== 'GET' && text.includes('DATABASE_UNAVAILABLE');
    if (inDoubt && request.idempotencyKey === undefined) return answerOf(response, text);
    await new Promise((resolve) => setTimeout(resolve, seconds * 1000));
  }
}

export function createClient<
  Endpoints extends Record<string, Endpoint>,
  Routes extends Record<keyof Endpoints, unknown>,
>(endpoints: Endpoints, settings: ClientSettings): Client<Endpoints, Routes> {
  const methods = Object.entries(endpoints).map(([name, endpoint]) => [
    name,
    (request: AnyRequest = {}): Promise<Answer<unknown>> => call(settings, endpoint, request),
  ]);
  return Object.fromEntries(methods) as Client<Endpoints, Routes>;
}
