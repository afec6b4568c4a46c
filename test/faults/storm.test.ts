import { setTimeout as pause } from 'node:timers/promises';
import { afterEach, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { startSystem, type System } from '../support/index.js';
import { firstCatalog, idleProducts } from './catalog.js';
import { cacheDifferences, check } from './checker.js';
import { clusterFaults, singleNodeFaults } from './faults.js';
import { Workload } from './workload.js';

const SEED = Number(process.env.SEED ?? 1);
/** Each kind of fault comes at least once, however few are asked for. */
const FAULTS = Number(process.env.FAULTS ?? 0);
const LIMIT_MS = 300_000 + FAULTS * 15_000;

let system: System;
let workload: Workload | undefined;
afterEach(async () => {
  workload?.abandon();
  await system.stop();
}, 60_000);

/** Shuffled rounds of every kind, so that a run is both varied and even. */
function schedule(kinds: string[], count: number) {
  const rounds = fc.sample(fc.shuffledSubarray(kinds, { minLength: kinds.length }), {
    seed: SEED,
    numRuns: Math.ceil(count / kinds.length) || 1,
  });
  return rounds.flat().slice(0, Math.max(count, kinds.length));
}

function sceneOf(users: Workload) {
  const dice = fc.sample(fc.noBias(fc.nat()), { seed: SEED, numRuns: 20_000 });
  const pick = <Item>(items: readonly Item[]) => items[dice.pop()! % items.length]!;
  return {
    system,
    pick,
    linger: () => pause(pick([0, 100, 300, 600, 1000])),
    progress: () => users.progress(),
  };
}

test.each([
  { servers: 'single servers', nodes: 1, faults: singleNodeFaults, share: 0.75 },
  { servers: 'three-node clusters', nodes: 3, faults: clusterFaults, share: 0.25 },
])(
  `faults on $servers lose nothing (SEED=${SEED})`,
  async ({ nodes, faults, share }) => {
    system = await startSystem({
      options: 2,
      products: 2,
      servers: { mongoNodes: nodes, natsNodes: nodes },
      settings: { STREAM_REPLICAS: nodes, HEARTBEAT_MS: 500 },
    });
    const services = [...system.replicas.options, ...system.replicas.products];
    const crashes: string[] = [];
    for (const service of services) service.on('crash', (error) => crashes.push(error.message));
    await system.load({ ...firstCatalog, products: [...firstCatalog.products, ...idleProducts] });
    await Promise.all(services.map((service) => service.ready()));
    workload = new Workload(system);
    const scene = sceneOf(workload);

    const kinds = schedule(Object.keys(faults), Math.ceil(FAULTS * share));
    for (const [index, kind] of kinds.entries()) {
      const start = Date.now();
      await faults[kind]!(scene);
      await workload.progress();
      process.stderr.write(`${index + 1}/${kinds.length} ${kind}, ${Date.now() - start} ms\n`);
      expect(crashes).toEqual([]);
    }
    await workload.stop();

    const { ledger } = workload;
    process.stderr.write(
      `Checking ${ledger.revisions.size} revisions, ${ledger.products.size} products, ${ledger.confirmations.size} confirmations and ${ledger.answers} answers\n`,
    );
    expect(await check(system, ledger)).toEqual({});

    // The stored cache must be right as well: with nobody left to ask, the replicas start from it.
    const { groups } = (await system.optionsClient.exportCatalog()).body;
    await Promise.all(
      [...services, ...system.servers.nats.nodes.map((node) => node.process)].map((each) => each.stop()),
    );
    await Promise.all(system.replicas.products.map((replica) => replica.start()));
    expect(await cacheDifferences(system, groups)).toEqual([]);
  },
  LIMIT_MS,
);
