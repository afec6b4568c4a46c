import {
  createProductsClient,
  type Problem,
  ProblemError,
  type ProductsClient,
} from '@configurator/contracts/client';

const TIMEOUT_MS = 30_000;

/** Where this script came from, which is the products service unless a shop serves a copy. */
export const SCRIPT_HOME = new URL('.', import.meta.url).href;

const fetchInTime: typeof fetch = (address, request) =>
  fetch(address, { ...request, signal: request?.signal ?? AbortSignal.timeout(TIMEOUT_MS) });

/** The checkout token that the service hands to every visitor, if it has one. */
export async function readPageToken(api: string): Promise<string | undefined> {
  const response = await fetchInTime(`${api.replace(/\/$/, '')}/page-settings.json`);
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);
  return ((await response.json()) as { token?: string }).token;
}

export interface Access {
  readonly api: string;
  readonly token?: string;
  readonly language?: string;
}

export async function connect({ api, token: given, language }: Access): Promise<ProductsClient> {
  const token = given ?? (await readPageToken(api));
  if (token === undefined)
    throw new Error('The configurator needs a token attribute, or PAGE_TOKEN on the products service.');
  // A large product may still be compiling when its first shopper comes.
  return createProductsClient({ baseUrl: api, token, language, retries: 10, fetch: fetchInTime });
}

export function problemOf(error: unknown): Problem | undefined {
  return error instanceof ProblemError ? error.problem : undefined;
}
