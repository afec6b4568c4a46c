/**
 * Smallest repairs as cheapest solutions, where keeping a selection earns a reward. Ties go to newer
 * selections through the reward's low bits, a batch at a time, so that every sum is an exact integer.
 */
import type { Options } from '../reasoner.js';
import { range } from '../support/lists.js';
import { partOfOption, partsOf, ruleOutRivals } from './circuit.js';
import type { CostSweep } from './cost-sweep.js';

const BATCH = 32;
/** More than all the tie-breaking bits of a batch together. */
const REWARD = 2 ** BATCH;

export function repair(
  sweep: CostSweep,
  selections: Options,
  keep: Options,
  forbid: Options,
): number[] | undefined {
  const { circuit, inside, outside } = sweep;
  const { network } = circuit;
  if (!circuit.satisfiable) return undefined;
  inside.fill(0, 0, circuit.firstNode[0]);
  outside.fill(Infinity, 0, circuit.firstNode[0]);
  for (const option of selections) inside[network.valueOfOption[option]!] = -REWARD;
  for (const option of keep) ruleOutRivals(network, option, inside, Infinity);
  for (const option of forbid) inside[network.valueOfOption[option]!] = Infinity;
  const selectionsByPart = new Map(
    partsOf(circuit, [...selections, ...keep, ...forbid]).map((part): [number, number[]] => [part, []]),
  );
  for (const option of selections) selectionsByPart.get(partOfOption(circuit, option))!.push(option);
  const kept = new Set<number>();
  for (const [part, own] of selectionsByPart) {
    const least = sweep.up(part);
    if (least === Infinity) return undefined;
    if (least > -REWARD * own.length) breakTies(sweep, part, own, least);
    for (const leaf of sweep.cheapestLeaves(part)) kept.add(leaf);
  }
  return selections.filter((option) => !kept.has(network.valueOfOption[option]!));
}

/** Leaves the part swept, with costs under which every cheapest solution keeps the same selections. */
function breakTies(sweep: CostSweep, part: number, selections: Options, least: number): void {
  const { inside, outside } = sweep;
  const { network } = sweep.circuit;
  const { valueOfOption, variableOf, firstValue } = network;
  sweep.down(part);
  const isInSomeRepair = (leaf: number): boolean => inside[leaf]! + outside[leaf]! === least;
  const contested = selections.filter((option) => {
    const leaf = valueOfOption[option]!;
    const values = range(firstValue[variableOf[leaf]!]!, firstValue[variableOf[leaf]! + 1]!);
    return isInSomeRepair(leaf) && values.some((rival) => rival !== leaf && isInSomeRepair(rival));
  });
  while (contested.length > 0) {
    const batch = contested.splice(-BATCH);
    batch.forEach((option, newness) => (inside[valueOfOption[option]!]! -= 2 ** newness));
    sweep.up(part);
    if (contested.length === 0) return;
    const kept = new Set(sweep.cheapestLeaves(part));
    for (const option of batch) {
      if (kept.has(valueOfOption[option]!)) ruleOutRivals(network, option, inside, Infinity);
      else inside[valueOfOption[option]!] = Infinity;
    }
  }
}
