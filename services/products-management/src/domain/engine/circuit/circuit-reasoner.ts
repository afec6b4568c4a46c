/** Answers from a circuit. What a kind of question needs is allocated when it is first asked. */
import { Narrowing, numberVariables } from '../numbers/narrowing.js';
import { Reopening } from '../numbers/reopening.js';
import { narrowedSizes, wholeSizes } from '../numbers/sizes.js';
import { ValueCosts } from '../numbers/value-costs.js';
import {
  type Claim,
  type Completion,
  type Costs,
  type Explanation,
  type GivenNumbers,
  NO_OPTIONS,
  type Options,
  type Prices,
  type Reasoner,
  refusalsInForce,
  type Repair,
  type RuledOut,
  State,
  type States,
  type Suggestion,
  type TimeBudget,
  type Unknown,
  type Wishes,
} from '../reasoner.js';
import { Explainer } from '../search/explainer.js';
import { range } from '../support/lists.js';
import { lazily, Memo } from '../support/memo.js';
import { Meter, within } from '../support/meter.js';
import { type Circuit, edgeCount, leafCount, partCount } from './circuit.js';
import { CostSweep, type Sweep } from './cost-sweep.js';
import { Counter } from './count.js';
import { Optimiser } from './optimiser.js';
import { RankedSweep } from './ranked-sweep.js';
import { repair } from './repair.js';
import { type Openings, Restriction } from './restriction.js';
import { type Baseline, StateSweep } from './states.js';
import { Ties } from './ties.js';
import { byCost, byDefaults, earlierOptions, ranksOf, withInputDefaults } from './weights.js';
import { type Weights, Workspace } from './workspace.js';

/** The work that is kept for one list of withheld options. */
interface Supply {
  /** What is not withheld. */
  readonly offered: Openings;
  readonly baseline: Baseline;
  readonly optimisers: Memo<Costs | Wishes, Optimiser>;
}

/** The budget is for `explain`, which searches for the constraints to blame. */
export class CircuitReasoner implements Reasoner {
  private readonly restriction: Restriction;
  private readonly stateSweep: StateSweep;
  private readonly explainer: Explainer;
  private readonly supplies = new Memo<Options, Supply>();
  private readonly counter = lazily(() => new Counter(this.restriction, wholeSizes(this.narrow({}))));
  private readonly valueCosts = new Memo<Costs, ValueCosts>();
  private readonly ranks = new Memo<Wishes, Float64Array>();
  /** One of each variable of portions or regions. */
  private readonly numberValues: number[];
  private readonly costSweep = lazily(() => new CostSweep(this.restriction, this.workspace.costs));
  private readonly rankedSweep = lazily(() => new RankedSweep(this.restriction, this.workspace.ranked));
  private readonly ties = lazily(() => new Ties(this.circuit));
  private readonly earlierOptions = lazily(() => earlierOptions(this.circuit));

  constructor(
    private readonly circuit: Circuit,
    private readonly budget: TimeBudget,
    private readonly workspace = new Workspace(),
  ) {
    this.restriction = new Restriction(circuit);
    this.stateSweep = new StateSweep(this.restriction);
    this.explainer = new Explainer(circuit.network);
    this.numberValues = numberVariables(circuit.network).map((each) => circuit.network.firstValue[each]!);
  }

  states(selections: Options, ruledOut: RuledOut = {}): States {
    const { baseline } = this.supply(ruledOut);
    const narrowing = this.narrow(ruledOut);
    const restriction = this.restrict(selections, ruledOut, narrowing);
    for (const value of this.numberValues) restriction.touch(value);
    const states = this.stateSweep.states(baseline);
    for (const option of selections) states.options[option] = State.Selected;
    if (this.numberValues.length === 0) return states;
    const allowed = narrowing.allowed(states.options, (value) => this.stateSweep.isWanted(value));
    return { allowed, ...states };
  }

  count(selections: Options, ruledOut: RuledOut = {}): bigint {
    const counter = this.counter();
    const narrowing = this.narrow(ruledOut);
    const restriction = this.restrict(selections, ruledOut, narrowing).forbid(ruledOut.withheld ?? []);
    const sizes = narrowedSizes(narrowing);
    for (const value of sizes.keys()) restriction.touch(value);
    return counter.count(sizes);
  }

  prices(selections: Options, costs: Costs, ruledOut: RuledOut = {}): Prices {
    const { baseline, optimisers } = this.supply(ruledOut);
    const optimiser = optimisers.get(costs, () => new Optimiser(this.costSweep(), baseline.options));
    const narrowing = this.narrow(ruledOut);
    const restriction = this.restrict(selections, ruledOut, narrowing);
    const weights = byCost(this.onValues(costs), narrowing, restriction);
    const { cost, ifChosen } = optimiser.optimise(weights);
    return { cheapest: cost, ifChosen, exact: weights.exact };
  }

  cheapest(selections: Options, costs: Costs, ruledOut: RuledOut = {}): Completion | undefined {
    const narrowing = this.narrow(ruledOut);
    const restriction = this.restrict(selections, ruledOut, narrowing);
    const ranks = byCost(this.onValues(costs), narrowing, restriction).costs;
    const taken = this.best(this.rankedSweep(), { ranks, ...byDefaults(this.circuit, []) });
    return taken && this.completionAt(taken, costs, narrowing);
  }

  complete(selections: Options, defaults: Options, ruledOut: RuledOut = {}): number[] | undefined {
    this.restrict(selections, ruledOut, this.narrow(ruledOut));
    const taken = this.best(this.costSweep(), byDefaults(this.circuit, defaults));
    return taken && this.optionsAt(taken);
  }

  suggest(selections: Options, wishes: Wishes, ruledOut: RuledOut = {}): Suggestion {
    const { baseline, optimisers } = this.supply(ruledOut);
    const optimiser = optimisers.get(
      wishes,
      () => new Optimiser(this.rankedSweep(), baseline.options, this.pick),
    );
    const ranks = this.ranks.get(wishes, () => ranksOf(this.circuit, wishes.defaults, wishes.brokenWhen));
    const narrowing = this.narrow(ruledOut);
    const restriction = this.restrict(selections, ruledOut, narrowing);
    const { cost, ifChosen, byPart } = optimiser.optimise({
      costs: byCost(this.onValues(wishes.costs), narrowing, restriction).costs,
      ranks: withInputDefaults(ranks, narrowing, restriction),
    });
    if (cost === Infinity) return { options: undefined, cost, ifChosen };
    const taken = this.marked(byPart.map(({ values }) => values));
    return { cost, ifChosen, ...this.completionAt(taken, wishes.costs, narrowing) };
  }

  repair(
    selections: Options,
    keep: Options,
    forbid: Options = [],
    ruledOut: RuledOut = {},
  ): Repair | undefined {
    const numbers = new Reopening(this.circuit.network, ruledOut);
    this.restriction
      .reset()
      .require(keep)
      .forbid(forbid)
      .forbid(ruledOut.withheld ?? [])
      .exclude(numbers.excluded);
    const declined = refusalsInForce(selections, ruledOut);
    return repair(this.rankedSweep(), this.ties(), selections, declined, numbers);
  }

  explain(selections: Options, claim: Claim, ruledOut: RuledOut = {}): Explanation | undefined | Unknown {
    const meter = new Meter(this.budget);
    const isPossible = (present: Options, absent: Options, excluded: readonly number[]): boolean => {
      meter.work(edgeCount(this.circuit));
      const restriction = this.restriction.reset().require(present).forbid(absent).exclude(excluded);
      return this.circuit.satisfiable && restriction.parts.every((part) => restriction.settle(part));
    };
    return within(
      () => this.explainer.explain(selections, claim, ruledOut, isPossible, meter),
      (): Unknown => 'unknown',
    );
  }

  private supply({ withheld = NO_OPTIONS }: RuledOut): Supply {
    return this.supplies.get(withheld.length === 0 ? NO_OPTIONS : withheld, () => {
      const { holds, misfits } = this.restriction.reset().forbid(withheld);
      const baseline = this.stateSweep.baseline();
      return {
        offered: { holds: holds.slice(), misfits: misfits.slice() },
        baseline,
        optimisers: new Memo(),
      };
    });
  }

  private narrow(given: GivenNumbers): Narrowing {
    return new Narrowing(this.circuit.network, given);
  }

  private onValues(costs: Costs): ValueCosts {
    return this.valueCosts.get(costs, () => new ValueCosts(this.circuit.network, costs));
  }

  /** Only what the shopper said counts as touching a part. */
  private restrict(selections: Options, ruledOut: RuledOut, narrowing: Narrowing): Restriction {
    const { offered } = this.supply(ruledOut);
    const restriction = this.restriction
      .reset(offered)
      .require(selections)
      .forbid(refusalsInForce(selections, ruledOut));
    return this.numberValues.length > 0 ? restriction.exclude(narrowing.excluded()) : restriction;
  }

  private best(sweep: Sweep, weights: Weights): Uint8Array | undefined {
    const parts = range(0, partCount(this.circuit));
    sweep.load(weights);
    if (!this.circuit.satisfiable || parts.some((part) => sweep.up(part) === Infinity)) return undefined;
    return this.marked(parts.map((part) => this.pick(sweep, part)));
  }

  private readonly pick = (sweep: Sweep, part: number): number[] =>
    this.ties().bestValues(sweep, part, this.earlierOptions());

  private marked(valuesByPart: readonly (readonly number[])[]): Uint8Array {
    const taken = new Uint8Array(leafCount(this.circuit));
    for (const values of valuesByPart) for (const value of values) taken[value] = 1;
    return taken;
  }

  private completionAt(taken: Uint8Array, costs: Costs, narrowing: Narrowing): Completion {
    const options = this.optionsAt(taken);
    return {
      options,
      filling: this.onValues(costs).filling(narrowing, options, (value) => taken[value] === 1),
    };
  }

  private optionsAt(taken: Uint8Array): number[] {
    const { valueOfOption } = this.circuit.network;
    const options: number[] = [];
    for (let option = 0; option < valueOfOption.length; option++) {
      if (taken[valueOfOption[option]!] === 1) options.push(option);
    }
    return options;
  }
}
