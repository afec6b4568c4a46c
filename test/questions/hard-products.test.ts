import { beforeAll, expect, test } from '@jest/globals';
import { eventually, projectPath, useSystem } from '../support/index.js';

const system = useSystem({ productsSettings: { COMPILE_BUDGET_MS: '600000', COMPILE_WAIT_MS: '100' } });
const ask = (product, question, body?) =>
  system.products.request(body ? 'POST' : 'GET', `/v1/products/${product}/${question}`, {
    body,
    token: system.tokens.checkout,
  });
const answered = (product, question, body?) =>
  eventually(async () => {
    const reply = await ask(product, question, body);
    expect(reply.status).toBe(200);
    return reply.body;
  });

async function compiles(outcome) {
  const { text } = await system.products.request('GET', '/metrics');
  return Number(text.match(`compile_duration_seconds_count{outcome="${outcome}"} (\\d+)`)?.[1] ?? 0);
}

async function restartWith(settings) {
  system.products.configure({ COMPILE_WAIT_MS: '60000', ...settings });
  await system.products.restart();
}

// Thirty pigeons have twenty-nine holes, which they may share unless "apart" is chosen.
const holes = Array.from({ length: 29 }, (_, index) => ({ id: `h${index}`, name: `Hole ${index}` }));
const pigeons = Array.from({ length: 30 }, (_, index) => ({
  id: `p${index}`,
  name: `Pigeon ${index}`,
  min: 1,
  options: holes,
}));
const groups = [{ id: 'mode', name: 'Mode', options: [{ id: 'apart', name: 'Apart' }] }, ...pigeons];
const rules = pigeons.flatMap((one, index) =>
  pigeons.slice(0, index).map((other) => ({
    id: `${one.id}-${other.id}`,
    table: { groups: ['mode', one.id, other.id], forbid: holes.map(({ id }) => ['apart', id, id]) },
  })),
);
const loft = { id: 'loft', name: 'Loft', offers: groups.map(({ id }) => ({ group: id })) };

beforeAll(() => system.load({ format: 1, groups, rules, products: [loft] }));

test('while a hard product compiles, it validates and new products answer', async () => {
  const refused = await ask('loft', 'evaluate', { selections: [] });
  expect([refused.status, refused.body.code, refused.headers['retry-after']]).toEqual([
    503,
    'PRODUCT_COMPILING',
    '1',
  ]);
  const crowded = pigeons.map(({ id }) => `${id}:h0`);
  expect((await ask('loft', 'validate', { selections: crowded })).body.valid).toBe(true);

  await system.load(projectPath('examples', 'server.json'));
  expect((await answered('server', 'count', { selections: [] })).count).toBe('6');
  expect(await compiles('compiled')).toBe(1);
});

test('a product that is made easy does not wait for its old compile', async () => {
  await system.productsClient.putProduct({
    product: 'loft',
    body: { ...loft, offers: loft.offers.slice(0, 3) },
  });
  expect((await answered('loft', 'count', { selections: ['mode:apart'] })).count).toBe(String(29 * 28));
  await system.productsClient.putProduct({ product: 'loft', body: loft });
});

test('past the time budget the product is searched', async () => {
  await restartWith({ COMPILE_BUDGET_MS: '200' });
  const { status, body } = await ask('loft', 'count', { selections: [] });
  expect([status, body.code]).toEqual([422, 'PRODUCT_TOO_COMPLEX']);
  expect(await compiles('over-time')).toBeGreaterThan(0);
});

test('a searched product stays guided while its edited rules are compiled', async () => {
  await restartWith({ COMPILE_BUDGET_MS: '3000', COMPILE_WAIT_MS: '100' });
  await answered('loft', 'complete', { selections: [] });
  const { catalogRevision } = await system.optionsClient.updateOption({
    group: 'p0',
    option: 'h0',
    body: { retired: true },
  });
  await system.checkoutClient.getForm({ product: 'loft', catalogRevision });
  const { status, body } = await ask('loft', 'repair', { selections: ['p0:h0', 'p1:h0'] });
  expect([status, body.dropped]).toEqual([200, ['p0:h0']]);
});

test('past the memory budget it is still guided, and its searches hold up no other product', async () => {
  await restartWith({ COMPILE_BUDGET_MS: '600000', COMPILE_MEMORY_MB: '1', SEARCH_BUDGET_MS: '1000' });
  const { selections } = await answered('loft', 'complete', { selections: ['p0:h3', 'p1:h3'] });
  expect((await ask('loft', 'validate', { selections })).body.valid).toBe(true);
  expect(await compiles('over-memory')).toBeGreaterThan(0);
  expect(await answered('loft', 'evaluate', { selections })).toMatchObject({
    consistent: true,
    complete: true,
  });

  const hopeless = [1, 2].map(() => ask('loft', 'evaluate', { selections: ['mode:apart'] }));
  const explanation = await ask('server', 'explain', { selections: ['os:linux'], option: 'database:mssql' });
  expect(explanation.body.message).toBe('MS-SQL needs Windows, and you chose Linux.');
  for (const { status, body } of await Promise.all(hopeless))
    expect([status, body.code]).toEqual([503, 'SEARCH_BUDGET_EXCEEDED']);
});
