import type { CatalogFileInput } from '@configurator/contracts';

const GROUPS = 400;
/** Of five options each. */
const OFFERED = 40;
const OPTIONS = ['a', 'b', 'c', 'd', 'e'];
export const OPTIONS_PER_PRODUCT = OFFERED * OPTIONS.length;

/** No two products offer the same options, so none can share a circuit. */
export function manyProducts(count: number): CatalogFileInput {
  const groups = Array.from({ length: GROUPS }, (_, index) => ({
    id: `g${index}`,
    name: `Group ${index}`,
    min: index % 2,
    options: OPTIONS.map((id) => ({ id, name: `Option ${id} of ${index}` })),
  }));
  const rules = groups.flatMap(({ id }, index) =>
    [1, 3].map((distance) => {
      const other = `g${(index + distance) % GROUPS}`;
      const pick = (offset: number): string => OPTIONS[(index * distance + offset) % OPTIONS.length] ?? '';
      return {
        id: `${id}-${distance}`,
        assert: { if: `${id}:${pick(0)}`, then: { any: [`${other}:${pick(1)}`, `${other}:${pick(3)}`] } },
      };
    }),
  );
  const products = Array.from({ length: count }, (_, index) => {
    const ids = Array.from({ length: OFFERED }, (_, place) => `g${(index + place) % GROUPS}`);
    const prices = ids.flatMap((group) =>
      OPTIONS.map((option, place) => [`${group}:${option}`, 100 * place + index] as const),
    );
    const own = {
      id: 'own',
      assert: { not: { all: [`${ids[index % 31] ?? ''}:a`, `${ids[32 + (index % 7)] ?? ''}:b`] } },
    };
    return {
      id: `p${index}`,
      name: `Product ${index}`,
      offers: ids.map((group) => ({ group })),
      rules: [own],
      prices: [{ currency: 'EUR', options: Object.fromEntries(prices) }],
    };
  });
  return { format: 1, groups, rules, products };
}
