import { withCatalog } from './http/shopping.js';
import { type Benchmark, compareWithBareRoute, type Row, type System } from './runner/index.js';

const CARTS = 200;

/** Two available and enabled options of one group. Clicks go back and forth between them, so each changes its cart. */
async function alternatives(system: System, product: string, selections: string[]): Promise<string[]> {
  const { options } = (await system.checkoutClient.evaluate({ product, body: { selections } })).body;
  const open = Object.keys(options).filter(
    (option) => options[option]?.state === 'available' && options[option].enabled,
  );
  const groupOf = (option: string): string | undefined => option.split(':')[0];
  const first = open.findIndex((option, index) => groupOf(option) === groupOf(open[index + 1] ?? ''));
  return open.slice(first, first + 2);
}

async function compareSelect(
  system: System,
  product: string,
): Promise<Pick<Row, 'value' | 'unit' | 'baseline'>> {
  const options = await alternatives(system, product, []);
  const carts: string[] = [];
  while (carts.length < CARTS)
    carts.push((await system.checkoutClient.createConfiguration({ body: { product } })).body.id);
  return compareWithBareRoute({
    url: system.products.url,
    token: system.tokens.checkout,
    next: (index) => ({
      path: `/v1/configurations/${carts[index % CARTS] ?? ''}/select`,
      body: { option: options[Math.floor(index / CARTS) % 2] },
    }),
    bareWork: {
      module: new URL('http/versioned-write.ts', import.meta.url),
      environment: {
        MONGODB_URL: system.servers.mongo.url,
        MONGODB_DATABASE: system.database('products').databaseName,
        CARTS: String(CARTS),
      },
    },
  });
}

export const benchmark: Benchmark = {
  title: 'A stored click',
  async run(context) {
    for (const name of ['pc-richmond', 'renault-megane'])
      await withCatalog(context, name, async (system, product) =>
        context.report({
          name: `select, ${name}`,
          target: { atLeast: 0.6 },
          ...(await compareSelect(system, product)),
        }),
      );
    context.note(
      'The bare route does one read and one versioned write, both with majority concern, and sends the same reply.',
    );
  },
};
