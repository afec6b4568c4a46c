/** Amounts and defaults, put on the values. */
import { type Narrowing, numberVariables } from '../numbers/narrowing.js';
import type { ValueCosts } from '../numbers/value-costs.js';
import type { Options } from '../reasoner.js';
import { range } from '../support/lists.js';
import { type Circuit, leafCount } from './circuit.js';
import type { Restriction } from './restriction.js';
import type { Weights } from './workspace.js';

/** The costs under the given numbers. It touches the values that they change. */
export function byCost(
  costs: ValueCosts,
  narrowing: Narrowing,
  restriction: Restriction,
): Weights & { exact: boolean } {
  const { amounts, exact } = costs.extras(narrowing);
  const valueCosts = amounts.length > 0 ? costs.base.slice() : costs.base;
  for (const [value, amount] of amounts) {
    valueCosts[value]! += amount;
    restriction.touch(value);
  }
  return { costs: valueCosts, exact };
}

export function byDefaults(circuit: Circuit, defaults: Options): Weights {
  return { costs: ranksOf(circuit, defaults, []) };
}

/** An option counts 1, and a broken default more than all options together. */
export function ranksOf(circuit: Circuit, defaults: Options, brokenWhen: readonly number[]): Float64Array {
  const { valueOfOption, valueOfCondition } = circuit.network;
  const broken = valueOfOption.length + 1;
  const ranks = new Float64Array(leafCount(circuit));
  for (const value of valueOfOption) ranks[value] = 1;
  for (const option of defaults) ranks[valueOfOption[option]!] = 1 - broken;
  for (const condition of brokenWhen) ranks[valueOfCondition[condition]!] = broken;
  return ranks;
}

/** The ranks with what each region breaks of the inputs' defaults. It touches those regions. */
export function withInputDefaults(
  ranks: Float64Array,
  narrowing: Narrowing,
  restriction: Restriction,
): Float64Array {
  const broken = narrowing.brokenDefaults();
  const result = broken.size > 0 ? ranks.slice() : ranks;
  for (const [value, count] of broken) {
    result[value]! += count * (narrowing.network.valueOfOption.length + 1);
    restriction.touch(value);
  }
  return result;
}

/** For `Ties`: the earlier an option, the more it is wished for. Portions and regions come after them. */
export function earlierOptions(circuit: Circuit): Int32Array {
  const { network } = circuit;
  const wishes = new Int32Array(leafCount(circuit));
  const { valueOfOption, firstValue } = network;
  const ofNumbers = numberVariables(network).flatMap((each) =>
    range(firstValue[each]!, firstValue[each + 1]!),
  );
  for (const value of [...valueOfOption, ...ofNumbers]) wishes[value] = wishes.length - value;
  return wishes;
}
