import { readdirSync, readFileSync } from 'node:fs';
import { afterEach, expect, test } from '@jest/globals';
import { catalogFeed, configurationsStream } from '@configurator/contracts';
import { restore } from '../../tooling/cli/src/stack/backup.js';
import { eventsIn } from '../faults/streams.js';
import { eventually, projectPath, startSystem, type System } from '../support/index.js';

const recordings = projectPath('test/stack/stored-data');
let system: System;
afterEach(() => system.stop());

test.each(readdirSync(recordings).filter((name) => /^\d/.test(name)))(
  'the data that %s stored still opens',
  async (version) => {
    system = await startSystem({ options: 0, products: 0 });
    const exchanges = JSON.parse(readFileSync(`${recordings}/${version}/exchanges.json`, 'utf8'));

    // Each service runs alone, so that no snapshot from the other can make up for what it cannot read.
    for (const service of ['products', 'options'] as const) {
      const database = system.database(service).databaseName;
      await restore({
        url: system.servers.mongo.url,
        database,
        file: `${recordings}/${version}/${service}.backup.gz`,
      });
      const replica = await system.addReplica(service);
      for (const { method, path, options, reply } of exchanges.filter(
        (exchange) => exchange.service === service,
      ))
        await eventually(async () =>
          expect(await replica.request(method, path, options)).toMatchObject(reply),
        );
      await replica.stop();
    }

    await Promise.all([system.options.start(), system.products.start()]);
    const { catalogRevision } = await system.optionsClient.updateGroup({
      group: 'unsent',
      body: { name: 'Sent' },
    });
    expect((await system.productsClient.listGroups({ catalogRevision })).body.items).toContainEqual(
      expect.objectContaining({ id: 'unsent', name: 'Sent' }),
    );
    await eventually(async () => {
      expect(await eventsIn(system, catalogFeed.stream)).toContainEqual(
        expect.objectContaining({ type: 'options.group.created.v1', subject: 'unsent' }),
      );
      expect(await eventsIn(system, configurationsStream)).toHaveLength(1);
    });

    // A database without a history of products gets one from its next write.
    const { productsClient } = system;
    const products = (await productsClient.exportProducts()).body;
    const { revision } = (
      await productsClient.importProducts({ body: { format: 1, products: [] }, query: { prune: true } })
    ).body;
    await productsClient.undoProductRevision({ revision: String(revision) });
    expect((await productsClient.exportProducts()).body).toEqual(products);
  },
);
