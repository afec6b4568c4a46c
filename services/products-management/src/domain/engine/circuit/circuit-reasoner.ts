/** Answers from a circuit. What a kind of question needs is allocated when it is first asked. */
import type {
  Claim,
  Costs,
  Explanation,
  Options,
  Prices,
  Reasoner,
  States,
  TimeBudget,
  Unknown,
} from '../reasoner.js';
import { Explainer } from '../search/explainer.js';
import { Meter, within } from '../support/meter.js';
import type { Circuit } from './circuit.js';
import { CostSweep } from './cost-sweep.js';
import { Counter } from './count.js';
import { Pricing } from './prices.js';
import { repair } from './repair.js';
import { StateSweep } from './states.js';

/** The budget is for `explain`, which searches for the constraints to blame. */
export class CircuitReasoner implements Reasoner {
  private readonly stateSweep: StateSweep;
  private readonly explainer: Explainer;
  private counter: Counter | undefined;
  private costSweep: CostSweep | undefined;
  private pricing: Pricing | undefined;

  constructor(
    private readonly circuit: Circuit,
    private readonly budget: TimeBudget,
  ) {
    this.stateSweep = new StateSweep(circuit);
    this.explainer = new Explainer(circuit.network);
  }

  states(selections: Options): States {
    return this.stateSweep.states(selections);
  }

  count(selections: Options): bigint {
    return (this.counter ??= new Counter(this.circuit)).count(selections);
  }

  prices(selections: Options, costs: Costs): Prices {
    return this.priced().prices(selections, costs);
  }

  cheapest(selections: Options, costs: Costs): number[] | undefined {
    return this.priced().cheapest(selections, costs);
  }

  complete(selections: Options, defaults: Options): number[] | undefined {
    const { valueOfOption, valueOfCondition } = this.circuit.network;
    const options = new Float64Array(valueOfOption.length).fill(1);
    for (const option of defaults) options[option] = -options.length;
    return this.cheapest(selections, { options, conditions: new Float64Array(valueOfCondition.length) });
  }

  repair(selections: Options, keep: Options, forbid: Options = []): number[] | undefined {
    return repair(this.costed(), selections, keep, forbid);
  }

  explain(selections: Options, claim: Claim): Explanation | undefined | Unknown {
    const meter = new Meter(this.budget);
    const isPossible = (present: Options, absent: Options): boolean => {
      meter.work(this.circuit.isAnd.length);
      return this.stateSweep.isPossible(present, absent);
    };
    return within(
      () => this.explainer.explain(selections, claim, isPossible, meter),
      (): Unknown => 'unknown',
    );
  }

  private costed(): CostSweep {
    return (this.costSweep ??= new CostSweep(this.circuit));
  }

  private priced(): Pricing {
    return (this.pricing ??= new Pricing(this.costed()));
  }
}
