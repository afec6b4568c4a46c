/** Answers by bounded search, for a model that has no circuit. The budget holds for each question anew. */
import type { Model } from '../model.js';
import { lower } from '../network/lower.js';
import type { Network } from '../network/network.js';
import type {
  Claim,
  Explanation,
  NeedsCircuit,
  Options,
  Reasoner,
  States,
  TimeBudget,
  Unknown,
} from '../reasoner.js';
import { range } from '../support/lists.js';
import { Meter, within } from '../support/meter.js';
import { encodeAll, type Encoding } from './encoding.js';
import { Explainer } from './explainer.js';
import { complete, repair } from './optimise.js';
import { StateSearch } from './state-search.js';

export class SearchReasoner implements Reasoner {
  private readonly network: Network;
  private readonly encoding: Encoding;
  private readonly survey: StateSearch;
  private readonly explainer: Explainer;

  constructor(
    model: Model,
    private readonly budget: TimeBudget,
  ) {
    this.network = lower(model, 'search', new Meter());
    this.encoding = encodeAll(this.network);
    this.survey = new StateSearch(this.network, this.encoding);
    this.explainer = new Explainer(this.network);
  }

  states(selections: Options): States | Unknown {
    return this.bounded((meter) => this.survey.states(selections, meter));
  }

  count(): NeedsCircuit {
    return 'needs-circuit';
  }

  prices(): NeedsCircuit {
    return 'needs-circuit';
  }

  cheapest(): NeedsCircuit {
    return 'needs-circuit';
  }

  complete(selections: Options, defaults: Options): number[] | undefined | Unknown {
    const all = range(0, this.network.valueOfOption.length);
    return this.bounded((meter) => complete(encodeAll(this.network), all, selections, defaults, meter));
  }

  repair(selections: Options, keep: Options, forbid: Options = []): number[] | undefined | Unknown {
    return this.bounded((meter) => {
      const encoding = encodeAll(this.network);
      return repair(encoding, selections, encoding.assuming(keep, forbid), meter);
    });
  }

  explain(selections: Options, claim: Claim): Explanation | undefined | Unknown {
    const { encoding } = this;
    return this.bounded((meter) => {
      const isPossible = (present: Options, absent: Options): boolean =>
        encoding.solver.solve(encoding.assuming(present, absent), meter);
      return this.explainer.explain(selections, claim, isPossible, meter);
    });
  }

  private bounded<Answer>(question: (meter: Meter) => Answer): Answer | Unknown {
    return within(
      () => question(new Meter(this.budget)),
      (): Unknown => 'unknown',
    );
  }
}
