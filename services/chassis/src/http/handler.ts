import type { PathParameters, ReplyOf } from '@configurator/contracts';
import type { z } from 'zod';
import type { Caller } from '../caller.js';

type Parsed<R, Part extends string> =
  R extends Record<Part, infer Schema extends z.ZodType> ? z.output<Schema> : undefined;

/** A request that has passed auth and fits its route. Every path parameter has the form of an id. */
export interface Incoming<Path, R> {
  readonly params: PathParameters<Path>;
  readonly query: Parsed<R, 'query'>;
  readonly body: Parsed<R, 'body'>;
  readonly caller: Caller;
  /** The least revision that the answer may come from, if the request names one. */
  readonly revision: number | undefined;
  readonly acceptLanguage: string | undefined;
}

export interface ReplyHeaders {
  /** If it is not the route's first. */
  readonly status?: number;
  /** Without its quotes. */
  readonly etag?: string;
  /** The ETag covers the whole reply, so it may be cached and If-None-Match may get a 304. */
  readonly cacheable?: true;
  readonly revision?: number;
  readonly headers?: Readonly<Record<string, string>>;
}

/** `json` is a body that has been serialised already. */
export type Outgoing<Body> = ReplyHeaders &
  ([Body] extends [undefined]
    ? { readonly body?: undefined }
    : { readonly body: Body } | { readonly json: string | Buffer });

/** One function for each route. It turns a request down by throwing a Refusal. */
export type Handlers<Endpoints, Routes extends Record<keyof Endpoints, unknown>> = {
  readonly [Name in keyof Endpoints]: (
    request: Incoming<Endpoints[Name], Routes[Name]>,
  ) => Outgoing<ReplyOf<Routes[Name]>> | Promise<Outgoing<ReplyOf<Routes[Name]>>>;
};
