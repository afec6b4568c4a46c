/** Answers from a circuit. What a kind of question needs is allocated when it is first asked. */
import {
  type Claim,
  type Costs,
  type Explanation,
  NO_OPTIONS,
  type Options,
  type Prices,
  type Reasoner,
  refusalsInForce,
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
import type { Circuit } from './circuit.js';
import { CostSweep, type Sweep, type Weights } from './cost-sweep.js';
import { Counter } from './count.js';
import { Optimiser } from './optimiser.js';
import { RankedSweep } from './ranked-sweep.js';
import { repair } from './repair.js';
import { Restriction } from './restriction.js';
import { StateSweep } from './states.js';
import { Ties } from './ties.js';
import { byCost, byDefaults, byWishes, earlierOptions } from './weights.js';

/** The work that is kept for one list of withheld options. */
interface Supply {
  /** By leaf: 0 if it is withheld. */
  readonly offered: Uint8Array;
  readonly baseline: States;
  readonly optimisers: Memo<Costs | Wishes, Optimiser>;
}

/** The budget is for `explain`, which searches for the constraints to blame. */
export class CircuitReasoner implements Reasoner {
  private readonly restriction: Restriction;
  private readonly stateSweep: StateSweep;
  private readonly explainer: Explainer;
  private readonly supplies = new Memo<Options, Supply>();
  private readonly counter = lazily(() => new Counter(this.circuit));
  private readonly costSweep = lazily(() => new CostSweep(this.circuit));
  private readonly rankedSweep = lazily(() => new RankedSweep(this.circuit));
  private readonly ties = lazily(() => new Ties(this.circuit));
  private readonly earlierOptions = lazily(() => earlierOptions(this.circuit));

  constructor(
    private readonly circuit: Circuit,
    private readonly budget: TimeBudget,
  ) {
    this.restriction = new Restriction(circuit);
    this.stateSweep = new StateSweep(circuit);
    this.explainer = new Explainer(circuit.network);
  }

  states(selections: Options, ruledOut: RuledOut = {}): States {
    const { baseline } = this.supply(ruledOut);
    const states = this.stateSweep.states(this.restrict(selections, ruledOut), baseline);
    for (const option of selections) states.options[option] = State.Selected;
    return states;
  }

  count(selections: Options, ruledOut: RuledOut = {}): bigint {
    return this.counter().count(this.restrict(selections, ruledOut).forbid(ruledOut.withheld ?? []));
  }

  prices(selections: Options, costs: Costs, ruledOut: RuledOut = {}): Prices {
    const { offered, optimisers } = this.supply(ruledOut);
    const optimiser = optimisers.get(
      costs,
      () => new Optimiser(this.costSweep(), byCost(this.circuit, costs), offered),
    );
    const { cost, ifChosen } = optimiser.optimise(this.restrict(selections, ruledOut));
    return { cheapest: cost, ifChosen };
  }

  cheapest(selections: Options, costs: Costs, ruledOut: RuledOut = {}): number[] | undefined {
    return this.best(byCost(this.circuit, costs), this.restrict(selections, ruledOut));
  }

  complete(selections: Options, defaults: Options, ruledOut: RuledOut = {}): number[] | undefined {
    return this.best(byDefaults(this.circuit, defaults), this.restrict(selections, ruledOut));
  }

  suggest(selections: Options, wishes: Wishes, ruledOut: RuledOut = {}): Suggestion {
    const { offered, optimisers } = this.supply(ruledOut);
    const optimiser = optimisers.get(
      wishes,
      () => new Optimiser(this.rankedSweep(), byWishes(this.circuit, wishes), offered, this.pick),
    );
    const { cost, ifChosen, byPart } = optimiser.optimise(this.restrict(selections, ruledOut));
    const options = cost === Infinity ? undefined : this.optionsAt(byPart.map(({ leaves }) => leaves));
    return { options, cost, ifChosen };
  }

  repair(
    selections: Options,
    keep: Options,
    forbid: Options = [],
    ruledOut: RuledOut = {},
  ): number[] | undefined {
    const fixed = this.restriction
      .reset()
      .require(keep)
      .forbid(forbid)
      .forbid(ruledOut.withheld ?? [])
      .exclude(ruledOut.values);
    return repair(this.costSweep(), this.ties(), fixed, selections, refusalsInForce(selections, ruledOut));
  }

  explain(selections: Options, claim: Claim, ruledOut: RuledOut = {}): Explanation | undefined | Unknown {
    const meter = new Meter(this.budget);
    const isPossible = (present: Options, absent: Options): boolean => {
      meter.work(this.circuit.isAnd.length);
      return this.stateSweep.isPossible(
        this.restriction.reset().require(present).forbid(absent).exclude(ruledOut.values),
      );
    };
    return within(
      () => this.explainer.explain(selections, claim, ruledOut, isPossible, meter),
      (): Unknown => 'unknown',
    );
  }

  private supply({ withheld = NO_OPTIONS }: RuledOut): Supply {
    return this.supplies.get(withheld.length === 0 ? NO_OPTIONS : withheld, () => {
      const offered = this.restriction.reset().forbid(withheld).allowed.slice();
      return { offered, baseline: this.stateSweep.baseline(offered, withheld), optimisers: new Memo() };
    });
  }

  /** Only what the shopper said counts as touching a part. */
  private restrict(selections: Options, ruledOut: RuledOut): Restriction {
    const { offered } = this.supply(ruledOut);
    return this.restriction
      .reset(offered)
      .require(selections)
      .forbid(refusalsInForce(selections, ruledOut))
      .exclude(ruledOut.values);
  }

  private best(weights: Weights, { allowed }: Restriction): number[] | undefined {
    const sweep = this.costSweep();
    const parts = range(0, this.circuit.roots.length);
    sweep.load(weights, allowed);
    if (!this.circuit.satisfiable || parts.some((part) => sweep.up(part) === Infinity)) return undefined;
    return this.optionsAt(parts.map((part) => this.pick(sweep, part)));
  }

  private readonly pick = (sweep: Sweep, part: number): number[] =>
    this.ties().bestLeaves(sweep, part, this.earlierOptions());

  private optionsAt(leavesByPart: readonly (readonly number[])[]): number[] {
    const { valueOfOption } = this.circuit.network;
    const taken = new Uint8Array(this.circuit.firstNode[0]!);
    for (const leaves of leavesByPart) for (const leaf of leaves) taken[leaf] = 1;
    const options: number[] = [];
    for (let option = 0; option < valueOfOption.length; option++) {
      if (taken[valueOfOption[option]!] === 1) options.push(option);
    }
    return options;
  }
}
