/** One set of amounts, put on the network's values. A portion or a bill costs the least that it can. */
import { boxesOf } from '../arithmetic/regions.js';
import type { Range } from '../model.js';
import type { Network, Portion } from '../network/network.js';
import type { Costs, Filling } from '../reasoner.js';
import { Billing } from './billing.js';
import { Narrowing } from './narrowing.js';

/** What a question changes of the costs, by value: amounts to add. */
export interface Extras {
  readonly amounts: readonly (readonly [value: number, amount: number])[];
  readonly exact: boolean;
}

const NO_EXTRAS: Extras = { amounts: [], exact: true };

export class ValueCosts {
  /** By value, whatever is given. */
  readonly base: Float64Array;
  /** For the tariffs that depend on inputs. */
  private readonly billings: Billing[] = [];

  constructor(
    private readonly network: Network,
    private readonly costs: Costs,
  ) {
    const base = (this.base = new Float64Array(network.firstValue[network.visibleVariables]!));
    network.valueOfOption.forEach((value, option) => (base[value] = costs.options[option]!));
    network.valueOfCondition.forEach((value, condition) => (base[value] = costs.conditions[condition]!));
    for (const [option, portions] of network.numbers.portions) {
      // The option's own value has paid for one plain unit.
      for (const each of portions)
        base[each.value] = this.costOf(option, each, each.units) - costs.options[option]!;
    }
    for (const tariff of network.numbers.tariffs) {
      const billing = new Billing(tariff, costs.charges ?? []);
      if (tariff.inputs.length > 0) this.billings.push(billing);
      else
        for (const [{ value }, { cost }] of billing.billed(new Narrowing(network, {})).bills)
          base[value]! += cost;
    }
  }

  extras(narrowing: Narrowing): Extras {
    if (narrowing.units.size === 0 && this.billings.length === 0) return NO_EXTRAS;
    const amounts: [number, number][] = [];
    for (const [option, units] of narrowing.units) {
      for (const each of narrowing.portionsOf(option)) {
        amounts.push([
          each.value,
          this.costOf(option, each, [units, units]) - this.costOf(option, each, each.units),
        ]);
      }
    }
    const billed = this.billings.map((billing) => billing.billed(narrowing));
    for (const { bills } of billed) for (const [{ value }, { cost }] of bills) amounts.push([value, cost]);
    return { amounts, exact: billed.every(({ exact }) => exact) };
  }

  /** The cheapest numbers in the portions and regions of a solution. */
  filling(narrowing: Narrowing, options: readonly number[], has: (value: number) => boolean): Filling {
    const { numbers } = this.network;
    const quantities = new Map<number, number>();
    for (const option of options.filter((each) => numbers.quantities.has(each))) {
      const portion = narrowing.portionsOf(option).find(({ value }) => has(value))!;
      quantities.set(option, narrowing.unitsOf(option, portion)[this.unitCost(option, portion) < 0 ? 1 : 0]);
    }
    const inputs = new Map([...narrowing.defaults, ...narrowing.steps]);
    const take = (owners: readonly number[], point: readonly Range[]): void =>
      owners.forEach((input, place) => inputs.set(input, point[place]![0]));
    const points = this.billings.flatMap((billing) => {
      const due = [...billing.billed(narrowing).bills].filter(([{ value }]) => has(value));
      const [, least] = due.find(([{ items }]) => items.length > 0) ?? due[0] ?? [];
      return least ? { ...billing.tariff, point: least.point } : [];
    });
    for (const { inputs: owners, point } of points) take(owners, point);
    for (const space of numbers.spaces) {
      const region = space.regions.find((_, index) => has(narrowing.valueOf(space, index)))!;
      const priced = points.filter((each) => each.space === space).flatMap((each) => each.inputs);
      const cuts = narrowing
        .preferredCuts(space, region)
        .map((step, place) =>
          priced.includes(space.inputs[place]!) ? inputs.get(space.inputs[place]!) : step,
        );
      take(space.inputs, boxesOf(region, cuts, 1)[0]!);
    }
    return { quantities, inputs: new Map([...inputs].filter(([, step]) => step >= 0)) };
  }

  private unitCost(option: number, { rate }: Portion): number {
    return this.costs.rates?.get(option)?.[rate] ?? this.costs.options[option]!;
  }

  private costOf(option: number, portion: Portion, [fewest, most]: Range): number {
    const unit = this.unitCost(option, portion);
    return unit * (unit < 0 ? most : fewest);
  }
}
