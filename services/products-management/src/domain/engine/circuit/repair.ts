/** Smallest repairs as cheapest solutions, where each selection that is kept earns a reward and each refusal ended costs. */
import type { Reopening } from '../numbers/reopening.js';
import type { Options, Repair } from '../reasoner.js';
import type { CostSweep } from './cost-sweep.js';
import type { Restriction } from './restriction.js';
import type { Ties } from './ties.js';

/** The restriction is what no repair may change. */
export function repair(
  sweep: CostSweep,
  ties: Ties,
  restriction: Restriction,
  selections: Options,
  declined: Options,
  numbers: Reopening,
): Repair | undefined {
  const { network, satisfiable, firstNode, partOf } = sweep.circuit;
  if (!satisfiable) return undefined;
  // So large that sparing selections only decides between equally small repairs.
  const change = selections.length + 1;
  const said = [...declined, ...selections];
  const costs = new Float64Array(firstNode[0]!);
  const wishes = new Int32Array(firstNode[0]!);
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
  sweep.load({ costs }, restriction.closed);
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
