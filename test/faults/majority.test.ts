import { expect, test } from '@jest/globals';
import { eventually, useSystem } from '../support/index.js';
import { firstCatalog } from './catalog.js';
import { withoutMajority } from './majority.js';

const system = useSystem({ servers: { mongoNodes: 3 } });

test('without a write majority, writes get 503 and /readyz says why, while questions go on', async () => {
  await eventually(() => system.load(firstCatalog));
  const question = { product: 'box', body: { selections: ['size:large'] } };
  await system.checkoutClient.evaluate(question);
  const write = async () => {
    const replies = await Promise.all([
      system.options.request('PATCH', '/v1/groups/size', { body: { name: 'Volume' } }),
      system.products.request('POST', '/v1/configurations', { body: { product: 'box' } }),
    ]);
    return replies.map(({ status, body }) => body.code ?? status);
  };
  await withoutMajority(system, async () => {
    expect(await write()).toEqual(['DATABASE_UNAVAILABLE', 'DATABASE_UNAVAILABLE']);
    await eventually(async () =>
      expect(await system.options.request('GET', '/readyz')).toMatchObject({
        status: 503,
        body: { mongodb: false, problems: [expect.stringContaining('cannot get writes to a majority')] },
      }),
    );
    expect((await system.checkoutClient.validate(question)).body.valid).toBe(true);
  });
  await eventually(async () => expect(await write()).toEqual([200, 201]));
  await system.options.ready();
});
