/**
 * States by search. Each solution shows many options to be possible at once, so the solver is steered
 * towards what has not been seen yet. What it learns about dead options outlasts the question.
 */
import { type Network, variableOfOption } from '../network/network.js';
import { Narrowing } from '../numbers/narrowing.js';
import { type Options, refusalsInForce, type RuledOut, State, type States } from '../reasoner.js';
import { range } from '../support/lists.js';
import { type Meter, within } from '../support/meter.js';
import type { Encoding } from './encoding.js';

/** The literals for these options and the given numbers, but for those of one variable. */
type Assuming = (present: Options, absent: Options, aside?: number) => number[];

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
    const narrowing = new Narrowing(this.network, ruledOut);
    const excluded = narrowing.excluded();
    const assuming: Assuming = (present, absent, aside) =>
      this.assuming(
        present,
        absent,
        excluded.filter((value) => this.network.variableOf[value] !== aside),
      );
    const declined = refusalsInForce(selections, ruledOut);
    const consistent = this.encoding.solver.solve(assuming(selections, declined), meter);
    const options = new Uint8Array(this.all.length).fill(State.Undecided);
    for (const option of this.dead) options[option] = State.Unavailable;
    for (const option of selections) options[option] = State.Selected;
    const refuted = new Set<number>();
    const settle = (): void => {
      this.settle(selections, declined, assuming, consistent, options, meter);
      this.refute(narrowing, options, (aside) => assuming(selections, declined, aside), refuted, meter);
      this.findDead(options, meter);
    };
    within(settle, () => undefined);
    const { quantities, spaces } = this.network.numbers;
    if (quantities.size + spaces.length === 0) return { consistent, options };
    return { consistent, options, allowed: narrowing.allowed(options, (value) => !refuted.has(value)) };
  }

  /** The most useful first, as time may run out: what can be chosen, then what is implied. */
  private settle(
    selections: Options,
    declined: Options,
    assuming: Assuming,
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
    // Choosing an option lifts all that the shopper has said about its variable.
    const rivals = new Map(
      [...selections, ...declined].map((option): [number, number[]] => [variableOf(option), []]),
    );
    const others: number[] = [];
    for (const option of withState(State.Undecided)) (rivals.get(variableOf(option)) ?? others).push(option);

    const given = assuming(selections, declined);
    this.probe(given, others, true, meter, offer);
    for (const [variable, options] of rivals) {
      if (options.length === 0) continue;
      const isElsewhere = (option: number): boolean => variableOf(option) !== variable;
      const lifted = assuming(selections.filter(isElsewhere), declined.filter(isElsewhere));
      this.probe(lifted, options, true, meter, offer);
    }
    if (consistent) {
      this.probe(given, withState(State.Available), false, meter, (option, avoidable) => {
        if (!avoidable) states[option] = State.Implied;
      });
    }
  }

  /** Finds the portions and regions that leave no completion, whatever is given for their own variable. */
  private refute(
    narrowing: Narrowing,
    states: Uint8Array,
    given: (aside: number) => number[],
    refuted: Set<number>,
    meter: Meter,
  ): void {
    const { numbers, variableOf } = this.network;
    const lists = [
      ...narrowing.countedIn(states).map((option) => narrowing.portionsOf(option).map(({ value }) => value)),
      ...numbers.spaces.map((space) => space.regions.map((_, region) => narrowing.valueOf(space, region))),
    ];
    for (const values of lists) {
      const literalOf = (value: number): number => this.encoding.literalOfValue(value);
      this.probeLiterals(given(variableOf[values[0]!]!), values, literalOf, meter, (value, possible) => {
        if (!possible) refuted.add(value);
      });
    }
  }

  private findDead(states: Uint8Array, meter: Meter): void {
    const doubtful = this.all.filter((option) => states[option] === State.Blocked && !this.alive.has(option));
    this.probe(this.assuming([], [], []), doubtful, true, meter, (option, possible) => {
      (possible ? this.alive : this.dead).add(option);
      if (!possible) states[option] = State.Unavailable;
    });
  }

  /** What is withheld comes first, so that the solver keeps it from call to call. */
  private assuming(present: Options, absent: Options, excluded: readonly number[]): number[] {
    const { encoding } = this;
    return encoding
      .assuming([], this.withheld)
      .concat(encoding.excluding(excluded), encoding.assuming(present, absent));
  }

  /** Reports for each option whether some completion has it, or if not `present`, lacks it. */
  private probe(
    given: readonly number[],
    options: Options,
    present: boolean,
    meter: Meter,
    report: (option: number, possible: boolean) => void,
  ): void {
    const literalOf = (option: number): number => this.encoding.literalOf(option) ^ Number(!present);
    this.probeLiterals(given, options, literalOf, meter, report);
  }

  private probeLiterals(
    given: readonly number[],
    items: readonly number[],
    literalOf: (item: number) => number,
    meter: Meter,
    report: (item: number, possible: boolean) => void,
  ): void {
    const { encoding } = this;
    let open = [...items];
    let wishes = open.map(literalOf);
    while (open.length > 0) {
      meter.work(given.length + 1);
      if (!encoding.solver.solve([...given, wishes.at(-1)!], meter, wishes)) {
        wishes.pop();
        report(open.pop()!, false);
        continue;
      }
      open = open.filter((item) => {
        const seen = encoding.solver.holds(literalOf(item));
        if (seen) report(item, true);
        return !seen;
      });
      wishes = open.map(literalOf);
    }
  }
}
