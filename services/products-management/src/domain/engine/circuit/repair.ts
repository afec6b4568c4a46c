/** Smallest repairs as cheapest solutions, where each selection that is kept earns a reward and each refusal ended costs. */
import type { Reopening } from '../numbers/reopening.js';
import type { Options, Repair } from '../reasoner.js';
import { leafCount } from './circuit.js';
import type { CostSweep } from './cost-sweep.js';
import type { Ties } from './ties.js';

/** The sweep's restriction is what no repair may change. */
export function repair(
  sweep: CostSweep,
  ties: Ties,
  selections: Options,
  declined: Options,
  numbers: Reopening,
): Repair | undefined {
  const { restriction } = sweep;
  const { network, satisfiable, partOf } = restriction.circuit;
  if (!satisfiable) return undefined;
  // So large that sparing selections only decides between equally small repairs.
  const change = selections.length + 1;
  const said = [...declined, ...selections];
  const costs = new Float64Array(leafCount(restriction.circuit));
  const wishes = new Int32Array(costs.length);
  let newness = 0;
  for (const [leaf, { length }] of numbers.needs) {
    costs[leaf] = change * length;
    wishes[leaf] = -++newness;
    restriction.touch(leaf);
  }
  said.forEach((option, index) => {
    const leaf = network.valueOfOption[option]!;
    const isRefusal = index < declined.length;
    costs[leaf] = isRefusal ? change : -(change + 1);
    wishes[leaf] = isRefusal ? -++newness : ++newness;
    restriction.touch(leaf);
  });
  sweep.load({ costs });
  const chosen = selections.map((option) => network.valueOfOption[option]!);
  const chosenIn = new Map(restriction.parts.map((part): [number, number[]] => [part, []]));
  for (const leaf of chosen) chosenIn.get(partOf[network.variableOf[leaf]!]!)!.push(leaf);
  const best = new Set<number>();
  for (const [part, own] of chosenIn) {
    const cost = sweep.up(part);
    if (cost === Infinity) return undefined;
    // Most parts give up nothing, and so have no tie to settle.
    const leaves = cost === -(change + 1) * own.length ? own : ties.bestLeaves(sweep, part, wishes);
    for (const leaf of leaves) if (costs[leaf] !== 0) best.add(leaf);
  }
  return {
    options: said.filter(
      (option, index) => best.has(network.valueOfOption[option]!) === index < declined.length,
    ),
    ...numbers.reopened((leaf) => best.has(leaf)),
  };
}
