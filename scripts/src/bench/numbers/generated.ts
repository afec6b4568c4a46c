/** Products whose numbers take other shapes than those of the real catalogs. */
import { type CatalogFile, catalogFileSchema } from '@configurator/contracts';

function times<Item>(count: number, make: (index: number) => Item): Item[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

/** From 1 to `most`, in no order. */
function scattered(index: number, most: number): number {
  return 1 + ((((index + 1) * 7919) % 1009) % most);
}

function group(
  id: string,
  size: number,
  optionAt: (index: number) => object,
  bounds: object = {},
): { id: string } {
  const options = times(size, (index) => ({ id: `o${index}`, name: `o${index}`, ...optionAt(index) }));
  return Object.assign({ id }, { name: id, options, ...bounds });
}

function fileOf(groups: { id: string }[], comparisons: unknown[], more: object = {}): CatalogFile {
  const rules = comparisons.map((compare, index) => ({ id: `r${index}`, assert: { compare } }));
  const offers = groups.map(({ id }) => ({ group: id }));
  return catalogFileSchema.parse({
    format: 1,
    groups,
    products: [{ id: 'p', name: 'p', offers, rules, ...more }],
  });
}

function budget(): CatalogFile {
  const parts = times(20, (at) =>
    group(`g${at}`, 8, (index) => ({ properties: { watts: scattered(8 * at + index, 100) } })),
  );
  const supply = group('supply', 10, (index) => ({ properties: { watts: 400 + 100 * index } }), { min: 1 });
  const limit = { times: [{ property: 'watts', of: 'supply' }, 0.8] };
  return fileOf([...parts, supply], [[{ sum: 'watts', of: parts.map(({ id }) => id) }, '<=', limit]]);
}

function slots(): CatalogFile {
  const disks = group(
    'disk',
    30,
    (index) => ({ quantity: { max: 8 }, properties: { bays: scattered(index, 2) } }),
    { max: 4 },
  );
  const cases = group('case', 5, (index) => ({ properties: { bays: 4 + 4 * index } }), { min: 1 });
  return fileOf([disks, cases], [[{ sum: 'bays', of: ['disk'] }, '<=', { property: 'bays', of: 'case' }]]);
}

function bins(): CatalogFile {
  const items = times(14, (at) =>
    group(`item${at}`, 4, (bin) => ({ properties: { [`bin${bin}`]: scattered(at, 6) } }), { min: 1 }),
  );
  return fileOf(
    items,
    times(4, (bin) => [{ sum: `bin${bin}`, of: items.map(({ id }) => id) }, '<=', 15]),
  );
}

function billion(): CatalogFile {
  const reels = group('reel', 50, (index) => ({ properties: { length: 999_983 * scattered(index, 1000) } }), {
    min: 1,
  });
  const inputs = [
    { id: 'length', name: 'Length', kind: 'number', min: 0, max: 1e9, step: 1, required: true },
  ];
  return fileOf([reels], [[{ input: 'length' }, '<=', { property: 'length', of: 'reel' }]], { inputs });
}

export const GENERATED: Readonly<Record<string, () => CatalogFile>> = {
  'a sum over 20 groups': budget,
  '30 counted disks in bays': slots,
  '14 items in 4 bins': bins,
  'a billion steps': billion,
};
