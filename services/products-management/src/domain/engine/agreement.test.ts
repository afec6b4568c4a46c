import { describe, expect, test } from '@jest/globals';
import {
  type Claim,
  type Completion,
  type Explanation,
  type Model,
  type Prices,
  type Reasoner,
  type Repair,
  type States,
} from './index.js';
import { range } from './support/lists.js';
import { BruteForce, maskOf } from './testing/brute-force.js';
import { byCircuit, REASONERS } from './testing/models.js';
import { Random, randomCosts, randomModel } from './testing/random-models.js';

const MODELS = Number(process.env.ENGINE_TEST_MODELS ?? 300);

const worlds = range(0, MODELS).map((seed) => {
  const model = randomModel(new Random(seed));
  return { seed, model, truth: new BruteForce(model) };
});

interface Case {
  model: Model;
  truth: BruteForce;
  reasoner: Reasoner;
  selections: number[];
  random: Random;
}

/** One reasoner answers several questions, so that anything left over from one shows in the next. */
function forEachCase(reasonerFor: (model: Model) => Reasoner, check: (one: Case) => void) {
  for (const { seed, model, truth } of worlds) {
    const random = new Random(~seed);
    const reasoner = reasonerFor(model);
    for (const most of [2, 4, 0, 7]) {
      const selections = random.some(truth.options, most);
      try {
        check({ model, truth, reasoner, selections, random });
      } catch (cause) {
        throw new Error(`Seed ${seed}, selections [${selections.join()}]`, { cause });
      }
    }
  }
}

const without = (items: number[], item: number) => items.filter((other) => other !== item);

describe.each(REASONERS)('%s agrees with brute force', (_, reasonerFor) => {
  test('on states', () => {
    const seen = new Set<number>();
    forEachCase(reasonerFor, ({ truth, reasoner, selections }) => {
      const { consistent, options } = reasoner.states(selections) as States;
      expect(consistent).toBe(truth.completions(selections).length > 0);
      expect([...options]).toEqual(truth.options.map((option) => truth.stateOf(selections, option)));
      for (const state of options) seen.add(state);
    });
    expect(seen.size).toBe(5);
  });

  test('on completions with the most defaults and then the fewest options', () => {
    forEachCase(reasonerFor, ({ truth, reasoner, selections, random }) => {
      const defaults = random.some(truth.options, 5);
      const size = (set: number, among: number[]) => among.filter((option) => set & (1 << option)).length;
      const merit = (set: number) => 100 * size(set, defaults) - size(set, truth.options);
      const completions = truth.completions(selections);
      const best = Math.max(...completions.map(merit));
      const found = reasoner.complete(selections, defaults) as number[] | undefined;
      if (completions.length === 0) expect(found).toBeUndefined();
      else expect(completions.filter((set) => merit(set) === best)).toContain(maskOf(found!));
    });
  });

  test('on smallest repairs, where the older go on a tie', () => {
    forEachCase(reasonerFor, ({ truth, reasoner, selections, random }) => {
      const keep = random.some(truth.options, 2);
      const forbid = random.some(truth.options, 1);
      const loss = (dropped: number[]) =>
        dropped.reduce((sum, option) => sum + 1000 + 2 ** selections.indexOf(option), 0);
      const [best] = truth
        .completions(keep)
        .filter((set) => (set & maskOf(forbid)) === 0)
        .map((set) => selections.filter((option) => (set & (1 << option)) === 0))
        .sort((a, b) => loss(a) - loss(b));
      expect((reasoner.repair(selections, keep, forbid) as Repair | undefined)?.options).toEqual(best);
    });
  });

  test('on explanations, which are sufficient and minimal', () => {
    let explained = 0;
    forEachCase(reasonerFor, ({ truth, reasoner, selections, random }) => {
      const kind = random.pick(['inconsistent', 'blocked', 'implied'] as const);
      const option = random.pick(truth.options);
      const claim: Claim = kind === 'inconsistent' ? { kind } : { kind, option };
      const proves = (given: number[], among: number[]) =>
        truth
          .completions(kind === 'blocked' ? truth.choosing(given, option) : given, among)
          .every((set) => kind === 'implied' && set & (1 << option));
      const why = reasoner.explain(selections, claim) as Explanation | undefined;
      expect(why !== undefined).toBe(proves(selections, truth.valid));
      if (!why) return;
      explained++;
      expect(selections.filter((selection) => why.selections.includes(selection))).toEqual(why.selections);
      expect(proves(why.selections, truth.keeping(why))).toBe(true);
      for (const selection of why.selections)
        expect(proves(without(why.selections, selection), truth.valid)).toBe(false);
      for (const list of ['constraints', 'minimums', 'maximums'] as const) {
        for (const rule of why[list]) {
          expect(proves(why.selections, truth.keeping({ ...why, [list]: without(why[list], rule) }))).toBe(
            false,
          );
        }
      }
    });
    expect(explained).toBeGreaterThan(MODELS);
  });
});

describe('only the circuit', () => {
  test('counts', () => {
    forEachCase(byCircuit, ({ truth, reasoner, selections }) => {
      expect(reasoner.count(selections)).toBe(BigInt(truth.completions(selections).length));
    });
  });

  test('prices, with negative amounts and conditions', () => {
    forEachCase(byCircuit, ({ model, truth, reasoner, selections, random }) => {
      const costs = randomCosts(random, truth.options.length, model.conditions.length);
      const least = (given: number[]) =>
        Math.min(...truth.completions(given).map((set) => truth.costOf(set, costs)));
      for (const given of [selections, selections.slice(1)]) {
        const { cheapest, ifChosen } = reasoner.prices(given, costs) as Prices;
        expect(cheapest).toBe(least(given));
        expect([...ifChosen]).toEqual(truth.options.map((option) => least(truth.choosing(given, option))));
      }
      const found = (reasoner.cheapest(selections, costs) as Completion | undefined)?.options;
      expect(found ? truth.costOf(maskOf(found), costs) : Infinity).toBe(least(selections));
      if (!found) return;
      const tied = truth
        .completions(selections)
        .filter((set) => truth.costOf(set, costs) === least(selections));
      expect(tied).toContain(maskOf(found));
      expect(found).toHaveLength(Math.min(...tied.map((set) => set.toString(2).replaceAll('0', '').length)));
    });
  });
});
