/**
 * Best completions under one set of weights and of withheld options. Parts are independent, so their costs add
 * up, and a part that a question does not touch keeps what was first worked out for it.
 */
import { State } from '../reasoner.js';
import { partCount } from './circuit.js';
import type { Sweep } from './cost-sweep.js';
import type { Weights } from './workspace.js';

/** Gives the values of the best solution of a part that was just swept up. */
type Picker = (sweep: Sweep, part: number) => readonly number[];

interface Outcome {
  readonly cost: number;
  /** Empty without a picker. */
  readonly values: readonly number[];
}

interface Optimum {
  readonly cost: number;
  readonly ifChosen: Float64Array;
  readonly byPart: readonly Outcome[];
}

export class Optimiser {
  /** By part, for the questions that do not touch it. */
  private readonly untouched: (Outcome | undefined)[];
  /** By option, likewise: the cost of its own part once it is chosen. */
  private readonly untouchedIfChosen: Float64Array;
  private readonly ifChosen: Float64Array;
  private readonly partOfOption: Int32Array;
  /** By part: the cost of all other parts in this question. */
  private readonly others: Float64Array;

  constructor(
    private readonly sweep: Sweep,
    /** By option: its state before the shopper has said anything. */
    private readonly baseline: Uint8Array,
    private readonly pick: Picker = () => [],
  ) {
    const { network, partOf } = sweep.restriction.circuit;
    const parts = partCount(sweep.restriction.circuit);
    this.untouched = Array.from({ length: parts }, () => undefined);
    this.untouchedIfChosen = new Float64Array(network.valueOfOption.length);
    this.ifChosen = new Float64Array(network.valueOfOption.length);
    this.others = new Float64Array(parts);
    this.partOfOption = network.valueOfOption.map((value) => partOf[network.variableOf[value]!]!);
  }

  /** The weights may differ from question to question only at values that the restriction touches. */
  optimise(weights: Weights): Optimum {
    const { sweep, untouched, ifChosen, partOfOption, others } = this;
    const { restriction } = sweep;
    if (!restriction.circuit.satisfiable)
      return { cost: Infinity, ifChosen: ifChosen.fill(Infinity), byPart: [] };
    sweep.load(weights);
    for (let part = 0; part < untouched.length; part++) {
      if (!restriction.touches(part)) untouched[part] ??= this.solve(part, weights, this.untouchedIfChosen);
    }
    ifChosen.set(this.untouchedIfChosen);
    const byPart = untouched.slice() as Outcome[];
    for (const part of restriction.parts) byPart[part] = this.solve(part, weights, ifChosen);

    let [failing, total] = [0, 0];
    for (const { cost } of byPart)
      if (cost === Infinity) failing++;
      else total += cost;
    for (let part = 0; part < byPart.length; part++) {
      const { cost } = byPart[part]!;
      // Choosing an option can mend its own part, but no other.
      if (failing === 0) others[part] = total - cost;
      else others[part] = failing === 1 && cost === Infinity ? total : Infinity;
    }
    for (let option = 0; option < ifChosen.length; option++)
      ifChosen[option]! += others[partOfOption[option]!]!;
    return { cost: failing === 0 ? total : Infinity, ifChosen, byPart };
  }

  /** Also writes, for each option of the part, the part's cost once that option is chosen. */
  private solve(part: number, { costs }: Weights, into: Float64Array): Outcome {
    const { sweep, baseline } = this;
    const { index, network } = sweep.restriction.circuit;
    const cost = sweep.up(part);
    sweep.down(part);
    const { starts, items } = index.optionsOf;
    const { valueOfOption } = network;
    for (let at = starts[part]!, end = starts[part + 1]!; at < end; at++) {
      const option = items[at]!;
      const value = valueOfOption[option]!;
      into[option] =
        baseline[option] === State.Unavailable ? Infinity : sweep.costAround(value) + costs[value]!;
    }
    return { cost, values: cost === Infinity ? [] : this.pick(sweep, part) };
  }
}
