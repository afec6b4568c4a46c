/** Amounts and defaults, put on the leaves. */
import type { Costs, Options, Wishes } from '../reasoner.js';
import type { Circuit } from './circuit.js';
import type { Weights } from './cost-sweep.js';

export function byCost({ network, firstNode }: Circuit, costs: Costs): Weights {
  const leafCosts = new Float64Array(firstNode[0]!);
  network.valueOfOption.forEach((leaf, option) => (leafCosts[leaf] = costs.options[option]!));
  network.valueOfCondition.forEach((leaf, condition) => (leafCosts[leaf] = costs.conditions[condition]!));
  return { costs: leafCosts };
}

export function byDefaults(circuit: Circuit, defaults: Options): Weights {
  return { costs: ranksOf(circuit, defaults, []) };
}

export function byWishes(circuit: Circuit, { defaults, brokenWhen, costs }: Wishes): Weights {
  return { ...byCost(circuit, costs), ranks: ranksOf(circuit, defaults, brokenWhen) };
}

/** An option counts 1, and a broken default more than all options together. */
function ranksOf(circuit: Circuit, defaults: Options, brokenWhen: readonly number[]): Float64Array {
  const { valueOfOption, valueOfCondition } = circuit.network;
  const broken = valueOfOption.length + 1;
  const ranks = new Float64Array(circuit.firstNode[0]!);
  for (const leaf of valueOfOption) ranks[leaf] = 1;
  for (const option of defaults) ranks[valueOfOption[option]!] = 1 - broken;
  for (const condition of brokenWhen) ranks[valueOfCondition[condition]!] = broken;
  return ranks;
}

/** For `Ties`: the earlier an option, the more it is wished for. */
export function earlierOptions({ network, firstNode }: Circuit): Int32Array {
  const wishes = new Int32Array(firstNode[0]!);
  network.valueOfOption.forEach((leaf, option, all) => (wishes[leaf] = all.length - option));
  return wishes;
}
