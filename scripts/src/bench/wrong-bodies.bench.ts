import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { type Api, optionsApi, productsApi } from '@configurator/contracts';
import { LIMITS } from '@configurator/shared-kernel';
import { manyProducts } from './many-products.js';
import { type Benchmark, median, percentile, type Row, startSystem, type System } from './runner/index.js';
import { millisecondsOf } from './synthetic-catalog.js';
import { wrongBodies, type WrongBody } from './wrong-bodies.js';

const VALIDATE = '/v1/products/p0/validate';
const LARGEST_BASELINE = 2 * 1024 * 1024;
const SHOPPING_MS = 1_500;
const headers = { 'Content-Encoding': 'gzip' };

interface Trial extends WrongBody {
  readonly forShoppers: boolean;
  send(): Promise<unknown>;
}

function trialsOf(replica: System['products'], api: Api): Trial[] {
  return Object.entries(api.routes).flatMap(([name, route]) => {
    const [method = '', path = ''] = (api.endpoints[name] ?? '').replace(/\{\w+\}/g, 'p0').split(' ');
    return [...wrongBodies(route, 1, route.large ? 1 : Infinity)].map((wrong) => ({
      ...wrong,
      name: `${name} ${wrong.name}`,
      forShoppers: route.scope !== 'admin',
      send: () => replica.request(method, path, { body: wrong.gzipped, headers }),
    }));
  });
}

/** A valid selection repeated, or a table rule, of so many bytes. */
function validRequest(
  system: System,
  selections: string[],
  bytes: number,
  forShoppers: boolean,
): () => Promise<void> {
  const items = (count: number, item: (index: number) => unknown): unknown[] =>
    Array.from({ length: count }, (_, index) => item(index));
  const repeated = Math.max(selections.length, Math.min(LIMITS.selections, Math.floor(bytes / 10)));
  const value = forShoppers
    ? { selections: items(repeated, (index) => selections[index % selections.length]) }
    : { table: { groups: ['spare'], forbid: items(Math.floor(bytes / 6), () => ['a']) } };
  const body = gzipSync(JSON.stringify(value).padEnd(bytes));
  return async () => {
    const { status, text } = forShoppers
      ? await system.products.request('POST', VALIDATE, { body, headers })
      : await system.options.request('PUT', '/v1/rules/valid', { body, headers });
    if (status >= 300) throw new Error(`The valid body was refused: ${text}`);
  };
}

/** The service rests after a shopper's large body, which is waited out so that it is not counted. */
async function costOf(send: () => Promise<unknown>, rounds: number, rests: boolean): Promise<number> {
  const times: number[] = [];
  while (times.length < rounds) {
    times.push(await millisecondsOf(send));
    if (rests) await sleep(Math.min(1_000, 20 * (times.at(-1) ?? 0)));
  }
  return median(times);
}

async function shopperTimes(
  ask: () => Promise<unknown>,
  disturb?: () => Promise<unknown>,
): Promise<number[]> {
  const end = performance.now() + SHOPPING_MS;
  const repeat = async (act: () => Promise<unknown>): Promise<number[]> => {
    const times: number[] = [];
    while (performance.now() < end) times.push(await millisecondsOf(act));
    return times;
  };
  const [times] = await Promise.all([repeat(ask), disturb && repeat(disturb)]);
  return times;
}

export const benchmark: Benchmark = {
  title: 'The largest wrong bodies',
  onRequest: true,
  async run({ report, note }) {
    const system = await startSystem({ settings: { NODE_OPTIONS: '--max-old-space-size=512' } });
    try {
      const catalog = manyProducts(1);
      const spare = { id: 'spare', name: 'Spare', options: [{ id: 'a', name: 'A' }] };
      await system.load({ ...catalog, groups: [...(catalog.groups ?? []), spare] });
      const { selections } = (
        await system.productsClient.complete({ product: 'p0', body: { selections: [] } })
      ).body;
      const trials = [...trialsOf(system.products, productsApi), ...trialsOf(system.options, optionsApi)];

      for (const forShoppers of [true, false]) {
        const baselines = new Map<number, number>();
        const costs: { trial: Trial; wrong: number; valid: number }[] = [];
        for (const trial of trials.filter((each) => each.forShoppers === forShoppers)) {
          const bytes = Math.min(LARGEST_BASELINE, 2 ** Math.floor(Math.log2(trial.bytes * 1.01)));
          const valid =
            baselines.get(bytes) ??
            (await costOf(validRequest(system, selections, bytes, forShoppers), 3, forShoppers));
          baselines.set(bytes, valid);
          costs.push({
            trial,
            valid,
            wrong: await costOf(() => trial.send(), 1, forShoppers),
          });
        }
        const worst = costs.reduce((one, other) =>
          one.wrong / one.valid > other.wrong / other.valid ? one : other,
        );
        report({
          name: `The worst of ${costs.length} on ${forShoppers ? "shoppers'" : "admins'"} routes`,
          value: worst.wrong,
          unit: 'ms',
          baseline: { name: 'a valid body', value: worst.valid },
          target: { atMost: 10 },
        });
        note(`The worst was ${worst.trial.name}, of ${worst.trial.bytes} bytes.`);
        if (forShoppers)
          report(
            await disturbance(
              system,
              selections,
              costs.map(({ trial }) => trial),
            ),
          );
      }
      note('A valid body is as large as the wrong one, rounded down to a power of two and to 2 MiB at most.');
    } finally {
      await system.stop();
    }
  },
};

async function disturbance(system: System, selections: string[], trials: readonly Trial[]): Promise<Row> {
  const ask = (): Promise<unknown> => system.products.request('POST', VALIDATE, { body: { selections } });
  let turn = 0;
  const disturb = async (): Promise<unknown> => trials[turn++ % trials.length]?.send();
  const times = { quiet: [] as number[], disturbed: [] as number[] };
  for (let round = 0; round < 3; round++) {
    times.quiet.push(...(await shopperTimes(ask)));
    times.disturbed.push(...(await shopperTimes(ask, disturb)));
  }
  return {
    name: "Another shopper's validate, p99, while they come without pause",
    value: percentile(times.disturbed, 99),
    unit: 'ms',
    baseline: { name: 'quiet', value: percentile(times.quiet, 99) },
    target: { atMost: 5 },
  };
}
