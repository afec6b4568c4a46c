import { z } from 'zod';
import { LIMITS, type RefusalCode } from '@configurator/shared-kernel';

/** Widest first: each may do all that those after it may. */
export const SCOPES = ['admin', 'checkout', 'shopper'] as const;

export type Scope = (typeof SCOPES)[number];

export type Endpoint = `${'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE'} /${string}`;

/** All that a route takes and gives. The server, the OpenAPI document and the client's types are made from it. */
export interface Route {
  readonly summary: string;
  /** The least scope that may call it. */
  readonly scope: Scope;
  readonly query?: z.ZodObject;
  readonly body?: z.ZodType;
  /** Whether the body may be as large as a catalog. */
  readonly large?: true;
  /** A POST that changes nothing. */
  readonly question?: true;
  /** Without one, the reply is 204. */
  readonly reply?: z.ZodType;
  /** The success statuses; the first is the usual one. */
  readonly statuses?: readonly number[];
  /** Whether the resource has an ETag, so that writes honour If-Match. */
  readonly versioned?: true;
  /** Its refusals, besides those that any route can give. */
  readonly refusals?: readonly RefusalCode[];
}

/** A service's routes, by name. */
export interface Api {
  readonly title: string;
  readonly description: string;
  readonly endpoints: Readonly<Record<string, Endpoint>>;
  readonly routes: Readonly<Record<string, Route>>;
}

export const REVISION_HEADER = 'Catalog-Revision';

type ParameterNames<Path> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParameterNames<Rest>
  : never;

export type PathParameters<Path> = Record<ParameterNames<Path>, string>;

export type ReplyOf<R> = R extends { reply: infer Reply extends z.ZodType } ? z.output<Reply> : undefined;

export const flagSchema = z.stringbool({ truthy: ['true'], falsy: ['false'] }).default(false);

export const pageQuery = {
  cursor: z
    .string()
    .regex(/^[\w:.-]{1,500}$/)
    .optional()
    .describe('The nextCursor of the page before.'),
  limit: z.coerce.number<number>().int().min(1).max(LIMITS.pageSize).default(100),
};

export interface Page<Item> {
  items: Item[];
  /** Absent on the last page. */
  nextCursor?: string;
}

export function pageOf<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; nextCursor: z.ZodOptional<z.ZodString> }> {
  return z.object({ items: z.array(item), nextCursor: z.string().optional() });
}

/** Makes a page from up to `limit + 1` rows: the extra one only shows that more follow. */
export function toPage<Item>(
  rows: readonly Item[],
  limit: number,
  cursorOf: (item: Item) => string,
): Page<Item> {
  const items = rows.slice(0, limit);
  const last = items.at(-1);
  return rows.length > limit && last !== undefined ? { items, nextCursor: cursorOf(last) } : { items };
}
