import {
  createProductsClient,
  type Problem,
  ProblemError,
  type ProductsClient,
} from '@configurator/contracts/client';
import { Messages } from '../../messages/messages.js';
import { PAGE_CATALOG, type PageMessages } from '../../messages/page.js';

const TIMEOUT_MS = 30_000;

/** Where this script came from, which is the products service unless a shop serves a copy. */
export const SCRIPT_HOME = new URL('.', import.meta.url).href;

const fetchInTime: typeof fetch = (address, request) =>
  fetch(address, { ...request, signal: request?.signal ?? AbortSignal.timeout(TIMEOUT_MS) });

export interface PageSettings {
  /** What the service hands to every visitor. */
  readonly token?: string;
  /** The shop's own labels, by language. */
  readonly messages?: Record<string, Record<string, string>>;
}

export async function readPageSettings(api: string): Promise<PageSettings> {
  const response = await fetchInTime(`${api.replace(/\/$/, '')}/page-settings.json`);
  if (!response.ok) throw new Error(`The service answered ${response.status}.`);
  return (await response.json()) as PageSettings;
}

export function wordsFor(language: string | undefined, { messages = {} }: PageSettings = {}): PageMessages {
  return new Messages(PAGE_CATALOG, language, new Map(Object.entries(messages)));
}

export interface Access {
  readonly api: string;
  readonly token?: string;
  readonly language?: string;
  /** The instant to answer as of, for an admin. */
  readonly at?: string;
}

export function clientFor({ api, language }: Access, token: string): ProductsClient {
  // A large product may still be compiling when its first shopper comes.
  return createProductsClient({ baseUrl: api, token, language, retries: 10, fetch: fetchInTime });
}

/** The shop has embedded the element wrongly. The message is for its developer. */
export class SetupError extends Error {}

export async function connect(access: Access): Promise<{ client: ProductsClient; words: PageMessages }> {
  const settings = await readPageSettings(access.api).catch((error: unknown): PageSettings => {
    // A shop with a token of its own may pass on nothing but the API.
    if (access.token === undefined) throw error;
    return {};
  });
  const token = access.token ?? settings.token;
  if (token === undefined)
    throw new SetupError('The configurator needs a token attribute, or PAGE_TOKEN on the products service.');
  return { client: clientFor(access, token), words: wordsFor(access.language, settings) };
}

export function problemOf(error: unknown): Problem | undefined {
  return error instanceof ProblemError ? error.problem : undefined;
}
