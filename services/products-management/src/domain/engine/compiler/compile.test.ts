import { expect, test } from '@jest/globals';
import { asEarlier, type Circuit, CircuitReasoner, compile, type Formula, type Model } from '../index.js';
import { range } from '../support/lists.js';
import { BruteForce } from '../testing/brute-force.js';
import {
  any,
  byCircuit,
  compiled,
  groupsOf,
  modelOf,
  not,
  pigeonhole,
  UNLIMITED,
} from '../testing/models.js';
import { Random, randomModel } from '../testing/random-models.js';
import { randomNumberModel } from '../testing/random-number-models.js';

const MODELS = Number(process.env.ENGINE_TEST_MODELS ?? 30);

/** The work of a compile, in readings of the clock. */
function effortOf(model: Model, earlier?: Circuit) {
  let readings = 0;
  const circuit = compile(
    model,
    { ...UNLIMITED, now: () => readings++ },
    earlier && asEarlier(earlier),
  ) as Circuit;
  return { readings, count: new CircuitReasoner(circuit, UNLIMITED).count([]) };
}

test('feature trees with equivalences, wide choices and cross rules agree with brute force', () => {
  const options = range(0, 11);
  for (const seed of range(0, MODELS)) {
    const random = new Random(seed);
    const literal = (option: number) => (random.below(3) === 0 ? not(option) : option);
    const tree = options.slice(1).flatMap((child) => {
      const parent = random.below(child);
      return [any(not(child), parent), any(child, not(parent))].slice(0, random.pick([0, 1, 1, 1, 2]));
    });
    const across = range(0, random.below(6)).map(() =>
      any(literal(random.pick(options)), ...random.some(options, random.pick([2, 2, 30])).map(literal)),
    );
    const model = modelOf(groupsOf(options.length), [...tree, ...across]);
    const [truth, reasoner] = [new BruteForce(model), byCircuit(model)];
    const counts = options.map((option) => Number(reasoner.count([option])));
    expect([seed, Number(reasoner.count([])), counts]).toEqual([
      seed,
      truth.valid.length,
      options.map((option) => truth.completions([option]).length),
    ]);
  }
});

test('rules that were multiplied out cost little more than what they say', () => {
  // Each says "0 or not this one", with all the earlier ones as needless excuses.
  const multiplied = range(1, 100).map((option) => any(0, not(option), ...range(1, option)));
  const plain = range(1, 100).map((option) => any(0, not(option)));
  const [one, other] = [multiplied, plain].map((rules) => compiled(modelOf(groupsOf(100), rules)));
  expect(one!.members.items).toHaveLength(other!.members.items.length);
});

test.each([
  ['rules', randomModel],
  ['numbers', randomNumberModel],
])('with %s, no earlier circuit changes an answer', (_, modelFrom) => {
  const answers = (circuit: Circuit) => {
    const reasoner = new CircuitReasoner(circuit, UNLIMITED);
    const clicks = [[], ...Array.from(circuit.network.valueOfOption.keys(), (option) => [option])];
    return clicks.map(
      (selections) => `${reasoner.count(selections)} ${reasoner.states(selections).options.join('')}`,
    );
  };
  let shared = 0;
  for (const seed of range(0, MODELS)) {
    const model = modelFrom(new Random(seed));
    const fresh = compiled(model);
    const relatives = [
      { ...model, constraints: model.constraints.slice(1) },
      { ...model, constraints: [...model.constraints, any(0, not(1))] },
      { ...model, groups: [...model.groups, { size: 3, min: 1, max: 2 }] },
      modelFrom(new Random(seed + 1)),
    ];
    for (const earlier of relatives.map(compiled)) {
      shared += [...fresh.pieces.keys()].filter((signature) => earlier.pieces.has(signature)).length;
      expect([seed, answers(compile(model, UNLIMITED, earlier) as Circuit)]).toEqual([seed, answers(fresh)]);
    }
  }
  expect(shared).toBeGreaterThan(MODELS / 2);
});

test('an edit that renumbers a hard piece does not compile it again, and an edit of it does', () => {
  const hard = pigeonhole(8, 8);
  const shifted = (formula: Formula): Formula => {
    if (typeof formula === 'number') return formula + 2;
    if (formula.kind === 'not') return not(shifted(formula.part));
    return formula.kind === 'all' ? { kind: 'all', parts: formula.parts.map(shifted) } : formula;
  };
  const rules = [any(0, 1), ...(hard.constraints as Formula[]).map(shifted)];
  const edited = modelOf([...groupsOf(2), ...hard.groups], rules);
  const [anew, reusing] = [effortOf(edited), effortOf(edited, compiled(hard))];
  expect([anew.count, reusing.count]).toEqual([3n * 40_320n, 3n * 40_320n]);
  expect(5 * reusing.readings).toBeLessThan(anew.readings);
  expect(effortOf({ ...edited, constraints: [...rules, not(2)] }, compiled(hard)).count).toBe(3n * 35_280n);
});
