import type { CatalogFileInput } from '@configurator/contracts';
import type { Random } from '../../engine/testing/random-models.js';

const TEXTS = ['a', 'b', 'c'];
const NUMBERS = [0.1, 0.2, 0.3, 1, 1, 2, 2.5, 4, -1];
const [PAST, FUTURE] = ['1960-01-01T00:00:00Z', '1980-01-01T00:00:00Z'];

const times = <Item>(count: number, make: (index: number) => Item) =>
  Array.from({ length: count }, (_, index) => make(index));

/** A few options and inputs, under every term, comparison and form of price. */
export function randomNumberCatalog(random: Random): CatalogFileInput {
  const sometimes = <Value>(odds: number, make: () => Value) =>
    random.below(odds) === 0 ? make() : undefined;
  const groups = times(2 + random.below(2), (group) => ({
    id: `g${group}`,
    name: `G${group}`,
    min: random.pick([0, 0, 1]),
    max: group === 0 ? 1 : random.pick([1, 1, 2]),
    options: times(group === 0 ? 3 : 2, (option) => ({
      id: `o${option}`,
      name: `O${group}${option}`,
      quantity: sometimes(4, () => ({ min: 1 + random.below(2), max: 3 })),
      properties:
        option > 0 && random.below(6) === 0
          ? undefined
          : { n: random.pick(NUMBERS), text: random.pick(TEXTS), list: [random.pick(TEXTS), 'd'] },
    })),
  }));
  const options = groups.flatMap((group) => group.options.map(({ id }) => `${group.id}:${id}`));
  const inputs = times(random.below(3), (input) => ({
    id: `i${input}`,
    name: `I${input}`,
    kind: 'number' as const,
    ...random.pick([
      { min: 0, max: 0.3, step: 0.1 },
      { min: -1, max: 4, step: 2 },
      { min: 0.5, max: 2, step: 0.5 },
    ]),
    required: random.below(3) > 0,
    when: sometimes(4, () => random.pick(options)),
  }));

  const single = () => random.pick(groups.filter(({ max }) => max === 1)).id;
  const term = (depth: number, open: boolean): unknown => {
    const kind = random.below(depth === 0 ? 7 : 11);
    if (kind < 2 && open && inputs.length > 0) return { input: random.pick(inputs).id };
    if (kind < 3) return random.pick(NUMBERS);
    if (kind === 3) return { property: 'n', of: single() };
    if (kind === 4) return { sum: 'n', of: groups.slice(random.below(2)).map(({ id }) => id) };
    if (kind < 7) return { count: kind === 5 ? `${random.pick(groups).id}:*` : random.pick(options) };
    if (kind === 7) return { ceil: term(depth - 1, open) };
    return { [random.pick(['add', 'times', 'min', 'max'])]: times(2, () => term(depth - 1, open)) };
  };
  const expression = (open: boolean): unknown => {
    const kind = random.below(10);
    const text = () => ({ property: 'text', of: single() });
    if (kind < 2) return random.pick(options);
    if (kind === 2) return { compare: [text(), random.pick(['=', '!=']), random.pick([text(), 'a'])] };
    if (kind === 3)
      return { compare: [random.pick([text(), 'a']), 'in', { property: 'list', of: single() }] };
    return {
      compare: [term(2, open), random.pick(['<', '<=', '<=', '=', '!=', '>=', '>=', '>']), term(1, open)],
    };
  };

  const amount = () => random.below(400) - 90;
  const amounts = (most: number) =>
    Object.fromEntries(random.some(options, most).map((option) => [option, amount()]));
  const period = () => sometimes(4, () => random.pick([{ from: PAST }, { from: FUTURE }, { until: PAST }]));
  const charge = () => {
    const kind = random.below(5);
    if (kind < 2) return { amount: amount(), per: kind === 0 ? undefined : term(2, true) };
    const of = sometimes(2, () => [random.pick(['base', 'g0:*']), random.pick(options)]);
    if (kind === 2) return { percent: random.pick([10, -12.5, 33]), of };
    const row = () => times(3, amount);
    const by = times(kind - 2, () => term(1, true));
    return { grid: { by, upTo: by.map(() => [0.2, 2, 1000]), amounts: kind === 3 ? row() : times(3, row) } };
  };
  const priceList = (currency: string) => ({
    currency,
    base: 1005,
    options: amounts(12),
    overrides: times(random.below(3), (id) => ({
      id: `v${id}`,
      when: expression(random.below(3) === 0),
      options: { ...amounts(3), [random.pick(options)]: amount() },
      ...period(),
    })),
    surcharges: times(random.below(4), (id) => ({
      id: `s${id}`,
      when: sometimes(2, () => expression(true)),
      ...charge(),
      ...period(),
    })),
    inputs: Object.fromEntries(
      random.some(inputs, 1).map(({ id }) => [id, { amount: amount(), perUnit: amount() }]),
    ),
  });
  const ruleOf = () =>
    random.below(3) > 0 ? { if: expression(true), then: expression(true) } : expression(true);
  const product = {
    id: 'p',
    name: 'P',
    offers: groups.map(({ id }, index) => ({
      group: id,
      min: sometimes(8, () => groups[index]!.max),
      when:
        index === 0 ? undefined : sometimes(4, () => ({ compare: [{ property: 'n', of: 'g0' }, '>', 0.25] })),
    })),
    rules: times(random.below(4), (id) => ({ id: `r${id}`, assert: ruleOf() })),
    inputs,
    prices: times(1 + random.below(2), (list) => priceList(list === 0 ? 'EUR' : 'USD')),
  };
  return JSON.parse(JSON.stringify({ format: 1, groups, products: [product] }));
}
