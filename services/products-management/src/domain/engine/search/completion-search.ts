/**
 * One best completion by search: one aim after another, each among the solutions that are best for those
 * before. If time runs out, the answer is the best for the aims that were reached.
 */
import type { Network } from '../network/network.js';
import { Narrowing, numberVariables } from '../numbers/narrowing.js';
import { ValueCosts } from '../numbers/value-costs.js';
import {
  type Costs,
  type Options,
  refusalsInForce,
  type RuledOut,
  type Suggestion,
  type Wishes,
} from '../reasoner.js';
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
  private readonly narrowing: Narrowing;
  private readonly given: number[];
  /** The literal of each option. */
  private readonly options: number[];
  private readonly fewestOptions: Aim;

  constructor(
    private readonly network: Network,
    selections: Options,
    ruledOut: RuledOut,
    private readonly meter: Meter,
  ) {
    this.encoding = encodeAll(network);
    const absent = refusalsInForce(selections, ruledOut).concat(ruledOut.withheld ?? []);
    this.narrowing = new Narrowing(network, ruledOut);
    this.given = this.encoding
      .excluding(this.narrowing.excluded())
      .concat(this.encoding.assuming(selections, absent));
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
    const regions = this.narrowing.brokenDefaults();
    const wishes = this.encoding.excluding([...regions.keys()]).concat(unbroken);
    return this.cheapestAfter([{ wishes, weights: [...regions.values()] }, this.fewestOptions], costs);
  }

  private cheapestAfter(aims: readonly Aim[], costs: Costs): Suggestion {
    const { encoding, narrowing, network } = this;
    const valueCosts = new ValueCosts(network, costs);
    const amounts = valueCosts.base.slice();
    for (const [value, amount] of valueCosts.extras(narrowing).amounts) amounts[value]! += amount;
    const priced = range(0, amounts.length).filter((value) => amounts[value] !== 0);
    // The two values of a variable share a literal, so their weights are netted.
    const gains = new Map<number, number>();
    for (const value of priced) {
      const literal = encoding.literalOfValue(value);
      gains.set(literal & ~1, (gains.get(literal & ~1) ?? 0) + (literal & 1 ? 1 : -1) * amounts[value]!);
    }
    const weighty = [...gains].filter(([, gain]) => gain !== 0);
    const leastCost = {
      wishes: weighty.map(([literal, gain]) => literal ^ Number(gain < 0)),
      weights: weighty.map(([, gain]) => Math.abs(gain)),
    };
    const billed = network.numbers.tariffs.flatMap(({ bills }) => bills.map(({ value }) => value));
    const literals = [
      ...this.options,
      ...numberVariables(network).flatMap((variable) => encoding.literalsOf(variable)),
      ...[...priced, ...billed].map((value) => encoding.literalOfValue(value)),
    ];
    const best = this.best([...aims, leastCost], literals);
    if (!best) return { options: undefined, cost: Infinity };
    const has = (value: number): boolean => best.has(encoding.literalOfValue(value));
    const options = this.optionsIn(best);
    const cost = priced.reduce((sum, value) => sum + (has(value) ? amounts[value]! : 0), 0);
    return { options, cost, filling: valueCosts.filling(narrowing, options, has) };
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
