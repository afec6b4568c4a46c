/**
 * One best completion by search: one aim after another, each among the solutions that are best for those
 * before. If time runs out, the answer is the best for the aims that were reached.
 */
import type { Network } from '../network/network.js';
import { type Options, refusalsInForce, type RuledOut, type Suggestion, type Wishes } from '../reasoner.js';
import { range } from '../support/lists.js';
import { type Meter, within } from '../support/meter.js';
import { encodeAll, type Encoding } from './encoding.js';
import { grantInOrder, maximise } from './optimise.js';

interface Aim {
  readonly wishes: readonly number[];
  readonly weights?: readonly number[];
}

export class CompletionSearch {
  private readonly encoding: Encoding;
  private readonly given: number[];
  /** The literal of each option. */
  private readonly options: number[];
  private readonly fewestOptions: Aim;

  constructor(
    network: Network,
    selections: Options,
    ruledOut: RuledOut,
    private readonly meter: Meter,
  ) {
    this.encoding = encodeAll(network);
    const absent = refusalsInForce(selections, ruledOut).concat(ruledOut.withheld ?? []);
    this.given = this.encoding.excluding(ruledOut.values).concat(this.encoding.assuming(selections, absent));
    this.options = this.encoding.assuming(range(0, network.valueOfOption.length));
    this.fewestOptions = { wishes: this.options.map((literal) => literal ^ 1) };
  }

  complete(defaults: Options): number[] | undefined {
    const best = this.best([{ wishes: this.encoding.assuming(defaults) }, this.fewestOptions], this.options);
    return best && this.optionsIn(best);
  }

  suggest({ defaults, brokenWhen, costs }: Wishes): Suggestion {
    const conditions = this.encoding.addConditions();
    const unbroken = this.encoding
      .assuming(defaults)
      .concat(brokenWhen.map((index) => conditions[index]! ^ 1));
    const literals = this.options.concat(conditions);
    const amounts = [...costs.options, ...costs.conditions];
    const priced = range(0, amounts.length).filter((index) => amounts[index] !== 0);
    const leastCost = {
      wishes: priced.map((index) => literals[index]! ^ Number(amounts[index]! > 0)),
      weights: priced.map((index) => Math.abs(amounts[index]!)),
    };
    const best = this.best([{ wishes: unbroken }, this.fewestOptions, leastCost], literals);
    if (!best) return { options: undefined, cost: Infinity };
    const cost = priced.reduce((sum, index) => sum + (best.has(literals[index]!) ? amounts[index]! : 0), 0);
    return { options: this.optionsIn(best), cost };
  }

  /** Those of the literals that hold in the best solution. Ties go to the earlier literal. */
  private best(aims: readonly Aim[], literals: readonly number[]): Set<number> | undefined {
    const { meter } = this;
    const { solver } = this.encoding;
    const holding = (): Set<number> => new Set(literals.filter((literal) => solver.holds(literal)));
    const greedily = aims.flatMap(({ wishes }) => wishes);
    if (!solver.solve(this.given, meter, greedily)) return undefined;
    let soFar = holding();
    const optimise = (): Set<number> => {
      let assumptions = this.given;
      for (const { wishes, weights } of aims) {
        assumptions = maximise(solver, assumptions, wishes, meter, weights);
        solver.solve(assumptions, meter, greedily);
        soFar = holding();
      }
      return grantInOrder(solver, assumptions, literals, meter);
    };
    return within(optimise, () => soFar);
  }

  private optionsIn(literals: ReadonlySet<number>): number[] {
    return range(0, this.options.length).filter((option) => literals.has(this.options[option]!));
  }
}
