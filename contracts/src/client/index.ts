// Only types come from the schemas, so a bundle with a client holds no zod.
import type { Page } from '../http/route.js';
import type { optionsRoutes } from '../options/routes.js';
import type { productsRoutes } from '../products/routes.js';
import { type Answer, type Client, type ClientSettings, createClient } from './call.js';
import { optionsEndpoints } from '../options/endpoints.js';
import { productsEndpoints } from '../products/endpoints.js';

export type OptionsClient = Client<typeof optionsEndpoints, typeof optionsRoutes>;
export type ProductsClient = Client<typeof productsEndpoints, typeof productsRoutes>;

export function createOptionsClient(settings: ClientSettings): OptionsClient {
  return createClient(optionsEndpoints, settings);
}

export function createProductsClient(settings: ClientSettings): ProductsClient {
  return createClient(productsEndpoints, settings);
}

/** Follows a list's cursors to its end. */
export async function allItems<Item>(
  read: (cursor?: string) => Promise<Answer<Page<Item>>>,
): Promise<Item[]> {
  const items: Item[] = [];
  let cursor: string | undefined;
  do {
    const { body } = await read(cursor);
    items.push(...body.items);
    cursor = body.nextCursor;
  } while (cursor !== undefined);
  return items;
}

export { type Answer, type CallOptions, type ClientSettings, ProblemError } from './call.js';
export type { CatalogFileInput } from '../catalog/file.js';
export type { Problem } from '../api/problem.js';
export type { Confirmation, Draft, Verification } from '../products/configuration-replies.js';
export type { Evaluation, Price } from '../products/answers.js';
export type { Form } from '../products/form.js';
