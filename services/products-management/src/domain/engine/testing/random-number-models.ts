import type { Charge, Costs, Formula, Group, Input, Model, Range, Term } from '../index.js';
import { productOf, range } from '../support/lists.js';
import { optionsOfGroup } from './brute-force.js';
import { type Random, randomCosts } from './random-models.js';

const MOST_CONFIGURATIONS = 3_000;
/** Too much for a sum in doubles. */
const HUGE = 10n ** 17n;

/** Small enough to list, with every term, comparison and kind of cost. */
export function randomNumberModel(random: Random): Model {
  const groups: Group[] = [];
  let count = 0;
  for (const wanted = 2 + random.below(5); count < wanted; count += groups.at(-1)!.size) {
    groups.push({
      size: random.pick([1, 2, 2, 3, 3, 6]),
      min: random.pick([0, 0, 1]),
      max: random.pick([1, 1, 1, 2]),
    });
  }
  const options = range(0, count);
  const quantityOf = (min: number): Range => [min, min + random.pick([0, 1, 2, 2, 6])];
  const shared = quantityOf(1);
  const quantities = new Map(
    random
      .some(options, 3)
      .map((option) => [option, random.below(2) ? shared : quantityOf(1 + random.below(2))]),
  );
  const plain = new Maker(random, groups, 0);
  const inputs = range(0, random.pick([0, 1, 1, 2, 2, 3, 4])).map((): Input => ({
    steps: random.pick([1, 2, 3, 5, 9]),
    required: random.below(3) > 0,
    when: random.below(4) === 0 ? random.pick(options) : undefined,
  }));
  const sizes = options.map((option) => quantities.get(option) ?? [1, 1]).map(([min, max]) => max - min + 2);
  if (productOf([...sizes, ...inputs.map(({ steps }) => steps + 1)]) > MOST_CONFIGURATIONS)
    return randomNumberModel(random);
  const maker = new Maker(random, groups, inputs.length);
  const conditions = range(0, random.below(3)).map(() => plain.formula(1));
  const rate = random.some([...conditions.keys()], 2);
  return {
    groups,
    constraints: range(0, random.below(4)).map(() => maker.formula(2)),
    conditions,
    quantities,
    inputs,
    rates: new Map(random.some(options, 4).map((option) => [option, random.below(2) ? rate : rate.slice(1)])),
    charges: range(0, random.below(4)).map(() => maker.charge()),
  };
}

export function randomNumberCosts(random: Random, model: Model, options: number): Costs {
  const amounts = (length: number): number[] => range(0, length).map(() => random.below(30) - 10);
  const cellsOf = (charge: Charge): number =>
    charge.kind === 'per' ? 1 : productOf(charge.upTo.map(({ length }) => length));
  return {
    ...randomCosts(random, options, model.conditions.length),
    rates: new Map([...model.rates!].map(([option, { length }]) => [option, amounts(2 ** length)])),
    charges: model.charges!.map((charge) => amounts(cellsOf(charge))),
  };
}

class Maker {
  constructor(
    private readonly random: Random,
    private readonly groups: readonly Group[],
    private readonly inputs: number,
  ) {}

  formula(depth: number): Formula {
    const { random } = this;
    const group = random.below(this.groups.length);
    const options = optionsOfGroup(this.groups, group);
    const kind = random.below(depth === 0 ? 7 : 11);
    if (kind === 0) return random.pick(options);
    if (kind === 1 && this.groups[group]!.max === 1) {
      const lists = options.map(() => random.some([0n, 1n, 2n, 3n], 4));
      return { kind: 'listed', item: this.property(), group, lists };
    }
    if (kind === 7) return { kind: 'not', part: this.formula(depth - 1) };
    if (kind > 7)
      return { kind: kind === 8 ? 'all' : 'any', parts: [this.formula(depth - 1), this.formula(depth - 1)] };
    const scale = random.below(12) === 0 ? HUGE : 1n;
    const [left, right] = [this.term(2), this.term(1)].map((side): Term => ({
      kind: 'times',
      parts: [side, scale],
    }));
    return {
      kind: 'compare',
      left: left!,
      is: random.pick(['<=', '<=', '<=', '=', '!='] as const),
      right: right!,
    };
  }

  charge(): Charge {
    const { random } = this;
    const when: Formula = random.below(3) === 0 ? { kind: 'all', parts: [] } : this.formula(1);
    if (random.below(3) > 0) return { when, kind: 'per', per: this.term(2), unit: random.pick([1n, 1n, 4n]) };
    const by = range(0, 1 + random.below(2)).map(() => this.term(1));
    return {
      when,
      kind: 'grid',
      by,
      upTo: by.map(() =>
        random.pick([
          [0n, 2n, 100n],
          [1n, 4n],
        ]),
      ),
    };
  }

  private term(depth: number): Term {
    const { random } = this;
    const kind = random.below(depth === 0 ? 7 : 14);
    if (kind === 0) return BigInt(random.below(12) - 2);
    if (kind < 3 && this.inputs > 0) return { kind: 'input', input: random.below(this.inputs) };
    if (kind < 4) return this.property();
    if (kind < 7) {
      const groups = random.some([...this.groups.keys()], 4);
      const options = groups.flatMap((group) => optionsOfGroup(this.groups, group));
      const weights = new Map(options.map((option) => [option, random.pick([1n, 1n, 1n, 3n, -2n])]));
      return { kind: 'sum', each: random.below(5) > 0 ? 'unit' : 'option', weights };
    }
    if (kind === 7) return { kind: 'ceil', part: this.term(depth - 1), unit: random.pick([2n, 3n]) };
    const parts = range(0, random.pick([2, 2, 2, 2, 2, 2, 3, 3, 1, 0])).map(() => this.term(depth - 1));
    return { kind: random.pick(['add', 'add', 'add', 'times', 'times', 'min', 'max'] as const), parts };
  }

  private property(): Term {
    const { random } = this;
    const group = random.below(this.groups.length);
    const { size, max } = this.groups[group]!;
    const values = range(0, size).map(() => random.pick([1n, 1n, 1n, 2n, 2n, 0n, 3n, 5n, 8n, undefined]));
    return max === 1 ? { kind: 'property', group, values } : 2n;
  }
}
