import { describe, expect, it } from '@jest/globals';
import { BruteForceShop, type Cart } from './testing/brute-force-shop.js';
import { isTrue, keyOf } from './testing/brute-force.js';
import { choices, configuratorOf, evaluation } from './testing/configurators.js';
import { Dice } from './testing/random-catalog.js';
import { DAYS, randomShop } from './testing/random-shop.js';

const SEEDS = Number(process.env.GUIDANCE_SEEDS ?? 60);

const cases = Array.from({ length: SEEDS }, (_, seed) => {
  const dice = new Dice(seed);
  const file = randomShop(dice);
  const product = file.products![0]!;
  // On a date, or the last millisecond before it.
  const instant = Date.parse(dice.pick(DAYS)) - dice.below(2);
  const list = dice.pick(product.prices!);
  const truth = new BruteForceShop(file, list, new Date(instant));
  const replica = (kind: 'circuit' | 'search') => configuratorOf(file, kind, undefined, {}, instant);
  const configurators = { circuit: replica('circuit'), search: replica('search') };
  const fitting = truth.valid.length > 0 ? dice.pick(truth.valid) : [];
  const others = truth.options.filter((option) => !fitting.includes(option));
  const carts: Cart[] = [
    { selections: [], declined: [] },
    { selections: dice.some(fitting, 2), declined: dice.some(others, 2, 1) },
    { selections: dice.some(truth.options, 3), declined: dice.some(truth.options, 3, 1) },
  ];
  return carts.map((cart) => {
    const length = dice.pick([undefined, undefined, 3]);
    const given = choices(cart.selections, {
      ...cart,
      currency: list.currency,
      inputs: length ? { length } : {},
    });
    const suggestedLength = length ?? product.inputs![0]!.default;
    return { seed, truth, configurators, replica, cart, given, length, suggestedLength };
  });
}).flat();

async function eachCase(check: (each: (typeof cases)[number]) => Promise<void> | void) {
  for (const each of cases)
    try {
      await check(each);
    } catch (cause) {
      throw new Error(`Seed ${each.seed}, ${JSON.stringify(each.given)}: ${cause.message}`, { cause });
    }
}

const without = (items: readonly string[], left: string) => items.filter((item) => item !== left);
const isHeld = (state: string) => state === 'selected' || state === 'implied';

it('draws every reason to withhold, tied suggestions, and refusals that block', () => {
  expect(new Set(cases.flatMap(({ truth }) => [...truth.withheld.values()])).size).toBe(4);
  const tied = cases.filter(({ truth, cart, suggestedLength }) => {
    const [best, next] = truth.ranked(cart, suggestedLength).map(({ rank }) => rank.slice(0, 3).join());
    return next !== undefined && best === next;
  });
  expect(tied.length).toBeGreaterThan(2);
  const blocking = cases.filter(({ truth, cart }) =>
    truth.options.some(
      (each) => truth.stateIn(cart, each) === 'blocked' && truth.state(cart.selections, each) === 'available',
    ),
  );
  expect(blocking.length).toBeGreaterThan(5);
});

it('validates exactly what can be sold, at its price and lead time', () =>
  eachCase(({ truth, configurators, cart, given }) => {
    if (cart.declined.length > 0) return;
    const definitions = truth.groups.flatMap(({ options }) => options);
    const accepted = truth.subsets.flatMap((set) => {
      const inputs = isTrue(truth.product.inputs![0]!.when, set) ? { length: 3 } : {};
      const {
        valid,
        price,
        leadTimeDays = -1,
      } = configurators.search.validate({ ...given, selections: set, inputs });
      return valid ? [[set, price!.total, leadTimeDays]] : [];
    });
    const days = (option: string) =>
      definitions.find(({ reference }) => reference === option)!.availability?.leadTimeDays ?? -1;
    expect(accepted).toEqual(
      truth.valid.map((set) => [set, truth.total(set, 3, false), Math.max(-1, ...set.map(days))]),
    );
  }));

describe.each(['circuit', 'search'] as const)('the %s', (engine) => {
  it('gives the states, the suggestion and what is open', () =>
    eachCase(async ({ truth, configurators, cart, given, suggestedLength }) => {
      const answer = await evaluation(configurators[engine], given, true);
      const [best] = truth.ranked(cart, suggestedLength);
      const held = truth.options.filter((option) => isHeld(truth.stateIn(cart, option)));
      const suggested = best?.set.filter((option) => !held.includes(option)) ?? [];
      expect(
        Object.values(answer.options).map(({ state, reason, declined, suggested }) => [
          state,
          reason,
          declined,
          suggested,
        ]),
      ).toEqual(
        truth.options.map((option) => [
          truth.stateIn(cart, option),
          truth.withheld.get(option),
          (cart.declined.includes(option) && !cart.selections.includes(option)) || undefined,
          suggested.includes(option) || undefined,
        ]),
      );
      expect(answer.consistent).toBe(best !== undefined);
      expect([answer.suggestion?.selections, answer.suggestion?.price!.total]).toEqual([
        best?.set,
        best?.total,
      ]);
      const open = truth.groups
        .filter(({ options }) => options.some(({ reference }) => suggested.includes(reference)))
        .filter((group) => truth.defaultsIn(group, best!.set).length === 0);
      expect(answer.open).toEqual(best && open.map(({ id }) => id));
      expect(answer.hidden ?? []).toEqual(
        truth.groups.filter(({ offer }) => !isTrue(offer.when, held)).map(({ id }) => id),
      );
      const layers = truth.product.layers!.filter(({ when }) => isTrue(when, best?.set ?? held));
      expect(answer.layers).toEqual(layers.map(({ image }) => ({ image })));
    }));

  it('explains with enough, and nothing to spare', () =>
    eachCase(async ({ truth, configurators, cart, given }) => {
      const expectMinimal = ({ selections, declined = [], reasons }, follows) => {
        const keys = reasons.map(keyOf);
        expect(follows({ selections, declined }, keys)).toBe(true);
        expect([
          ...selections.filter(
            (each) =>
              !cart.selections.includes(each) || follows({ selections: without(selections, each), declined }),
          ),
          ...declined.filter(
            (each) =>
              !cart.declined.includes(each) || follows({ selections, declined: without(declined, each) }),
          ),
          ...keys.filter((key) => follows({ selections, declined }, without(keys, key))),
        ]).toEqual([]);
      };
      const { conflict } = await evaluation(configurators[engine], given);
      if (conflict) expectMinimal(conflict, (blamed, keys) => truth.completing(blamed, keys).length === 0);
      for (const option of truth.options) {
        const explanation = await configurators[engine].explain(given, option);
        expect(explanation.state).toBe(truth.stateIn(cart, option));
        if (explanation.state === 'implied')
          expectMinimal(explanation, (blamed, keys) =>
            truth.completing(blamed, keys).every((set) => set.includes(option)),
          );
        if (explanation.state === 'blocked' || explanation.state === 'unavailable')
          expectMinimal(
            explanation,
            (blamed, keys) => truth.completing(truth.clicking(blamed, option), keys).length === 0,
          );
        if (explanation.state === 'unavailable' && truth.withheld.has(option))
          expect(explanation.reasons).toMatchObject([{ kind: truth.withheld.get(option), option }]);
      }
    }));

  it('repairs with the fewest changes, and on a tie ends refusals', () =>
    eachCase(async ({ truth, configurators, cart, given }) => {
      if (cart.declined.length === 0) return;
      const refused = cart.declined.filter((option) => !cart.selections.includes(option));
      const order = [...refused, ...cart.selections];
      const cost = (changes: string[], each: number) =>
        changes.reduce((sum, option) => sum + each + 2 ** order.indexOf(option), 0);
      for (const keep of [undefined, ...truth.options]) {
        const wanted = [...new Set(keep ? [...cart.selections, keep] : cart.selections)];
        const [best] = truth
          .completions(keep ? [keep] : [])
          .map((set) => ({
            selections: wanted.filter((option) => set.includes(option)),
            dropped: wanted.filter((option) => !set.includes(option)),
            declined: refused.filter((option) => !set.includes(option)),
            undeclined: refused.filter((option) => set.includes(option)),
          }))
          .map((repair) => ({ repair, cost: cost(repair.dropped, 10_100) + cost(repair.undeclined, 10_000) }))
          .sort((one, other) => one.cost - other.cost);
        expect(await configurators[engine].repair(given, { keep })).toEqual(best?.repair);
      }
    }));
});

it('counts, and gives the total, from and both deltas of every option', () =>
  eachCase(async ({ truth, configurators: { circuit }, cart, given, length, suggestedLength }) => {
    expect(await circuit.count(given)).toBe(BigInt(truth.completing(cart).length));
    const from = (of: Cart) => Math.min(...truth.completing(of).map((set) => truth.total(set, length, true)));
    const suggested = (of: Cart) => truth.ranked(of, suggestedLength)[0]?.total ?? Infinity;
    const known = (amount: number) => (Number.isFinite(amount) ? amount : undefined);
    const { price, options } = await evaluation(circuit, given, true);
    const held = truth.options.filter((option) => isHeld(options[option]!.state));
    expect([price!.total, price!.from]).toEqual([truth.total(held, length, false), known(from(cart))]);
    expect(Object.values(options).map(({ priceDelta, totalDelta }) => [priceDelta, totalDelta])).toEqual(
      truth.options.map((option) => {
        const clicked = truth.clicking(cart, option);
        const isAvailable = options[option]!.state === 'available';
        return [
          known(from(clicked) - from(cart)),
          isAvailable ? known(suggested(clicked) - suggested(cart)) : undefined,
        ];
      }),
    );
    if (price!.from === undefined) return;
    expect((await circuit.complete(given, 'cheapest')).price!.total).toBe(price!.from);
    expect((await circuit.complete(given, 'defaults')).price!.total).toBe(suggested(cart));
  }));

it('suggests the same on a new replica, and whatever the order of the clicks', () =>
  eachCase(async ({ configurators, replica, given }) => {
    if (given.selections.length < 2) return;
    const reversed = {
      ...given,
      selections: given.selections.toReversed(),
      declined: given.declined!.toReversed(),
    };
    const [one, other] = [
      await evaluation(configurators.circuit, given, true),
      await evaluation(replica('circuit'), reversed, true),
    ];
    expect([other.suggestion, other.options]).toEqual([one.suggestion, one.options]);
  }));
