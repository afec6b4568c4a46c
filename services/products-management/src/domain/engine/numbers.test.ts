import { describe, expect, test } from '@jest/globals';
import { united } from './arithmetic/boxes.js';
import {
  type Claim,
  type Explanation,
  type Filling,
  type Given,
  type Prices,
  type Repair,
  State,
  type States,
  type Suggestion,
} from './index.js';
import { range } from './support/lists.js';
import { byCircuit, REASONERS } from './testing/models.js';
import { type Configuration, NumberBruteForce } from './testing/number-brute-force.js';
import { Random } from './testing/random-models.js';
import { randomNumberCosts, randomNumberModel } from './testing/random-number-models.js';

const MODELS = Number(process.env.ENGINE_TEST_MODELS ?? 120);

const worlds = range(0, MODELS).map((seed) => {
  const model = randomNumberModel(new Random(seed));
  return { seed, model, truth: new NumberBruteForce(model), circuit: byCircuit(model) };
});

function* casesOf(reasonerFor: typeof byCircuit) {
  for (const { seed, model, truth, circuit } of worlds) {
    const random = new Random(~seed);
    const reasoner = reasonerFor === byCircuit ? circuit : reasonerFor(model);
    const costs = randomNumberCosts(random, model, truth.options.length);
    for (const most of [1, 3, 0, 2]) {
      const quantities = random
        .some([...model.quantities!], most)
        .map(([of, [min, max]]): Given => ({ of, value: min + random.below(max - min + 1) }));
      const inputs = random
        .some([...model.inputs!.entries()], most)
        .map(([of, { steps }]): Given => ({ of, value: random.below(steps) }));
      const given = { quantities, inputs, declined: random.some(truth.options, most >> 1) };
      const selections = random.some(truth.options, most);
      yield { seed, model, truth, circuit, reasoner, random, costs, given, selections };
    }
  }
}

type Case = ReturnType<typeof casesOf> extends Generator<infer One> ? One : never;

function forEachCase(reasonerFor: typeof byCircuit, check: (one: Case) => void) {
  for (const one of casesOf(reasonerFor)) {
    try {
      check(one);
    } catch (cause) {
      throw new Error(`Seed ${one.seed}, ${JSON.stringify([one.selections, one.given])}`, { cause });
    }
  }
}

const but = (list: Given[], owners: number[]) => list.filter(({ of }) => !owners.includes(of));
const only = (list: Given[], owners: number[]) => list.filter(({ of }) => owners.includes(of));
const rangesOf = (values: number[]) =>
  united(values.filter((value) => value >= 0).map((value) => [value, value]));
const optionsOf = ({ units }: Configuration) => [...units.keys()].filter((option) => units[option]! > 0);
const least = (values: number[]) => values.reduce((one, other) => Math.min(one, other), Infinity) + 0;

/** Those with these options and numbers. An input that only prices name may be left out. */
function filledAs({ truth }: Case, among: Configuration[], options: number[], filling: Filling) {
  return among.filter(
    ({ units, steps }) =>
      units.every(
        (each, option) => each === (options.includes(option) ? (filling.quantities.get(option) ?? 1) : 0),
      ) &&
      steps.every((step, input) => {
        const filled = filling.inputs.get(input) ?? -1;
        return Math.max(step, -1) === filled || (!truth.ruled.includes(input) && Math.min(step, filled) < 0);
      }),
  );
}

describe.each(REASONERS)('with numbers, %s agrees with brute force', (_, reasonerFor) => {
  test('on states and allowed values', () => {
    let narrowed = 0;
    forEachCase(reasonerFor, ({ model, truth, reasoner, selections, given }) => {
      const completions = truth.completions(selections, given);
      const stateOf = (option: number) => {
        if (selections.includes(option)) return State.Selected;
        if (truth.completions([option], {}).length === 0) return State.Unavailable;
        if (completions.length > 0 && completions.every(({ units }) => units[option])) return State.Implied;
        return truth.completions(truth.choosing(selections, option), given).length > 0
          ? State.Available
          : State.Blocked;
      };
      const { consistent, options, allowed } = reasoner.states(selections, given) as States;
      expect([consistent, ...options]).toEqual([completions.length > 0, ...truth.options.map(stateOf)]);
      const held = [...model.quantities!.keys()].filter((option) => [0, 2].includes(options[option]!));
      const units = (option: number) =>
        truth
          .completions([...selections, option], { ...given, quantities: but(given.quantities, [option]) })
          .map((one) => one.units[option]!);
      const steps = (input: number) =>
        truth
          .completions(selections, { ...given, inputs: but(given.inputs, [input]) })
          .map((one) => one.steps[input]!);
      expect(allowed?.quantities ?? new Map()).toEqual(
        new Map(held.map((option) => [option, rangesOf(units(option))])),
      );
      expect(allowed?.inputs ?? new Map()).toEqual(
        new Map(truth.ruled.map((input) => [input, rangesOf(steps(input))])),
      );
      if (consistent && truth.ruled.some((input) => new Set(steps(input)).size < model.inputs![input]!.steps))
        narrowed++;
    });
    expect(narrowed).toBeGreaterThan(MODELS / 20);
  });

  test('on suggestions, which keep what they can of the inputs’ defaults', () => {
    forEachCase(reasonerFor, (one) => {
      const { model, circuit, truth, reasoner, selections, given, costs, random } = one;
      const open = truth.ruled.filter((input) => only(given.inputs, [input]).length === 0);
      const inputDefaults = random
        .some(open, 1)
        .map((of) => ({ of, value: random.below(model.inputs![of]!.steps) }));
      const rankOf = (each: Configuration) =>
        100 *
          Number(
            truth.completions([], { inputs: [...given.inputs, ...inputDefaults] }, [each]).length === 0,
          ) +
        optionsOf(each).length;
      const { exact } = circuit.prices(selections, costs, given) as Prices;
      const completions = truth.completions(selections, given);
      const fewest = least(completions.map(rankOf));
      const best = completions.filter((each) => rankOf(each) === fewest);
      const costsOf = (some: Configuration[]) => some.map((each) => truth.costOf(each, costs));
      const wishes = { defaults: [], brokenWhen: [], costs };
      const { options, cost, filling } = reasoner.suggest(selections, wishes, {
        ...given,
        inputDefaults,
      }) as Suggestion;
      expect(options === undefined).toBe(completions.length === 0);
      if (!options) return;
      expect(filledAs(one, best, options, filling!)).not.toEqual([]);
      if (exact)
        expect([cost + 0, least(costsOf(filledAs(one, best, options, filling!)))]).toEqual(
          Array(2).fill(least(costsOf(best))),
        );
    });
  });

  test('on smallest repairs, which would rather give up a number than a selection', () => {
    let reopened = 0;
    forEachCase(reasonerFor, ({ truth, reasoner, selections, given, random }) => {
      const keep = random.some(truth.options, 1);
      const inputs = only(given.inputs, truth.ruled).map((each, place) => ({ ...each, firm: place === 1 }));
      const { quantities } = given;
      const lossOf = (one: Configuration) => {
        const fails = (some: object) => truth.completions([], { inputs: [], ...some }, [one]).length === 0;
        const numbers = [
          ...quantities.filter((each) => fails({ quantities: [each] })),
          ...inputs.filter((each) => fails({ inputs: [each] })),
        ];
        if (numbers.some(({ firm }) => firm)) return Infinity;
        return 10 * numbers.length + 11 * selections.filter((option) => one.units[option] === 0).length;
      };
      const repair = reasoner.repair(selections, keep, [], { quantities, inputs }) as Repair | undefined;
      const loss =
        repair && 11 * repair.options.length + 10 * (repair.quantities.length + repair.inputs.length);
      expect(loss ?? Infinity).toBe(least(truth.completions(keep, {}).map(lossOf)));
      if (!repair) return;
      const left = { quantities: but(quantities, repair.quantities), inputs: but(inputs, repair.inputs) };
      const kept = selections.filter((option) => !repair.options.includes(option));
      expect(truth.completions([...kept, ...keep], left)).not.toEqual([]);
      reopened += repair.quantities.length + repair.inputs.length;
    });
    expect(reopened).toBeGreaterThan(MODELS / 20);
  });

  test('on explanations, which are sufficient and minimal', () => {
    let withNumbers = 0;
    forEachCase(reasonerFor, ({ truth, reasoner, selections, given: { quantities, inputs }, random }) => {
      const kind = random.pick(['inconsistent', 'blocked', 'implied'] as const);
      const option = random.pick(truth.options);
      const claim: Claim = kind === 'inconsistent' ? { kind } : { kind, option };
      const proves = (
        said: Pick<Explanation, 'selections' | 'quantities' | 'inputs'>,
        among: Configuration[],
      ) =>
        truth
          .completions(
            kind === 'blocked' ? truth.choosing(said.selections, option) : said.selections,
            { quantities: only(quantities, said.quantities), inputs: only(inputs, said.inputs) },
            among,
          )
          .every(({ units }) => kind === 'implied' && units[option]);
      const why = reasoner.explain(selections, claim, { quantities, inputs }) as Explanation | undefined;
      expect(why !== undefined).toBe(
        proves({ selections, quantities: truth.options, inputs: range(0, 4) }, truth.valid),
      );
      if (!why) return;
      withNumbers += why.quantities.length + why.inputs.length;
      expect(proves(why, truth.keeping(why))).toBe(true);
      const lessEach = (list: keyof Explanation) =>
        why[list].map((_, at) => ({ ...why, [list]: why[list].toSpliced(at, 1) }));
      for (const less of (['selections', 'quantities', 'inputs'] as const).flatMap(lessEach))
        expect(proves(less, truth.valid)).toBe(false);
      for (const less of (['constraints', 'minimums', 'maximums'] as const).flatMap(lessEach))
        expect(proves(why, truth.keeping(less))).toBe(false);
    });
    expect(withNumbers).toBeGreaterThan(MODELS / 40);
  });
});

describe('with numbers, only the circuit', () => {
  test('counts', () => {
    forEachCase(byCircuit, ({ truth, reasoner, selections, given }) => {
      const named = ({ units, steps }: Configuration) =>
        [units, truth.ruled.map((input) => steps[input])].join();
      expect(reasoner.count(selections, given)).toBe(
        BigInt(new Set(truth.completions(selections, given).map(named)).size),
      );
    });
  });

  test('prices exactly, or else says that it gives a lower bound', () => {
    let bounded = 0;
    forEachCase(byCircuit, ({ truth, reasoner, selections, given, costs }) => {
      const { cheapest, ifChosen, exact } = reasoner.prices(selections, costs, given) as Prices;
      const found = [cheapest, ...ifChosen].map((cost) => cost + 0);
      const right = [selections, ...truth.options.map((option) => truth.choosing(selections, option))].map(
        (chosen) => least(truth.completions(chosen, given).map((one) => truth.costOf(one, costs))),
      );
      expect(exact ? found : found.map((cost, index) => Math.max(cost, right[index]!))).toEqual(right);
      if (!exact) bounded++;
    });
    expect(bounded).toBeLessThan(MODELS / 20);
  });
});
