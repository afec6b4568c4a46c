import type { CatalogFileInput } from '@configurator/contracts/client';
import { WriteConcern } from 'mongodb';
import { eventually } from '@configurator/cli/stack/eventually.js';
import { type Benchmark, median, startSystem, type System } from './runner/index.js';
import { millisecondsOf, syntheticCatalog } from './synthetic-catalog.js';

const ROUNDS = 150;
const SMALL = 180;
const LARGE = 1_800;

/** An import, against only storing the same groups and rules in one transaction. */
async function timeImport(system: System, file: CatalogFileInput): Promise<{ value: number; bare: number }> {
  await system.optionsClient.importCatalog({ body: { format: 1, groups: [] }, query: { prune: true } });
  const { groups = [], rules = [] } = file;
  const plain = await system.database('options').createCollection('plain');
  const bare = await millisecondsOf(() =>
    system.mongo.withSession((session) =>
      session.withTransaction(
        () =>
          plain.insertMany(
            [...groups, ...rules].map((each) => ({ ...each })),
            { session },
          ),
        { writeConcern: new WriteConcern('majority') },
      ),
    ),
  );
  await plain.drop();
  const value = await millisecondsOf(() =>
    system.optionsClient.importCatalog({ body: { format: 1, groups, rules } }),
  );
  await eventually(
    async () => !(await system.database('options').collection('outbox').findOne({ sentTo: '' })),
    {
      intervalMs: 250,
      timeoutMs: 120_000,
    },
  );
  return { value, bare };
}

/** Adds an option with a requirement, renames it and deletes it: a cycle check and a usage check. */
async function editOnce({ optionsClient: client }: System): Promise<void> {
  const address = { group: 'g50', option: 'extra' };
  const body = { id: 'extra', name: 'Extra', requires: [{ anyOf: ['g7:o1'] }] };
  await client.addOption({ group: address.group, body });
  await client.updateOption({ ...address, body: { name: 'Renamed' } });
  await client.deleteOption(address);
}

export const benchmark: Benchmark = {
  title: 'Catalog writes',
  async run({ catalogs, report, note }) {
    const small = await startSystem({ products: 0 });
    const large = await startSystem({ products: 0 });
    try {
      const real = catalogs.filter(({ name }) => ['automotive01', 'renault-megane'].includes(name));
      const imports = [
        ...real.map((catalog) => ({ system: small, name: catalog.name, file: catalog.read() })),
        { system: small, name: '1,800 options and 1,080 rules', file: syntheticCatalog(SMALL) },
        { system: large, name: '18,000 options and 10,800 rules', file: syntheticCatalog(LARGE) },
      ];
      for (const { system, name, file } of imports) {
        const { value, bare } = await timeImport(system, file);
        report({ name: `import ${name}`, value, unit: 'ms', baseline: { name: 'bare insert', value: bare } });
      }
      const times = { small: [] as number[], large: [] as number[] };
      for (let round = 0; round < ROUNDS; round++) {
        times.small.push(await millisecondsOf(() => editOnce(small)));
        times.large.push(await millisecondsOf(() => editOnce(large)));
      }
      report({
        name: 'one edit among 18,000 options, median',
        value: median(times.large) / 3,
        unit: 'ms',
        baseline: { name: 'among 1,800', value: median(times.small) / 3 },
        target: { atMost: 1.25 },
      });
      note(
        'An import is checked, indexed, recorded and queued as events; a bare insert only stores the documents.',
      );
    } finally {
      await small.stop();
      await large.stop();
    }
  },
};
