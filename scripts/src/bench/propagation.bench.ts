import { setTimeout as pause } from 'node:timers/promises';
import { type Benchmark, median, percentile, startSystem, type System } from './runner/index.js';
import { millisecondsOf, syntheticCatalog } from './synthetic-catalog.js';

const WARM_UP = 40;
const ROUNDS = 300;
const GROUPS = 100;
/** Lets the work that one sample sets off, such as a compile, end before the next sample. */
const REST_MS = 40;

type Probe = (round: number) => Promise<number>;

/** From the reply to a write that retires an option, or brings it back, to a `validate` that shows it. */
async function writeToEffect(system: System, groups: number): Promise<Probe> {
  const products = Array.from({ length: groups / 10 }, (_, index) => ({
    id: `p${index}`,
    name: `Product ${index}`,
    offers: Array.from({ length: 10 }, (_, offset) => ({ group: `g${index * 10 + offset}` })),
  }));
  await system.load({ ...syntheticCatalog(groups), products });
  const { optionsClient, checkoutClient } = system;
  return async (round) => {
    const retired = round % 2 === 0;
    const { catalogRevision } = await optionsClient.updateOption({
      group: 'g0',
      option: 'o0',
      body: { retired },
    });
    return millisecondsOf(async () => {
      const { body } = await checkoutClient.validate({
        product: 'p0',
        body: { selections: ['g0:o0'] },
        catalogRevision,
      });
      if (body.valid === retired)
        throw new Error(`Revision ${body.catalogRevision} does not show the write.`);
    });
  };
}

/** The least that carrying a change takes: one message through a stream, and one majority write. */
async function bareCarry(system: System): Promise<Probe> {
  const nats = await system.nats();
  const name = `${system.namespace}-bare`;
  await (await nats.jetstreamManager()).streams.add({ name, subjects: [name] });
  const stream = nats.jetstream();
  let arrived = (): void => undefined;
  const messages = await (await stream.consumers.get(name)).consume({ callback: () => arrived() });
  // Its heartbeat timer would keep the process alive.
  void nats.closed().then(() => messages.close());
  const payload = JSON.stringify(syntheticCatalog(1).groups);
  const copies = system.database('products').collection<{ _id: string }>('bare');
  return (round) =>
    millisecondsOf(async () => {
      await Promise.all([new Promise<void>((resolve) => (arrived = resolve)), stream.publish(name, payload)]);
      await copies.replaceOne(
        { _id: 'copy' },
        { round, payload },
        { upsert: true, writeConcern: { w: 'majority' } },
      );
    });
}

/** Takes turns, in both orders, so that what the machine or the sample before does falls on all alike. */
async function sample(probes: readonly Probe[]): Promise<number[][]> {
  const samples = probes.map((): number[] => []);
  const turns = [...probes.entries()];
  for (let round = 0; round < WARM_UP + ROUNDS; round++)
    for (const [index, probe] of round % 4 < 2 ? turns : turns.toReversed()) {
      const milliseconds = await probe(round);
      if (round >= WARM_UP) samples[index]?.push(milliseconds);
      await pause(REST_MS);
    }
  return samples;
}

export const benchmark: Benchmark = {
  title: "From an admin's write to checkout",
  async run({ report, note }) {
    const systems: System[] = [];
    try {
      const probes: Probe[] = [];
      for (const groups of [GROUPS, GROUPS * 10]) {
        const system = await startSystem();
        systems.push(system);
        probes.push(await writeToEffect(system, groups));
        if (groups > GROUPS) probes.push(await bareCarry(system));
      }
      const [small = [], large = [], bare = []] = await sample(probes);
      const carry = { name: 'bare JetStream and one majority write', value: percentile(bare, 99) };
      for (const [size, times] of [
        ['1,000', small],
        ['10,000', large],
      ] as const)
        report({
          name: `${size} options, p99`,
          value: percentile(times, 99),
          unit: 'ms',
          baseline: carry,
          target: { atMost: 5 },
        });
      report({
        name: '10,000 options, median',
        value: median(large),
        unit: 'ms',
        baseline: { name: '1,000 options', value: median(small) },
        target: { atMost: 1.1 },
      });
      note(`${ROUNDS} writes each, timed from the write's reply to the reply of a validate that shows it.`);
    } finally {
      for (const system of systems) await system.stop();
    }
  },
};
