import type { System } from '../../tooling/cli/src/stack/system.js';
import type { Json } from './compare/branches.js';
import { releasePath } from './recordings.js';

/** Runs a version's program with a client library, and gives the operations that it left out. */
export async function runProgram(version: string, library: Json, system: System): Promise<string[]> {
  const uncalled = new Set<string>();
  const watch = (service: string, client: Record<string, (request: unknown) => unknown>) => {
    const operations = Object.entries(client).map(([name, operation]) => {
      uncalled.add(`${service}.${name}`);
      const watched = (request: unknown) => {
        uncalled.delete(`${service}.${name}`);
        return operation(request);
      };
      return [name, watched];
    });
    return Object.fromEntries(operations);
  };
  const asAdmin = system.clientSettings(system.products);
  const asCheckout = system.clientSettings(system.products, system.tokens.checkout);
  const { run } = await import(releasePath(version, 'program.ts'));
  await run({
    library,
    options: watch('options', library.createOptionsClient(system.clientSettings(system.options))),
    products: watch('products', library.createProductsClient(asAdmin)),
    checkout: watch('products', library.createProductsClient(asCheckout)),
  });
  return [...uncalled];
}

/** Some metrics are made on first use, so ask after a program has run. */
export async function metricsOf(system: System): Promise<string[]> {
  const metrics: string[] = [];
  for (const service of ['options', 'products'] as const) {
    const text = await (await fetch(`${system[service].url}/metrics`)).text();
    for (const [, name, kind] of text.matchAll(/^# TYPE (configurator_\w+) (\w+)/gm))
      metrics.push(`${service} ${kind} ${name}`);
  }
  return metrics.sort();
}
