/**
 * Cheapest completions. Parts are independent, so their least costs add up, and a part without a selection
 * keeps what was worked out for it when these costs were first seen.
 */
import { optionAt } from '../network/network.js';
import type { Costs, Options, Prices } from '../reasoner.js';
import { range } from '../support/lists.js';
import { type Circuit, partsOf, ruleOutRivals } from './circuit.js';
import type { CostSweep } from './cost-sweep.js';

interface Baseline {
  readonly leafCosts: Float64Array;
  readonly byPart: Float64Array;
  readonly total: number;
  /** By option: what choosing it adds to the total. */
  readonly extras: Float64Array;
}

export class Pricing {
  private readonly circuit: Circuit;
  private readonly baselines = new WeakMap<Costs, Baseline>();
  private readonly ifChosen: Float64Array;

  constructor(private readonly sweep: CostSweep) {
    this.circuit = sweep.circuit;
    this.ifChosen = new Float64Array(this.circuit.network.valueOfOption.length);
  }

  prices(selections: Options, costs: Costs): Prices {
    const { circuit, ifChosen } = this;
    if (!circuit.satisfiable) return { cheapest: Infinity, ifChosen: ifChosen.fill(Infinity) };
    const baseline = this.baselineFor(costs);
    this.setLeaves(baseline.leafCosts, selections);
    const swept = partsOf(circuit, selections).map((part) => ({
      part,
      least: this.sweep.up(part),
    }));
    const failing = swept.filter(({ least }) => least === Infinity);
    const finite = (least: number): number => (least === Infinity ? 0 : least);
    const total = swept.reduce(
      (sum, { part, least }) => sum - baseline.byPart[part]! + finite(least),
      baseline.total,
    );
    const cheapest = failing.length === 0 ? total : Infinity;
    for (let option = 0; option < ifChosen.length; option++)
      ifChosen[option] = cheapest + baseline.extras[option]!;
    if (failing.length <= 1) {
      for (const { part, least } of failing.length === 0 ? swept : failing) {
        this.report(part, baseline.leafCosts, total - finite(least), ifChosen);
      }
    }
    return { cheapest, ifChosen };
  }

  cheapest(selections: Options, costs: Costs): number[] | undefined {
    if (!this.circuit.satisfiable) return undefined;
    this.setLeaves(this.leafCosts(costs), selections);
    const taken = new Uint8Array(this.circuit.firstNode[0]!);
    for (const part of this.circuit.roots.keys()) {
      if (this.sweep.up(part) === Infinity) return undefined;
      for (const leaf of this.sweep.cheapestLeaves(part)) taken[leaf] = 1;
    }
    const { valueOfOption } = this.circuit.network;
    return range(0, valueOfOption.length).filter((option) => taken[valueOfOption[option]!] === 1);
  }

  private baselineFor(costs: Costs): Baseline {
    const known = this.baselines.get(costs);
    if (known) return known;
    const leafCosts = this.leafCosts(costs);
    const extras = new Float64Array(this.ifChosen.length);
    this.setLeaves(leafCosts, []);
    const least = Float64Array.from(this.circuit.roots, (_, part) => this.sweep.up(part));
    least.forEach((cost, part) => this.report(part, leafCosts, -cost, extras));
    const baseline = { leafCosts, byPart: least, total: least.reduce((sum, cost) => sum + cost, 0), extras };
    this.baselines.set(costs, baseline);
    return baseline;
  }

  private leafCosts(costs: Costs): Float64Array {
    const { valueOfOption, valueOfCondition } = this.circuit.network;
    const leafCosts = new Float64Array(this.circuit.firstNode[0]!);
    valueOfOption.forEach((value, option) => (leafCosts[value] = costs.options[option]!));
    valueOfCondition.forEach((value, condition) => (leafCosts[value] = costs.conditions[condition]!));
    return leafCosts;
  }

  private setLeaves(leafCosts: Float64Array, selections: Options): void {
    const { inside, outside } = this.sweep;
    inside.set(leafCosts);
    outside.fill(Infinity, 0, leafCosts.length);
    for (const option of selections) ruleOutRivals(this.circuit.network, option, inside, Infinity);
  }

  /** Writes, for each option of the part, `offset` plus the part's least cost once that option is chosen. */
  private report(part: number, leafCosts: Float64Array, offset: number, into: Float64Array): void {
    const { variablesOf, network } = this.circuit;
    const { outside } = this.sweep;
    this.sweep.down(part);
    for (let at = variablesOf.starts[part]!; at < variablesOf.starts[part + 1]!; at++) {
      const variable = variablesOf.items[at]!;
      for (let leaf = network.firstValue[variable]! + 1; leaf < network.firstValue[variable + 1]!; leaf++) {
        const option = optionAt(leaf, variable);
        if (option < into.length) into[option] = offset + (outside[leaf]! + leafCosts[leaf]!);
      }
    }
  }
}
