import type { CatalogFileInput } from '@configurator/contracts/client';
import { type Benchmark, median, startSystem, type System } from './runner/index.js';

const SMALL = 10_000;
const LARGE = 100_000;
const IMPORT_SIZE = 10_000;
const ROUNDS = 40;
const WARM_UP = 10;
const RARE = 100;

const numbered = (prefix: string, count: number): { id: string; name: string }[] =>
  Array.from({ length: count }, (_, index) => ({ id: `${prefix}${index}`, name: `${prefix} ${index}` }));

const taxonomy: CatalogFileInput = {
  format: 1,
  attributes: [
    { id: 'colour', name: 'Colour', kind: 'list', values: numbered('c', 3) },
    {
      id: 'brand',
      name: 'Brand',
      kind: 'list',
      values: [...numbered('b', 97), { id: 'rare', name: 'Rare' }],
    },
    { id: 'weight', name: 'Weight', kind: 'number', min: 0, max: 100, step: 0.01 },
  ],
  categories: [
    ...numbered('aisle', 4).map((aisle) => ({ ...aisle, required: ['colour', 'brand', 'weight'] })),
    ...numbered('shelf', 20).map((shelf, index) => ({ ...shelf, parent: `aisle${index % 4}` })),
  ],
};

/** Each fills a page of 100 at both sizes. */
const filters = {
  'no filter': '',
  'a category with a quarter': 'category=aisle1',
  'a value that a third has': 'attribute=colour:c1',
  'a value that 1% has': 'attribute=brand:b5',
  'a value that 100 products have': 'attribute=brand:rare',
  'any of three values': 'attribute=brand:b5&attribute=brand:b6&attribute=brand:b7',
  'a range with half': 'attribute=weight:25..75',
  'a range with 1%': 'attribute=weight:10..11',
  'a category and a common value': 'category=aisle1&attribute=colour:c1',
  'a wide range and a rare value': 'attribute=weight:0..&attribute=brand:rare',
  'a category and a narrow range': 'category=aisle1&attribute=weight:10..15',
};

function productAt(index: number, count: number): NonNullable<CatalogFileInput['products']>[number] {
  const brand = index % (count / RARE) === 0 ? 'rare' : `b${index % 97}`;
  return {
    id: `p${String(index).padStart(6, '0')}`,
    name: `Product ${index}`,
    category: `shelf${index % 20}`,
    attributes: { colour: `c${index % 3}`, brand, weight: ((index * 7_919) % 9_973) / 100 },
  };
}

async function seed(system: System, count: number): Promise<void> {
  await system.load(taxonomy);
  // Relaying the imports' events would take the processor from the pages being timed.
  await system.options.stop();
  for (const node of system.servers.nats.nodes) await node.process.stop();
  for (let start = 0; start < count; start += IMPORT_SIZE) {
    const products = Array.from({ length: IMPORT_SIZE }, (_, offset) => productAt(start + offset, count));
    await system.productsClient.importProducts({ body: { format: 1, products } });
  }
}

async function timePage(system: System, query: string): Promise<number> {
  const began = performance.now();
  const reply = await system.products.request('GET', `/v1/products?limit=100&${query}`);
  const elapsed = performance.now() - began;
  if ((reply.body as { items?: unknown[] }).items?.length !== 100)
    throw new Error(`No full page for "${query}".`);
  return elapsed;
}

/** Takes turns between the two, so that both meet the same noise. */
async function medians(systems: readonly System[], query: string): Promise<number[]> {
  const times = systems.map((): number[] => []);
  for (let round = 0; round < WARM_UP + ROUNDS; round++)
    for (const [index, system] of systems.entries()) times[index]?.push(await timePage(system, query));
  return times.map((each) => median(each.slice(WARM_UP)));
}

export const benchmark: Benchmark = {
  title: 'A filtered page of products',
  async run({ report, note }) {
    const systems: System[] = [];
    try {
      const began = performance.now();
      for (const count of [SMALL, LARGE]) {
        const system = await startSystem({
          servers: { natsNodes: 1 },
          productsSettings: { PRODUCTS_IN_MEMORY: 1 },
        });
        systems.push(system);
        await seed(system, count);
      }
      const seconds = Math.round((performance.now() - began) / 1000);
      for (const [name, query] of Object.entries(filters)) {
        const [small = NaN, value = NaN] = await medians(systems, query);
        const baseline = { name: 'among 10,000', value: small };
        report({ name: `Among 100,000: ${name}`, value, unit: 'ms', baseline, target: { atMost: 2 } });
      }
      note(`The median of ${ROUNDS} first pages of 100 over HTTP, asked of two services in turn.`);
      note(`Starting both and importing their products took ${seconds} s.`);
    } finally {
      for (const system of systems) await system.stop();
    }
  },
};
