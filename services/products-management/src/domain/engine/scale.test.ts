import { describe, expect, test } from '@jest/globals';
import {
  ANY,
  compile,
  edgeCount,
  type Explanation,
  type Formula,
  NONE,
  type Prices,
  type Repair,
  SearchReasoner,
  State,
  type States,
} from './index.js';
import { range } from './support/lists.js';
import { optionsOfGroup } from './testing/brute-force.js';
import {
  all,
  any,
  byCircuit,
  bySearch,
  compiled,
  groupsOf,
  modelOf,
  not,
  pigeonhole,
  REASONERS,
  UNLIMITED,
} from './testing/models.js';
import { Random, randomCosts } from './testing/random-models.js';

const choose = (n: number, k: number) =>
  range(0, k).reduce((ways, taken) => (ways * BigInt(n - taken)) / BigInt(taken + 1), 1n);
const edgesOf = (model: Parameters<typeof compiled>[0]) => edgeCount(compiled(model));

/** A clock that moves on by a millisecond whenever it is read. */
function ticking(milliseconds: number) {
  const budget = { milliseconds, bytes: Infinity, readings: 0, now: () => budget.readings++ };
  return budget;
}

describe('wide and deep models', () => {
  test.each([
    [30, 2, 4],
    [200, 0, 3],
    [50, 20, 25],
    [70, 3, 70],
    [700, 1, 700],
  ])('a group of %i with %i to %i chosen', (size, min, max) => {
    const model = modelOf([{ size, min, max }]);
    const ways = (fixed: number) =>
      range(Math.max(min, fixed), max + 1).reduce(
        (sum, chosen) => sum + choose(size - fixed, chosen - fixed),
        0n,
      );
    const reasoner = byCircuit(model);
    expect([reasoner.count([]), reasoner.count([0, size - 1])]).toEqual([ways(0), ways(2)]);
    expect(edgesOf(model)).toBeLessThan(size * 100);
  });

  test('a disjunction of conjunctions is not multiplied out', () => {
    const model = modelOf(groupsOf(200), [
      any(...range(0, 100).map((pair) => all(2 * pair, not(2 * pair + 1)))),
    ]);
    expect(byCircuit(model).count([])).toBe(4n ** 100n - 3n ** 100n);
    expect(edgesOf(model)).toBeLessThan(10_000);
  });

  test('a formula nested 64 deep', () => {
    const formula = range(1, 65).reduce<Formula>(
      (inner, level) => (level % 2 ? any(level, inner) : all(level, inner)),
      0,
    );
    const ways = range(1, 65).reduce((inner, level) => (level % 2 ? inner + 2n ** BigInt(level) : inner), 1n);
    expect(byCircuit(modelOf(groupsOf(65), [formula])).count([])).toBe(ways);
  });

  test('a chain of 12,000 requirements', () => {
    const model = modelOf(
      groupsOf(12_000),
      range(1, 12_000).map((option) => any(not(option), option - 1)),
    );
    const reasoner = byCircuit(model);
    expect([reasoner.count([]), reasoner.count([8_999])]).toEqual([12_001n, 3_001n]);
    expect(reasoner.complete([11_999], [])).toHaveLength(12_000);
    expect((reasoner.explain([40], { kind: 'implied', option: 0 }) as Explanation).constraints).toEqual(
      range(0, 40),
    );
  });

  test('a huge group with a rule for each option', () => {
    const rules = range(0, 1_000).map((option) =>
      any(not(option), 1_000 + option, 1_000 + ((option + 1) % 1_000)),
    );
    const reasoner = byCircuit(modelOf(groupsOf(2, { size: 1_000, min: 1, max: 1 }), rules));
    expect([reasoner.count([]), reasoner.count([1_500])]).toEqual([2_000n, 2n]);
  });

  test.each(REASONERS)('%s: a table whose wildcards defeat a diagram', (_, reasonerFor) => {
    // Row r asks for the same choice in columns r and r + 16, so a diagram has to remember 16 choices.
    const rows = range(0, 16).flatMap((row) =>
      range(0, 2).map((choice) =>
        range(0, 32).map((column) => (column % 16 === row ? 2 * column + choice : ANY)),
      ),
    );
    const table = {
      kind: 'allow',
      groups: range(0, 32),
      cells: Int32Array.from(rows.flat()),
      lists: [],
    } as const;
    const model = modelOf(groupsOf(32, { size: 2, min: 1, max: 1 }), [table]);
    const mismatches = range(0, 15).flatMap((column) => [2 * column, 2 * (column + 16) + 1]);
    expect(compiled(model).network.diagrams).toEqual([]);
    expect((reasonerFor(model).states([...mismatches, 30]) as States).options[62]).toBe(State.Implied);
  });

  test.each(REASONERS)('%s: ties among hundreds of selections go against the older', (_, reasonerFor) => {
    const clashes = range(1, 300).map((option) => not(all(option - 1, option)));
    const reasoner = reasonerFor(modelOf(groupsOf(300), clashes));
    const selections = range(0, 300);
    expect((reasoner.repair(selections, []) as Repair).options).toEqual(
      selections.filter((option) => option % 2 === 0),
    );
    expect((reasoner.repair(selections.toReversed(), []) as Repair).options).toEqual(
      selections.filter((option) => option % 2 === 1).reverse(),
    );
  });
});

describe('circuit and search agree beyond the reach of brute force', () => {
  test.each(range(0, 6))('random rules over 40 groups, seed %i', (seed) => {
    const random = new Random(seed);
    const literal = () => (random.below(4) > 0 ? not(random.below(120)) : random.below(120));
    const groups = range(0, 40).map(() => ({ size: 3, min: 1, max: 1 + Number(random.below(8) === 0) }));
    const rules = range(0, 240).map(() =>
      any(not(random.below(120)), literal(), ...(random.below(3) ? [] : [literal()])),
    );
    const [circuit, search] = [byCircuit(modelOf(groups, rules)), bySearch(modelOf(groups, rules))];
    for (const most of [0, 2, 4, 30]) {
      const selections = random.some(range(0, 120), most);
      expect(search.states(selections)).toEqual(circuit.states(selections));
      expect(search.repair(selections, [])).toEqual(circuit.repair(selections, []));
      expect(search.complete(selections, [])?.length).toBe(circuit.complete(selections, [])?.length);
    }
  });

  test.each(range(0, 12))('groups whose leaves and rows fill several words, seed %i', (seed) => {
    const random = new Random(seed);
    const groups = range(0, 8).map(() => ({
      size: random.pick([1, 5, 31, 32, 33, 70]),
      min: random.below(2),
      max: 1,
    }));
    const optionsOf = (group: number) => optionsOfGroup(groups, group);
    const options = range(0, 8).flatMap(optionsOf);
    // Each option of a group goes with a few of another's, or with all.
    const tables = range(1, 7).map((group) => {
      const other = random.below(group);
      const rows = [NONE, ...optionsOf(group)].flatMap((option) =>
        random.below(6) === 0
          ? [option, ANY]
          : random.some([NONE, ...optionsOf(other)], 4).flatMap((each) => [option, each]),
      );
      return { kind: 'allow', groups: [group, other], cells: Int32Array.from(rows), lists: [] } as const;
    });
    const [circuit, search] = [byCircuit(modelOf(groups, tables)), bySearch(modelOf(groups, tables))];
    const costs = randomCosts(random, options.length, 0);
    const withheld = random.some(options, 20);
    let selections: number[] = [];
    for (const group of range(0, 8)) {
      const ruledOut = { withheld, declined: random.some(options, 6) };
      const states = circuit.states(selections, ruledOut) as States;
      expect(search.states(selections, ruledOut)).toEqual(states);

      const choosing = (option: number) => [...selections, option];
      const ifChosen = (circuit.prices(selections, costs, ruledOut) as Prices).ifChosen.slice();
      for (const option of optionsOf(group))
        expect(ifChosen[option]).toBe((circuit.prices(choosing(option), costs, ruledOut) as Prices).cheapest);
      const without = circuit.count(selections, { withheld, declined: optionsOf(group) }) as bigint;
      expect(circuit.count(selections, { withheld })).toBe(
        optionsOf(group).reduce(
          (sum, option) => sum + (circuit.count(choosing(option), { withheld }) as bigint),
          without,
        ),
      );

      const available = optionsOf(group).filter((option) => states.options[option] === State.Available);
      if (available.length > 0) selections = choosing(random.pick(available));
    }
  });
});

describe('budgets', () => {
  test('compiling stops at the first reading of the clock past its time', () => {
    const budget = ticking(50);
    expect(compile(pigeonhole(25, 24), budget)).toEqual({ overBudget: 'time' });
    expect(budget.readings).toBe(52);
  });

  test('compiling stops at its memory', () => {
    expect(compile(pigeonhole(25, 25), { ...UNLIMITED, bytes: 2_000_000 })).toEqual({ overBudget: 'memory' });
    expect(compile(pigeonhole(6, 6), { ...UNLIMITED, bytes: 2_000_000 })).not.toHaveProperty('overBudget');
  });

  test('search says that it does not know, and can go on afterwards', () => {
    const reasoner = new SearchReasoner(pigeonhole(16, 15), ticking(30));
    expect(reasoner.states([])).toBe('unknown');
    expect(reasoner.repair([0], [])).toBe('unknown');
    expect(reasoner.complete([], [])).toBe('unknown');
    expect(reasoner.explain([], { kind: 'inconsistent' })).toBe('unknown');
    expect(reasoner.explain([0, 15], { kind: 'blocked', option: 30 })).toBe('unknown');
    expect((reasoner.states([0, 15]) as States).consistent).toBe(false);
  });

  test('search leaves undecided what it had no time for, and is right about the rest', () => {
    const { consistent, options } = new SearchReasoner(pigeonhole(25, 25), ticking(20)).states([0]) as States;
    expect(consistent).toBe(true);
    expect(options).toContain(State.Undecided);
    options.forEach((state, option) => {
      const truth = option === 0 ? State.Selected : option % 25 === 0 ? State.Blocked : State.Available;
      expect([truth, State.Undecided]).toContain(state);
    });
  });

  test('search proves a small pigeonhole unsellable, and refuses what needs a circuit', () => {
    const reasoner = bySearch(pigeonhole(7, 6));
    const costs = { options: new Float64Array(42), conditions: new Float64Array(0) };
    expect(reasoner.states([])).toEqual({
      consistent: false,
      options: new Uint8Array(42).fill(State.Unavailable),
    });
    expect([reasoner.count([]), reasoner.prices([], costs), reasoner.cheapest([], costs)]).toEqual(
      Array(3).fill('needs-circuit'),
    );
  });
});
