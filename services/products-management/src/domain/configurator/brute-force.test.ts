import type { Conflict } from '@configurator/contracts';
import { describe, expect, it } from '@jest/globals';
import type { Configurator } from './configurator.js';
import { BruteForce, keyOf } from './testing/brute-force.js';
import { choices, evaluation, configuratorOf } from './testing/configurators.js';
import { Dice, randomCatalog } from './testing/random-catalog.js';
import { analyse } from '../analysis/analysis.js';

const SEEDS = Number(process.env.GUIDANCE_SEEDS ?? 60);

const worlds = Array.from({ length: SEEDS }, (_, seed) => {
  const dice = new Dice(seed);
  const file = randomCatalog(dice);
  const truth = new BruteForce(file);
  const fitting = truth.valid.length > 0 ? dice.pick(truth.valid) : [];
  // Nothing, something that fits, anything, and something with a repeat and perhaps an option that is not offered.
  const stray = dice.some(['constructor:gone', 'b:y', 'no:such'], 1);
  const odd = [...dice.some(fitting, 2), ...stray, ...fitting.slice(0, 1)];
  const configurators = { circuit: configuratorOf(file), search: configuratorOf(file, 'search') };
  return {
    seed,
    configurators,
    truth,
    carts: [[], dice.some(fitting, 3, 1), dice.some(truth.options, 4, 2), odd],
  };
});

const without = <Item>(items: readonly Item[], left: Item) => items.filter((item) => item !== left);
const least = (numbers: number[]) => (numbers.length > 0 ? Math.min(...numbers) : undefined);

async function eachCart(
  engine: 'circuit' | 'search',
  check: (configurator: Configurator, truth: BruteForce, cart: string[]) => Promise<void>,
) {
  for (const { seed, configurators, truth, carts } of worlds) {
    for (const cart of carts)
      await check(configurators[engine], truth, cart).catch((cause: Error) => {
        throw new Error(`Seed ${seed}, selections ${cart.join(' ')}: ${cause.message}`, { cause });
      });
  }
}

/** `follows` says whether the claim holds of some selections, under some demands or else all of them. */
function expectMinimal(
  conflict: Conflict,
  cart: string[],
  follows: (chosen: string[], keys?: string[]) => boolean,
) {
  const { selections, reasons, message } = conflict;
  const keys = reasons.map(keyOf);
  expect(cart).toEqual(expect.arrayContaining(selections));
  expect(follows(selections, keys)).toBe(true);
  expect(selections.filter((each) => follows(without(selections, each)))).toEqual([]);
  // An option that is not offered is in no set of the product's options, so that reason needs no demand.
  const needless = keys.filter(
    (key) => !key.startsWith('notOffered') && follows(selections, without(keys, key)),
  );
  expect(needless).toEqual([]);
  expect(message).toMatch(/^\S.*\.$/);
}

it('draws catalogs with every state, and some that cannot be sold', () => {
  const states = worlds.flatMap(({ truth, carts }) =>
    truth.options.map((option) => truth.state(carts[1]!, option)),
  );
  expect(new Set(states).size).toBe(5);
  const sellable = worlds.filter(({ truth }) => truth.valid.length > 0).length / SEEDS;
  expect(sellable).toBeGreaterThan(0.5);
  expect(sellable).toBeLessThan(1);
});

it('validates exactly the valid configurations, and prices them', () => {
  for (const { seed, configurators, truth } of worlds) {
    const accepted = truth.subsets.flatMap((set) => {
      const { valid, price } = configurators.search.validate(choices(set));
      return valid ? [[set, price?.total]] : [];
    });
    const list = truth.product.prices![0]!;
    expect([seed, accepted]).toEqual([
      seed,
      truth.valid.map((set) => [set, truth.price(list, set, undefined)]),
    ]);
  }
});

describe.each(['circuit', 'search'] as const)('the %s', (engine) => {
  it('gives each state, enabled and complete', () =>
    eachCart(engine, async (configurator, truth, cart) => {
      const held = truth.options.filter((option) =>
        ['selected', 'implied'].includes(truth.state(cart, option)),
      );
      const options = truth.groups
        .flatMap((group) => group.options)
        .map(({ reference, requires = [] }) => {
          const enabled = requires.every(({ anyOf }) => anyOf.some((each) => held.includes(each)));
          return [reference, { state: truth.state(cart, reference), enabled }];
        });
      const completions = truth.completions(cart);
      expect(await evaluation(configurator, choices(cart))).toMatchObject({
        consistent: completions.length > 0,
        complete: completions.some((set) => set.length === held.length),
        options: Object.fromEntries(options),
        undecided: undefined,
      });
    }));

  it('explains with enough, and nothing to spare', () =>
    eachCart(engine, async (configurator, truth, cart) => {
      const { consistent, conflict } = await evaluation(configurator, choices(cart));
      expect(conflict === undefined).toBe(consistent);
      if (conflict && (truth.valid.length > 0 || conflict.reasons[0]?.kind !== 'notOffered'))
        expectMinimal(conflict, cart, (chosen, keys) => truth.completions(chosen, keys).length === 0);
      for (const option of truth.options) {
        const explanation = await configurator.explain(choices(cart), option);
        expect(explanation.state).toBe(truth.state(cart, option));
        if (explanation.state === 'implied')
          expectMinimal(explanation, cart, (chosen, keys) =>
            truth.completions(chosen, keys).every((set) => set.includes(option)),
          );
        else if (['blocked', 'unavailable'].includes(explanation.state))
          expectMinimal(
            explanation,
            cart,
            (chosen, keys) => truth.completions(truth.choosing(chosen, option), keys).length === 0,
          );
      }
    }));

  it('repairs by dropping the fewest, and of those the older', () =>
    eachCart(engine, async (configurator, truth, cart) => {
      for (const option of [undefined, ...truth.options]) {
        const wanted = [...new Set(option ? [...cart, option] : cart)];
        const weight = (dropped: string[]) =>
          dropped.reduce((sum, each) => sum + 1000 + 2 ** wanted.indexOf(each), 0);
        const [dropped] = truth
          .completions(option ? [option] : [])
          .map((set) => wanted.filter((each) => !set.includes(each)))
          .sort((one, other) => weight(one) - weight(other));
        expect(await configurator.repair(choices(cart), { keep: option })).toEqual(
          dropped && { dropped, selections: wanted.filter((each) => !dropped.includes(each)) },
        );
      }
    }));

  it('grants the most wishes that fit, and of those the earlier', () =>
    eachCart(engine, async (configurator, truth, cart) => {
      const wishes = truth.options.filter((option) => !cart.includes(option));
      const worth = (granted: string[]) =>
        granted.reduce((sum, each) => sum + 2 + 2 ** -(wishes.indexOf(each) + 1), 0);
      const [best] = truth
        .completions(cart)
        .map((set) => wishes.filter((each) => set.includes(each)))
        .sort((one, other) => worth(other) - worth(one));
      if (best) expect(await configurator.fitting(choices(cart), wishes)).toEqual(best);
    }));

  it('completes with the most defaults, and then the fewest options', () =>
    eachCart(engine, async (configurator, truth, cart) => {
      const defaults = truth.groups.flatMap(({ options }) => options.filter(({ isDefault }) => isDefault));
      const cost = (set: readonly string[]) =>
        set.length - 100 * defaults.filter(({ reference }) => set.includes(reference)).length;
      const completions = truth.completions(cart);
      const completing = configurator.complete(choices(cart), 'defaults');
      if (completions.length === 0)
        return expect(completing).rejects.toMatchObject({ details: { conflict: {} } });
      const { selections } = await completing;
      expect(completions.map((set) => set.toSorted())).toContainEqual(selections.toSorted());
      expect(cost(selections)).toBe(least(completions.map(cost)));
    }));

  it('finds the dead and core options', async () => {
    for (const { seed, configurators, truth } of worlds) {
      const analysis = await analyse(configurators[engine], () => true);
      const having = (state: string) => truth.options.filter((option) => truth.state([], option) === state);
      const sellable = truth.valid.length > 0;
      const count = engine === 'circuit' || !sellable ? String(truth.valid.length) : undefined;
      const dead = having('unavailable');
      expect({ seed, ...analysis }).toMatchObject({
        seed,
        engine,
        sellable,
        count,
        dead,
        core: having('implied'),
      });
      expect(Object.keys(analysis.why)).toEqual(sellable ? dead : []);
      expect(analysis.reasons.length === 0).toBe(sellable);
    }
  });
});

it('counts the completions', () =>
  eachCart('circuit', async (configurator, truth, cart) => {
    expect(await configurator.count(choices(cart))).toBe(BigInt(truth.completions(cart).length));
  }));

it('gives the total, from, each priceDelta and the cheapest completion', () =>
  eachCart('circuit', async (configurator, truth, cart) => {
    for (const [list, length] of [
      [truth.product.prices![0]!, undefined],
      [truth.product.prices![1]!, 3],
    ] as const) {
      const given = choices(cart, { currency: list.currency, inputs: length ? { length } : {} });
      const cheapest = (chosen: string[]) =>
        least(truth.completions(chosen).map((set) => truth.price(list, set, length)));
      const { price, options } = await evaluation(configurator, given);
      const held = truth.options.filter((option) => ['selected', 'implied'].includes(options[option]!.state));
      const from = cheapest(cart);
      expect(price).toMatchObject({ currency: list.currency, total: truth.price(list, held, length), from });
      expect(price!.lines.reduce((sum, { amount }) => sum + amount, 0)).toBe(price!.total);
      const deltas = truth.options
        .map((option) => cheapest(truth.choosing(cart, option)))
        .map((after) => (after === undefined || from === undefined ? undefined : after - from));
      expect(truth.options.map((option) => options[option]!.priceDelta)).toEqual(deltas);
      if (from === undefined) continue;
      const completion = await configurator.complete(given, 'cheapest');
      expect(truth.completions(cart).map((set) => set.toSorted())).toContainEqual(
        completion.selections.toSorted(),
      );
      expect([completion.price!.total, truth.price(list, completion.selections, length)]).toEqual([
        from,
        from,
      ]);
    }
  }));
