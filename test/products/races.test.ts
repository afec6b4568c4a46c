import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from '@jest/globals';
import { useSystem } from '../support/index.js';
import { bike, named, type Reply, sender, shop } from './shop.js';

const ROUNDS = 10;
const system = useSystem({ products: 2 });
const [here, there] = [sender(system, 0), sender(system, 1)];
const list = (id: string) => ({ id, name: id, kind: 'list', values: named('old', 'new') });
const plain = (id: string, fields = {}) => ({ id, name: id, ...fields });
const variant = (sku: string, fields = {}) => ({ name: sku, sku, selections: [], ...fields });

beforeAll(async () => {
  await system.load(shop);
  await system.replicas.products[1]!.ready();
});

interface Race {
  given: (id: string) => object;
  one: (id: string) => Promise<Reply>;
  other: (id: string) => Promise<Reply>;
}

/** Sends two writes to two replicas, with a head start that moves from one to the other. */
async function race(
  name: string,
  { given, one, other }: Race,
  check: (id: string, replies: Reply[]) => unknown,
) {
  const ids = Array.from({ length: ROUNDS }, (_, round) => `${name}-${round}`);
  for (const [round, id] of ids.entries()) {
    expect((await here('POST /imports', { format: 1, ...given(id) })).status).toBe(200);
    const lead = (round % 5) - 2;
    const replies = await Promise.all([
      sleep(Math.max(0, lead)).then(() => one(id)),
      sleep(Math.max(0, -lead)).then(() => other(id)),
    ]);
    await check(id, replies);
  }
}

const conflicts: Record<string, Race> = {
  'value-deleted-and-used': {
    given: (id) => ({ attributes: [list(id)] }),
    one: (id) => here(`DELETE /attributes/${id}/values/old`),
    other: (id) => there(`PUT /products/${id}`, plain(id, { attributes: { [id]: 'old' } })),
  },
  'attribute-deleted-and-overridden': {
    given: (id) => ({ attributes: [list(id)], products: [plain(id)] }),
    one: (id) => here(`DELETE /attributes/${id}`),
    other: (id) => there(`PUT /products/${id}/variants/v`, variant(id, { overrides: { [id]: 'old' } })),
  },
  'category-deleted-and-filled': {
    given: (id) => ({ categories: [plain(id)] }),
    one: (id) => here(`DELETE /categories/${id}`),
    other: (id) => there(`PUT /products/${id}`, plain(id, { category: id })),
  },
  'child-and-product': {
    given: (id) => ({ categories: [plain(id)] }),
    one: (id) => here(`PUT /categories/${id}-child`, { name: 'Child', parent: id }),
    other: (id) => there(`PUT /products/${id}`, plain(id, { category: id })),
  },
  'requirement-and-product': {
    given: (id) => ({ categories: [plain(id)] }),
    one: (id) => here(`PUT /categories/${id}`, plain(id, { required: ['colour'] })),
    other: (id) => there(`PUT /products/${id}`, plain(id, { category: id })),
  },
  'two-halves-of-a-ring': {
    given: (id) => ({ categories: named(`${id}-a`, `${id}-b`) }),
    one: (id) => here(`PUT /categories/${id}-a`, { name: 'A', parent: `${id}-b` }),
    other: (id) => there(`PUT /categories/${id}-b`, { name: 'B', parent: `${id}-a` }),
  },
  'one-sku-twice': {
    given: (id) => ({ products: named(`${id}-a`, `${id}-b`) }),
    one: (id) => here(`PUT /products/${id}-a/variants/v`, variant(id)),
    other: (id) => there(`PUT /products/${id}-b/variants/v`, variant(id)),
  },
};

test.each(Object.keys(conflicts))('%s: exactly one write wins', (name) =>
  race(name, conflicts[name]!, (_, replies) => {
    const statuses = replies.map(({ status }) => status).sort();
    expect(statuses.join()).toMatch(/^20[014],4(09|22)$/);
  }),
);

test('a forced removal leaves no dangling reference, whoever takes the value meanwhile', () =>
  race(
    'forced',
    {
      ...conflicts['value-deleted-and-used']!,
      one: (id) => here(`DELETE /attributes/${id}/values/old?force=true`),
    },
    async (id, [removal]) => {
      expect(removal!.status).toBe(204);
      expect((await here(`GET /products/${id}`)).body.attributes).toBeUndefined();
    },
  ));

test("a variant added while its product's value changes has the new value, and an unlinked one keeps its own", () =>
  race(
    'linked',
    {
      given: (id) => ({
        products: [{ ...bike, id }],
        variants: [
          variant(`${id}-own`, {
            product: id,
            id: 'own',
            selections: ['frame:large'],
            overrides: { colour: 'red' },
          }),
        ],
      }),
      one: (id) => here(`PUT /products/${id}`, { ...bike, id, attributes: { colour: 'blue', weight: 1 } }),
      other: (id) =>
        there(`PUT /products/${id}/variants/added`, variant(id, { selections: ['frame:small'] })),
    },
    async (id, replies) => {
      expect(replies.map(({ status }) => status)).toEqual([200, 201]);
      for (const send of [here, there])
        expect((await send(`GET /products/${id}/variants`)).body.items).toMatchObject([
          { id: 'added', attributes: { colour: 'blue', weight: 1 } },
          { id: 'own', attributes: { colour: 'red', weight: 1 } },
        ]);
    },
  ));
