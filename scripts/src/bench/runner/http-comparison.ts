import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import autocannon from 'autocannon';
import { ManagedProcess } from '@configurator/cli/stack/managed-process.js';
import { freePort, LOOPBACK } from '@configurator/cli/stack/ports.js';
import { request } from '@configurator/cli/stack/request.js';
import type { Row } from './benchmark.js';
import { bundled } from './bundled.js';
import { median } from './statistics.js';

const SAMPLED_REPLIES = 50;
const ROUNDS = 5;
const ROUND_SECONDS = 2;

export interface Load {
  /** The service's address. */
  readonly url: string;
  readonly token: string;
  /** The POST to send. `index` counts up over the whole comparison, for each side alone. */
  readonly next: (index: number) => { readonly path: string; readonly body: unknown };
  readonly connections?: number;
  /** Work for the bare route: a module whose `prepare()` resolves to an async function of the request's body. */
  readonly bareWork?: { readonly module: URL; readonly environment?: NodeJS.ProcessEnv };
}

/** Gives a function that measures one round, in requests a second. */
function roundOf(load: Load): () => Promise<number> {
  const { url } = load;
  // The indexes before went to the sampled replies.
  let index = SAMPLED_REPLIES;
  const setupRequest = (template: autocannon.Request): autocannon.Request => {
    const { path, body } = load.next(index++);
    return { ...template, path, body: JSON.stringify(body) };
  };
  return async () => {
    const result = await autocannon({
      url,
      method: 'POST',
      headers: { authorization: `Bearer ${load.token}`, 'content-type': 'application/json' },
      connections: load.connections ?? 16,
      duration: ROUND_SECONDS,
      requests: [{ setupRequest }],
    });
    if (result.non2xx + result.errors > 0)
      throw new Error(
        `${url} failed under load: ${result.errors} errors, ${JSON.stringify(result.statusCodeStats)}`,
      );
    return result['2xx'] / result.duration;
  };
}

/** Runs the loads in alternating rounds, after one to warm up. Gives each one's median requests a second. */
export async function ratesInTurn(loads: readonly Load[]): Promise<number[]> {
  const sides = loads.map((load) => ({ measure: roundOf(load), rates: [] as number[] }));
  for (let round = 0; round <= ROUNDS; round++)
    for (const side of sides) side.rates.push(await side.measure());
  return sides.map(({ rates }) => median(rates.slice(1)));
}

async function sampleReplies(load: Load): Promise<unknown[]> {
  const replies: unknown[] = [];
  for (let index = 0; index < SAMPLED_REPLIES; index++) {
    const { path, body } = load.next(index);
    const reply = await request('POST', load.url + path, { token: load.token, body });
    if (reply.status >= 300) throw new Error(`${path} answered ${reply.status}: ${reply.text}`);
    replies.push(reply.body);
  }
  return replies;
}

/**
 * Loads the service and a bare Express route in turn, with the same requests. The route serialises replies
 * that the service really gave.
 */
export async function compareWithBareRoute(
  load: Load,
): Promise<Required<Pick<Row, 'value' | 'unit' | 'baseline'>>> {
  const folder = await mkdtemp(join(tmpdir(), 'configurator-bench-'));
  const [port, replies] = [await freePort(), join(folder, 'replies.json')];
  const script = await bundled(new URL('bare-route.ts', import.meta.url));
  const work = load.bareWork ? pathToFileURL(await bundled(load.bareWork.module)).href : '';
  const bare = new ManagedProcess({
    name: 'the bare route',
    file: process.execPath,
    arguments: [script, String(port), replies, work],
    environment: load.bareWork?.environment,
    started: /^listening$/,
  });
  try {
    await writeFile(replies, JSON.stringify(await sampleReplies(load)));
    await bare.start();
    const [value = 0, baseline = 0] = await ratesInTurn([
      load,
      { ...load, url: `http://${LOOPBACK}:${port}` },
    ]);
    return { value, unit: 'req/s', baseline: { name: 'bare Express', value: baseline } };
  } finally {
    await bare.kill();
    await rm(folder, { recursive: true, force: true });
  }
}
