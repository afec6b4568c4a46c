export const PRODUCT = 'pair';

/**
 * Two groups that only ever change together. `left:a` needs the one option of `right` that its generation
 * leaves on sale, so a mix of two generations shows both in the names and in the answers.
 */
export function generation(number: number) {
  const name = `Generation ${number}`;
  const [onSale, retired] = number % 2 === 0 ? ['even', 'odd'] : ['odd', 'even'];
  const left = { id: 'left', name, options: [{ id: 'a', name, requires: [{ anyOf: [`right:${onSale}`] }] }] };
  const right = {
    id: 'right',
    name,
    options: [
      { id: onSale, name },
      { id: retired, name, retired: true },
    ],
  };
  return { format: 1 as const, groups: [left, right] };
}

/** So that a replica which starts is still loading products while it serves. */
export const idleProducts = Array.from({ length: 900 }, (_, index) => ({
  id: `idle${index}`,
  name: 'Idle',
  offers: [{ group: 'size' }],
}));

export const firstCatalog = {
  format: 1 as const,
  groups: [
    ...generation(0).groups,
    {
      id: 'size',
      name: 'Size',
      min: 1,
      options: [
        { id: 'small', name: 'Small' },
        { id: 'large', name: 'Large' },
      ],
    },
  ],
  products: [
    { id: PRODUCT, name: 'Pair', offers: [{ group: 'left' }, { group: 'right' }] },
    {
      id: 'box',
      name: 'Box',
      offers: [{ group: 'size' }],
      prices: [{ currency: 'EUR', base: 1000, options: { 'size:large': 250 } }],
    },
  ],
};
