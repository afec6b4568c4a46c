import { describe, expect, test } from '@jest/globals';
import type { CatalogFileInput } from '@configurator/contracts';
import type { OptionIdentity } from '@configurator/shared-kernel';
import { choices, configuratorOf, evaluation } from './testing/configurators.js';

const id = (option: string) => option as OptionIdentity;

function fileOf(groups: { id: string; [field: string]: unknown }[], product: object) {
  const offers = groups.map((group) => ({ group: group.id }));
  return { format: 1, groups, products: [{ id: 'p', name: 'P', offers, ...product }] } as CatalogFileInput;
}

const rule = (compare: unknown[], message?: string) => ({ id: 'limit', message, assert: { compare } });
const length = {
  id: 'length',
  name: 'Length',
  kind: 'number',
  unit: 'mm',
  min: 1,
  max: 1e9,
  step: 1,
  required: true,
};

const reels = (input: object = {}) =>
  fileOf(
    [
      {
        id: 'reel',
        name: 'Reel',
        min: 1,
        options: [
          { id: 'small', name: 'Small', properties: { holds: 500 } },
          { id: 'large', name: 'Large', properties: { holds: 700_000_001 } },
        ],
      },
    ],
    {
      inputs: [{ ...length, ...input }],
      rules: [rule([{ input: 'length' }, '<=', { property: 'holds', of: 'reel' }], 'The reel is too small')],
      prices: [
        { currency: 'EUR', base: 0, options: { 'reel:large': 900 }, inputs: { length: { perUnit: 2 } } },
      ],
    },
  );

const server = (compare: unknown[]) =>
  fileOf(
    [
      {
        id: 'disk',
        name: 'Disks',
        max: 2,
        options: [
          { id: 'ssd', name: 'SSD', quantity: { max: 1_000_000 }, properties: { watts: 0.1 } },
          { id: 'hdd', name: 'Hard disk', quantity: { max: 8 }, properties: { watts: 0.2 } },
        ],
      },
    ],
    { rules: [rule(compare)] },
  );

describe.each(['circuit', 'search'] as const)('numbers, by the %s', (kind) => {
  test('a billion steps are split only where a rule tells them apart', async () => {
    const configurator = configuratorOf(reels(), kind);
    const allowed = async (selections: string[]) =>
      (await evaluation(configurator, choices(selections))).inputStates!.length!.allowed;
    expect([await allowed([]), await allowed(['reel:small'])]).toEqual([[[1, 700_000_001]], [[1, 500]]]);
    const long = await evaluation(configurator, choices([], { inputs: { length: 501 } }));
    expect([long.options['reel:small']!.state, long.options['reel:large']!.state]).toEqual([
      'blocked',
      'implied',
    ]);
  });

  test('a reason says the numbers, and a repair gives up the size rather than nothing', async () => {
    const configurator = configuratorOf(reels(), kind);
    const given = choices([], { inputs: { length: 612 } });
    expect(await configurator.explain(given, id('reel:small'))).toMatchObject({
      inputs: ['length'],
      message:
        'The reel is too small. That comes to 612 mm, and the limit is 500 mm. You entered 612 mm for Length.',
    });
    expect(await configurator.repair(given, { keep: id('reel:small') })).toMatchObject({
      dropped: [],
      droppedInputs: ['length'],
    });
  });

  test('0.1 + 0.2 is 0.3', async () => {
    const configurator = configuratorOf(server([{ sum: 'watts', of: ['disk'] }, '=', 0.3]), kind);
    const { options, complete } = await evaluation(configurator, choices(['disk:hdd']));
    expect([options['disk:ssd'], complete]).toMatchObject([{ state: 'implied', allowed: [[1, 1]] }, true]);
  });

  test('open quantities that must add up are the least that fit together', async () => {
    const configurator = configuratorOf(server([{ count: 'disk:*' }, '>=', 5]), kind);
    const { quantities, complete } = await evaluation(configurator, choices(['disk:ssd', 'disk:hdd']));
    expect([quantities, complete]).toEqual([{ 'disk:ssd': 1, 'disk:hdd': 4 }, true]);
  });

  test('a quantity that the catalog no longer allows is a conflict, which a repair ends', async () => {
    const configurator = configuratorOf(server([1, '<', 2]), kind);
    const given = choices(['disk:hdd'], { quantities: { [id('disk:hdd')]: 9 } });
    expect((await evaluation(configurator, given)).conflict).toMatchObject({ quantities: ['disk:hdd'] });
    expect(await configurator.repair(given)).toMatchObject({ dropped: [], droppedQuantities: ['disk:hdd'] });
  });

  test('a default size that a rule forbids blocks nothing', async () => {
    const configurator = configuratorOf(reels({ default: 2000 }), kind);
    const first = await evaluation(configurator, choices([]), true);
    expect(first.suggestion).toMatchObject({
      selections: ['reel:large'],
      inputs: { length: 2000 },
      price: { total: 4900 },
    });
    expect(first.options['reel:small']!.totalDelta).toBe(kind === 'circuit' ? 2 - 4900 : undefined);
    const { suggestion } = await evaluation(configurator, choices(['reel:small']), true);
    expect(suggestion).toMatchObject({ inputs: { length: 1 }, assumed: ['length'], price: { total: 2 } });
  });
});

test('a billion steps are counted and priced exactly', async () => {
  const configurator = configuratorOf(reels());
  expect(await configurator.count(choices([]))).toBe(700_000_501n);
  expect((await evaluation(configurator, choices([], { inputs: { length: 699_999_999 } }))).price!.from).toBe(
    1_400_000_898,
  );
});

test('eight volume tiers on a million units are priced exactly', async () => {
  const tiers = [500_000, 100_000, 50_000, 10_000, 5_000, 1_000, 500, 100].map((from, index) => ({
    id: `from-${from}`,
    when: { compare: [{ count: 'paper:*' }, '>=', from] },
    options: { 'paper:matt': 2 + index },
  }));
  const papers = {
    id: 'paper',
    name: 'Paper',
    min: 1,
    options: [{ id: 'matt', name: 'Matt', quantity: { min: 95, max: 1e6 } }],
  };
  const prices = [{ currency: 'EUR', base: 0, options: { 'paper:matt': 10 }, overrides: tiers }];
  const configurator = configuratorOf(fileOf([papers], { prices }));
  const priceOf = async (quantities: object) =>
    (await evaluation(configurator, choices([], { quantities }))).price;
  expect(await priceOf({})).toMatchObject({ total: 950, from: 900 });
  expect(await priceOf({ 'paper:matt': 54_321 })).toMatchObject({ total: 217_284, from: 217_284 });
});

test('a grid by the area of two huge inputs takes no cutting up', async () => {
  const area = { times: [{ input: 'length' }, { input: 'width' }] };
  const grid = { by: [area], upTo: [[1e9, 1e15]], amounts: [100, 250] };
  const configurator = configuratorOf(
    fileOf([], {
      inputs: [length, { ...length, id: 'width', max: 1e6 }],
      rules: ['length', 'width'].map((input) => ({ ...rule([{ input }, '>=', 10]), id: input })),
      prices: [{ currency: 'EUR', base: 0, surcharges: [{ id: 'size', grid }] }],
    }),
  );
  const from = async (inputs: Record<string, number>) =>
    (await evaluation(configurator, choices([], { inputs }))).price!.from;
  expect([await from({}), await from({ length: 1e8 }), await from({ length: 1e8 + 1 })]).toEqual([
    100, 100, 250,
  ]);
});
