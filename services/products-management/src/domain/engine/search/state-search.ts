/**
 * States by search. Each solution shows many options to be possible at once, so the solver is steered
 * towards what has not been seen yet. What it learns about dead options outlasts the question.
 */
import { type Network, variableOfOption } from '../network/network.js';
import { type Options, refusalsInForce, type RuledOut, State, type States } from '../reasoner.js';
import { range } from '../support/lists.js';
import { type Meter, within } from '../support/meter.js';
import type { Encoding } from './encoding.js';

export class StateSearch {
  private readonly all: number[];
  /** Options known to be in some valid configuration that lacks the withheld ones, or in none. */
  private readonly alive = new Set<number>();
  private readonly dead: Set<number>;

  constructor(
    private readonly network: Network,
    private readonly encoding: Encoding,
    private readonly withheld: Options,
  ) {
    this.dead = new Set(withheld);
    this.all = range(0, network.valueOfOption.length);
  }

  /** The meter throws only if not even consistency was settled. */
  states(selections: Options, ruledOut: RuledOut, meter: Meter): States {
    const consistent = this.encoding.solver.solve(this.assuming(selections, ruledOut), meter);
    const options = new Uint8Array(this.all.length).fill(State.Undecided);
    for (const option of this.dead) options[option] = State.Unavailable;
    for (const option of selections) options[option] = State.Selected;
    within(
      () => this.settle(selections, ruledOut, consistent, options, meter),
      () => undefined,
    );
    return { consistent, options };
  }

  /** The most useful first, as time may run out: what can be chosen, then what is implied, then what is dead. */
  private settle(
    selections: Options,
    ruledOut: RuledOut,
    consistent: boolean,
    states: Uint8Array,
    meter: Meter,
  ): void {
    const variableOf = (option: number): number => variableOfOption(this.network, option);
    const withState = (state: number): number[] => this.all.filter((option) => states[option] === state);
    const offer = (option: number, possible: boolean): void => {
      states[option] = possible ? State.Available : State.Blocked;
      if (possible) this.alive.add(option);
    };
    const declined = refusalsInForce(selections, ruledOut);
    // Choosing an option lifts all that the shopper has said about its variable.
    const rivals = new Map(
      [...selections, ...declined].map((option): [number, number[]] => [variableOf(option), []]),
    );
    const others: number[] = [];
    for (const option of withState(State.Undecided)) (rivals.get(variableOf(option)) ?? others).push(option);

    const given = this.assuming(selections, ruledOut);
    this.probe(given, others, true, meter, offer);
    for (const [variable, options] of rivals) {
      if (options.length === 0) continue;
      const isElsewhere = (option: number): boolean => variableOf(option) !== variable;
      const lifted = this.assuming(selections.filter(isElsewhere), {
        ...ruledOut,
        declined: declined.filter(isElsewhere),
      });
      this.probe(lifted, options, true, meter, offer);
    }
    if (consistent) {
      this.probe(given, withState(State.Available), false, meter, (option, avoidable) => {
        if (!avoidable) states[option] = State.Implied;
      });
    }
    const doubtful = withState(State.Blocked).filter((option) => !this.alive.has(option));
    this.probe(this.assuming([], {}), doubtful, true, meter, (option, possible) => {
      (possible ? this.alive : this.dead).add(option);
      if (!possible) states[option] = State.Unavailable;
    });
  }

  /** What is withheld comes first, so that the solver keeps it from call to call. */
  private assuming(selections: Options, ruledOut: RuledOut): number[] {
    const { encoding } = this;
    const said = encoding.assuming(selections, refusalsInForce(selections, ruledOut));
    return encoding.assuming([], this.withheld).concat(encoding.excluding(ruledOut.values), said);
  }

  /** Reports for each option whether some completion has it, or if not `present`, lacks it. */
  private probe(
    given: readonly number[],
    options: Options,
    present: boolean,
    meter: Meter,
    report: (option: number, possible: boolean) => void,
  ): void {
    const { encoding } = this;
    const literalOf = (option: number): number => encoding.literalOf(option) ^ Number(!present);
    let open = [...options];
    let wishes = open.map(literalOf);
    while (open.length > 0) {
      meter.work(given.length + 1);
      if (!encoding.solver.solve([...given, wishes.at(-1)!], meter, wishes)) {
        wishes.pop();
        report(open.pop()!, false);
        continue;
      }
      open = open.filter((option) => {
        const seen = encoding.solver.holds(literalOf(option));
        if (seen) report(option, true);
        return !seen;
      });
      wishes = open.map(literalOf);
    }
  }
}
