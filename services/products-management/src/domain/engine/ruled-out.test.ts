import { describe, expect, test } from '@jest/globals';
import {
  type Claim,
  type Completion,
  type Explanation,
  type Prices,
  type Repair,
  State,
  type States,
  type Suggestion,
} from './index.js';
import { range } from './support/lists.js';
import { BruteForce, maskOf } from './testing/brute-force.js';
import { all, any, byCircuit, groupsOf, modelOf, not, REASONERS } from './testing/models.js';
import { Random, randomCosts, randomModel } from './testing/random-models.js';

const MODELS = Number(process.env.ENGINE_TEST_MODELS ?? 200);

const worlds = range(0, MODELS).map((seed) => {
  const model = randomModel(new Random(seed));
  return { seed, model, truth: new BruteForce(model) };
});

const without = (items: number[], item: number) => items.filter((other) => other !== item);
const lacking = (sets: number[], options: number[]) => sets.filter((set) => (set & maskOf(options)) === 0);
const has = (set: number, option: number) => (set & (1 << option)) !== 0;

/** The item whose keys are least, compared one after another. */
function least<Item>(items: Item[], keysOf: (item: Item) => number[]): Item | undefined {
  const keyed = items.map((item) => ({ item, keys: keysOf(item) }));
  keyed.sort((a, b) => a.keys.map((key, at) => key - b.keys[at]!).find((difference) => difference) ?? 0);
  return keyed[0]?.item;
}

/** A reasoner meets two lists of withheld options by turns, so that work kept for one would show in the other. */
function* cases(reasonerFor: typeof byCircuit) {
  for (const { seed, model, truth } of worlds) {
    const random = new Random(~seed);
    const reasoner = reasonerFor(model);
    const lists = [random.some(truth.options, 1), random.some(truth.options, 3)];
    const costs = randomCosts(random, truth.options.length, model.conditions.length);
    if (seed % 3 === 0) costs.options.fill(0);
    const brokenWhen = random.some([...model.conditions.keys()], 2);
    const wishes = { defaults: random.some(truth.options, 4), brokenWhen, costs };
    for (const [turn, most] of [2, 1, 0, 5].entries()) {
      const selections = random.some(truth.options, most);
      const ruledOut = { withheld: lists[turn % 2]!, declined: random.some(truth.options, 3) };
      const offered = lacking(truth.valid, ruledOut.withheld);
      const refusals = (given: number[]) => ruledOut.declined.filter((option) => !given.includes(option));
      const left = (given: number[], ended = given) =>
        truth.completions(given, lacking(offered, refusals([...selections, ...ended])));
      const afterChoosing = (option: number) => left(truth.choosing(selections, option));
      const completions = left(selections);
      const declined = refusals(selections);
      yield {
        seed,
        truth,
        random,
        reasoner,
        selections,
        ruledOut,
        declined,
        wishes,
        offered,
        completions,
        afterChoosing,
      };
    }
  }
}

describe.each(REASONERS)(
  'with withheld and declined options, %s agrees with brute force',
  (name, reasonerFor) => {
    test('on states', () => {
      for (const one of cases(reasonerFor)) {
        const { seed, selections, completions } = one;
        const stateOf = (option: number) => {
          if (selections.includes(option)) return State.Selected;
          if (!one.offered.some((set) => has(set, option))) return State.Unavailable;
          if (completions.length > 0 && completions.every((set) => has(set, option))) return State.Implied;
          return one.afterChoosing(option).length > 0 ? State.Available : State.Blocked;
        };
        const { consistent, options } = one.reasoner.states(selections, one.ruledOut) as States;
        expect([seed, consistent, ...options]).toEqual([
          seed,
          completions.length > 0,
          ...one.truth.options.map(stateOf),
        ]);
      }
    });

    test('on suggestions and completions, ties included', () => {
      for (const { seed, truth, reasoner, selections, ruledOut, wishes, ...one } of cases(reasonerFor)) {
        const { defaults, brokenWhen, costs } = wishes;
        const breaches = {
          options: costs.options.map(() => 0),
          conditions: costs.conditions.map((_, condition) => Number(brokenWhen.includes(condition))),
        };
        const optionsIn = (set?: number) =>
          set === undefined ? set : truth.options.filter((option) => has(set, option));
        const missing = (set: number) => defaults.filter((option) => !has(set, option)).length;
        const order = (set: number) => truth.options.map((option) => Number(!has(set, option)));
        const suggested = (sets: number[]) =>
          least(sets, (set) => [
            missing(set) + truth.costOf(set, breaches),
            optionsIn(set)!.length,
            truth.costOf(set, costs),
            ...order(set),
          ]);
        const costOf = (set?: number) => (set === undefined ? Infinity : truth.costOf(set, costs));

        const best = suggested(one.completions);
        const { options, cost, ifChosen } = reasoner.suggest(selections, wishes, ruledOut) as Suggestion;
        expect([seed, options, cost]).toEqual([seed, optionsIn(best), costOf(best)]);
        const clicked = truth.options.map((option) => costOf(suggested(one.afterChoosing(option))));
        expect([seed, ifChosen && [...ifChosen]]).toEqual([seed, name === 'circuit' ? clicked : undefined]);

        const plain = least(one.completions, (set) => [missing(set), optionsIn(set)!.length, ...order(set)]);
        expect([seed, reasoner.complete(selections, defaults, ruledOut)]).toEqual([seed, optionsIn(plain)]);
      }
    });

    test('on repairs, which end refusals first on a tie', () => {
      for (const { seed, truth, random, reasoner, selections, ruledOut, declined, offered } of cases(
        reasonerFor,
      )) {
        const keep = random.some(truth.options, 2);
        const forbid = random.some(truth.options, 1);
        const repairs = truth.completions(keep, lacking(offered, forbid)).map((set) => ({
          ended: declined.filter((option) => has(set, option)),
          dropped: selections.filter((option) => !has(set, option)),
        }));
        const best = least(repairs, ({ ended, dropped }) => [
          ended.length + dropped.length,
          dropped.length,
          maskOf(dropped.map((option) => selections.indexOf(option))),
          maskOf(ended.map((option) => declined.indexOf(option))),
        ]);
        const expected = best && [...best.ended, ...best.dropped];
        expect([
          seed,
          (reasoner.repair(selections, keep, forbid, ruledOut) as Repair | undefined)?.options,
        ]).toEqual([seed, expected]);
      }
    });

    test('on explanations, which are sufficient and minimal', () => {
      const blamed = new Set<string>();
      for (const { truth, random, reasoner, selections, ruledOut, declined } of cases(reasonerFor)) {
        const kind = random.pick(['inconsistent', 'blocked', 'implied'] as const);
        const option = random.pick(truth.options);
        const claim: Claim = kind === 'inconsistent' ? { kind } : { kind, option };
        const proves = (
          given: Pick<Explanation, 'selections' | 'declined' | 'withheld'>,
          among: number[],
        ) => {
          const refused = kind === 'blocked' ? without(given.declined, option) : given.declined;
          const present = kind === 'blocked' ? truth.choosing(given.selections, option) : given.selections;
          return truth
            .completions(present, lacking(among, [...refused, ...given.withheld]))
            .every((set) => kind === 'implied' && has(set, option));
        };
        const why = reasoner.explain(selections, claim, ruledOut) as Explanation | undefined;
        expect(why !== undefined).toBe(proves({ ...ruledOut, selections, declined }, truth.valid));
        if (!why) continue;
        expect(proves(why, truth.keeping(why))).toBe(true);
        for (const list of ['selections', 'declined', 'withheld'] as const) {
          const source = { ...ruledOut, selections }[list];
          const given = list === 'withheld' ? why : { ...why, withheld: ruledOut.withheld };
          expect(source.filter((member) => why[list].includes(member))).toEqual(why[list]);
          for (const member of why[list]) {
            blamed.add(list);
            expect(proves({ ...given, [list]: without(why[list], member) }, truth.valid)).toBe(false);
          }
        }
        for (const list of ['constraints', 'minimums', 'maximums'] as const) {
          for (const rule of why[list]) {
            expect(proves(why, truth.keeping({ ...why, [list]: without(why[list], rule) }))).toBe(false);
          }
        }
      }
      expect(blamed.size).toBe(3);
    });

    test('on a tie among more options than a double has bits', () => {
      const differ = (first: number) => all(any(first, first + 2), not(all(first, first + 2)));
      const model = modelOf(
        groupsOf(120, { size: 2, min: 1, max: 1 }),
        range(0, 119).map((group) => differ(2 * group)),
      );
      const clashes = range(0, 119).map((group) => not(all(2 * group, 2 * group + 2)));
      const alternating = range(0, 120).map((group) => 2 * group + (group % 2));
      expect(reasonerFor(model).complete([], [])).toEqual(alternating);
      expect(reasonerFor({ ...model, constraints: clashes }).complete([], [])).toEqual(alternating);
    });

    test('on a cent among amounts near 2^53', () => {
      const costs = {
        options: Float64Array.of(2 ** 51 + 1, 2 ** 51, 0, -(2 ** 51)),
        conditions: new Float64Array(0),
      };
      const reasoner = reasonerFor(modelOf([{ size: 2, min: 1, max: 1 }, ...groupsOf(2)], [any(not(3), 2)]));
      const suggestion = reasoner.suggest([], { defaults: [2], brokenWhen: [], costs });
      expect(suggestion).toMatchObject({ options: [1, 2], cost: 2 ** 51 });
    });
  },
);

test('with withheld and declined options, counts and prices agree with brute force', () => {
  for (const { seed, truth, reasoner, selections, ruledOut, completions, ...one } of cases(byCircuit)) {
    const { costs } = one.wishes;
    const lowest = (sets: number[]) => Math.min(...sets.map((set) => truth.costOf(set, costs)));
    expect([seed, reasoner.count(selections, ruledOut)]).toEqual([seed, BigInt(completions.length)]);
    const { cheapest, ifChosen } = reasoner.prices(selections, costs, ruledOut) as Prices;
    const clicked = truth.options.map((option) => lowest(one.afterChoosing(option)));
    expect([seed, cheapest, ...ifChosen]).toEqual([seed, lowest(completions), ...clicked]);
    const found = (reasoner.cheapest(selections, costs, ruledOut) as Completion | undefined)?.options;
    expect(lowest(completions.filter((set) => found && set === maskOf(found)))).toBe(cheapest);
  }
});
