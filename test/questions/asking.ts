import type { System } from '../support/index.js';

interface Asking {
  token?: keyof System['tokens'];
  language?: string;
  replica?: number;
  headers?: Record<string, string>;
}

/** Asks about one product, as a shopper unless told otherwise. A question without a body is a GET. */
export function asker(system: System, product: string) {
  const call = (
    question: string,
    body?: object,
    { token = 'shopper', language, replica = 0, headers }: Asking = {},
  ) =>
    system.replicas.products[replica]!.request(body ? 'POST' : 'GET', `/v1/products/${product}/${question}`, {
      body: body && { selections: [], ...body },
      token: system.tokens[token],
      headers: { ...headers, ...(language && { 'Accept-Language': language }) },
    });
  return Object.assign(async (...given: Parameters<typeof call>) => (await call(...given)).body, { call });
}

export async function compiles(system: System, outcome = 'compiled') {
  const { text } = await system.products.request('GET', '/metrics');
  return Number(text.match(`compile_duration_seconds_count{outcome="${outcome}"} (\\d+)`)?.[1] ?? 0);
}
