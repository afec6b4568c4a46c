/** Answers by bounded search, for a model that has no circuit. The budget holds for each question anew. */
import type { Model } from '../model.js';
import { lower } from '../network/lower.js';
import type { Network } from '../network/network.js';
import { Reopening } from '../numbers/reopening.js';
import {
  type Claim,
  type Explanation,
  type NeedsCircuit,
  NO_OPTIONS,
  type Options,
  type Reasoner,
  refusalsInForce,
  type Repair,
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

const BYTES_FOR_LOWERING = 512 * 2 ** 20;

interface Prepared {
  readonly network: Network;
  readonly encoding: Encoding;
  readonly explainer: Explainer;
}

/** Charges that are too large to lower only cost the suggestion its precision. Rules that are leave no answers. */
function prepare(model: Model): Prepared | undefined {
  const attempt = (part: Model): Network | undefined =>
    within(
      () => lower(part, 'search', new Meter(undefined, BYTES_FOR_LOWERING)),
      () => undefined,
    );
  const network = attempt(model) ?? (model.charges?.length ? attempt({ ...model, charges: [] }) : undefined);
  return network && { network, encoding: encodeAll(network), explainer: new Explainer(network) };
}

export class SearchReasoner implements Reasoner {
  private readonly prepared: Prepared | undefined;
  /** By what is withheld. */
  private readonly surveys = new Memo<Options, StateSearch>();

  constructor(
    model: Model,
    private readonly budget: TimeBudget,
  ) {
    this.prepared = prepare(model);
  }

  states(selections: Options, ruledOut: RuledOut = {}): States | Unknown {
    const { withheld = NO_OPTIONS } = ruledOut;
    return this.bounded(({ network, encoding }, meter) =>
      this.surveys
        .get(withheld, () => new StateSearch(network, encoding, withheld))
        .states(selections, ruledOut, meter),
    );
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
    return this.bounded(({ network }, meter) =>
      new CompletionSearch(network, selections, ruledOut, meter).complete(defaults),
    );
  }

  suggest(selections: Options, wishes: Wishes, ruledOut: RuledOut = {}): Suggestion | Unknown {
    return this.bounded(({ network }, meter) =>
      new CompletionSearch(network, selections, ruledOut, meter).suggest(wishes),
    );
  }

  repair(
    selections: Options,
    keep: Options,
    forbid: Options = [],
    ruledOut: RuledOut = {},
  ): Repair | undefined | Unknown {
    return this.bounded(({ network }, meter) => {
      const encoding = encodeAll(network);
      const numbers = new Reopening(network, ruledOut);
      const given = encoding
        .assuming(keep, forbid.concat(ruledOut.withheld ?? []))
        .concat(encoding.excluding(numbers.excluded));
      return repair(encoding, selections, refusalsInForce(selections, ruledOut), numbers, given, meter);
    });
  }

  explain(selections: Options, claim: Claim, ruledOut: RuledOut = {}): Explanation | undefined | Unknown {
    return this.bounded(({ encoding, explainer }, meter) => {
      const isPossible = (present: Options, absent: Options, excluded: readonly number[]): boolean =>
        encoding.solver.solve(encoding.excluding(excluded).concat(encoding.assuming(present, absent)), meter);
      return explainer.explain(selections, claim, ruledOut, isPossible, meter);
    });
  }

  private bounded<Answer>(question: (prepared: Prepared, meter: Meter) => Answer): Answer | Unknown {
    const { prepared } = this;
    if (!prepared) return 'unknown';
    return within(
      () => question(prepared, new Meter(this.budget)),
      (): Unknown => 'unknown',
    );
  }
}
