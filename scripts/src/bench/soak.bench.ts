import { randomInt } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import type { CatalogFileInput } from '@configurator/contracts/client';
import type { Service } from '@configurator/cli/stack/service.js';
import { type Benchmark, median, type Row, startSystem, type System } from './runner/index.js';

const MINUTES = Number(process.env.SOAK_MINUTES ?? 10);
const [GROUPS, OPTIONS] = [30, 8];
const product = 'machine';

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** A chain of groups, in which each group's first option needs one of two in the group before. */
const catalog: CatalogFileInput = {
  format: 1,
  groups: range(GROUPS).map((group) => ({
    id: `g${group}`,
    name: `Group ${group}`,
    options: range(OPTIONS).map((option) => ({
      id: `o${option}`,
      name: `Option ${option}`,
      requires: group > 0 && option === 0 ? [{ anyOf: [`g${group - 1}:o0`, `g${group - 1}:o1`] }] : [],
    })),
  })),
  products: [
    {
      id: product,
      name: 'Machine',
      offers: range(GROUPS).map((group) => ({ group: `g${group}` })),
      prices: [
        {
          currency: 'EUR',
          base: 1000,
          options: Object.fromEntries(range(GROUPS).map((group) => [`g${group}:o1`, group])),
        },
      ],
    },
  ],
};

/** What each kind of user does, and how long they rest in between. The last option is the admin's to retire. */
function users({ optionsClient, checkoutClient }: System): [restMs: number, act: () => Promise<unknown>][] {
  const anyOption = (): string => `g${randomInt(GROUPS)}:o${randomInt(1, OPTIONS - 1)}`;
  const ask = (): { product: string; body: { selections: string[] } } => ({
    product,
    body: { selections: [anyOption()] },
  });
  const edit = (): Promise<unknown> =>
    optionsClient.updateOption({
      group: `g${randomInt(GROUPS)}`,
      option: `o${OPTIONS - 1}`,
      body: { name: `Option ${Date.now()}`, retired: randomInt(2) === 0 },
    });
  const buy = async (): Promise<unknown> => {
    const { id: configuration } = (await checkoutClient.createConfiguration({ body: { product } })).body;
    await checkoutClient.select({ configuration, body: { option: anyOption() } });
    return checkoutClient.confirm({ configuration, idempotencyKey: configuration });
  };
  return [
    [200, edit],
    [50, buy],
    [2, (): Promise<unknown> => checkoutClient.evaluate(ask())],
    [5, (): Promise<unknown> => checkoutClient.validate(ask())],
  ];
}

type Reading = (scrape: string) => number;

const reading =
  (metric: string): Reading =>
  (scrape) =>
    Number(new RegExp(`^${metric} (.+)$`, 'm').exec(scrape)?.[1]);
const resident = reading('process_resident_memory_bytes');
const young = reading('nodejs_heap_space_size_total_bytes\\{space="new"\\}');

/** Compares the last fifth of the run with the second, which follows the warm-up. */
function trendsOf(service: Service, scrapes: readonly string[]): Row[] {
  const fifth = Math.floor(scrapes.length / 5);
  const compare = (name: string, bytes: Reading, summarise: (samples: number[]) => number): Row => {
    const megabytes = scrapes.map((text) => bytes(text) / 1e6);
    return {
      name: `${service.name}, ${name}`,
      value: summarise(megabytes.slice(-fifth)),
      unit: 'MB',
      baseline: { name: 'second fifth', value: summarise(megabytes.slice(fifth, 2 * fifth)) },
      target: { atMost: 1.1 },
    };
  };
  return [
    compare('highest resident', resident, (samples) => Math.max(...samples)),
    // V8 shrinks its young generation now and then, and lets it grow back to a fixed limit.
    compare('resident less the young generation', (text) => resident(text) - young(text), median),
    // The lowest reading is the one just after a collection.
    compare('live heap', reading('nodejs_heap_size_used_bytes'), (samples) => Math.min(...samples)),
  ];
}

async function watchMemory(service: Service, end: number): Promise<Row[]> {
  const scrapes: string[] = [];
  while (Date.now() < end) {
    scrapes.push((await service.request('GET', '/metrics')).text);
    await pause(1000);
  }
  return trendsOf(service, scrapes);
}

export const benchmark: Benchmark = {
  title: `Memory in the last fifth of a ${MINUTES}-minute soak`,
  onRequest: true,
  async run({ report, note }) {
    const system = await startSystem();
    try {
      await system.load(catalog);
      const end = Date.now() + MINUTES * 60_000;
      const working = users(system).map(async ([restMs, act]) => {
        let rounds = 0;
        for (; Date.now() < end; rounds++) {
          await act();
          await pause(restMs);
        }
        return rounds;
      });
      const watching = [system.options, system.products].map((service) => watchMemory(service, end));
      const [rows, [edits, confirmations, evaluations, validations]] = await Promise.all([
        Promise.all(watching),
        Promise.all(working),
      ]);
      rows.flat().forEach(report);
      note(`The load: ${JSON.stringify({ edits, confirmations, evaluations, validations })}.`);
    } finally {
      await system.stop();
    }
  },
};
