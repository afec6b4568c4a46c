/** Answers by bounded search, for a model that has no circuit. The budget holds for each question anew. */
import type { Model } from '../model.js';
import { lower } from '../network/lower.js';
import type { Network } from '../network/network.js';
import {
  type Claim,
  type Explanation,
  type NeedsCircuit,
  NO_OPTIONS,
  type Options,
  type Reasoner,
  refusalsInForce,
  type RuledOut,
  type States,
  type Suggestion,
  type TimeBudget,
  type Unknown,
  type Wishes,
} from '../reasoner.js';
import { Memo } from '../support/memo.js';
import { Meter, within } from '../support/meter.js';
import { CompletionSearch } from './completion-search.js';
import { encodeAll, type Encoding } from './encoding.js';
import { Explainer } from './explainer.js';
import { repair } from './repair.js';
import { StateSearch } from './state-search.js';

export class SearchReasoner implements Reasoner {
  private readonly network: Network;
  private readonly encoding: Encoding;
  /** By what is withheld. */
  private readonly surveys = new Memo<Options, StateSearch>();
  private readonly explainer: Explainer;

  constructor(
    model: Model,
    private readonly budget: TimeBudget,
  ) {
    this.network = lower(model, 'search', new Meter());
    this.encoding = encodeAll(this.network);
    this.explainer = new Explainer(this.network);
  }

  states(selections: Options, ruledOut: RuledOut = {}): States | Unknown {
    const { withheld = NO_OPTIONS } = ruledOut;
    const survey = this.surveys.get(withheld, () => new StateSearch(this.network, this.encoding, withheld));
    return this.bounded((meter) => survey.states(selections, ruledOut, meter));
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

  complete(selections: Options, defaults: Options, ruledOut: RuledOut = {}): number[] | undefined | Unknown {
    return this.bounded((meter) =>
      new CompletionSearch(this.network, selections, ruledOut, meter).complete(defaults),
    );
  }

  suggest(selections: Options, wishes: Wishes, ruledOut: RuledOut = {}): Suggestion | Unknown {
    return this.bounded((meter) =>
      new CompletionSearch(this.network, selections, ruledOut, meter).suggest(wishes),
    );
  }

  repair(
    selections: Options,
    keep: Options,
    forbid: Options = [],
    ruledOut: RuledOut = {},
  ): number[] | undefined | Unknown {
    return this.bounded((meter) => {
      const encoding = encodeAll(this.network);
      const given = encoding
        .assuming(keep, forbid.concat(ruledOut.withheld ?? []))
        .concat(encoding.excluding(ruledOut.values));
      return repair(encoding, selections, refusalsInForce(selections, ruledOut), given, meter);
    });
  }

  explain(selections: Options, claim: Claim, ruledOut: RuledOut = {}): Explanation | undefined | Unknown {
    const { encoding } = this;
    return this.bounded((meter) => {
      const isPossible = (present: Options, absent: Options): boolean =>
        encoding.solver.solve(
          encoding.excluding(ruledOut.values).concat(encoding.assuming(present, absent)),
          meter,
        );
      return this.explainer.explain(selections, claim, ruledOut, isPossible, meter);
    });
  }

  private bounded<Answer>(question: (meter: Meter) => Answer): Answer | Unknown {
    return within(
      () => question(new Meter(this.budget)),
      (): Unknown => 'unknown',
    );
  }
}
