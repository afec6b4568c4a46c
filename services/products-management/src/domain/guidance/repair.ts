import type { Repair } from '@configurator/contracts';
import type { Layout, NumberedOption } from '../offering/layout.js';
import { settled, type Solver } from './solver.js';

/** Undefined if no valid configuration has `keep`. The choice that `keep` replaces is among the dropped. */
export async function repair(
  layout: Layout,
  solver: Solver,
  chosen: readonly string[],
  keep?: NumberedOption,
): Promise<Repair | undefined> {
  const wanted = [...new Set(keep ? [...chosen, keep.reference] : chosen)];
  const { offered, strays } = layout.read(wanted);
  const others = offered.filter((number) => number !== keep?.number);
  const dropping = settled(await solver.ask('repair', others, keep ? [keep.number] : []));
  if (!dropping) return undefined;
  const dropped = new Set([...strays, ...layout.references(dropping)]);
  return {
    selections: wanted.filter((reference) => !dropped.has(reference)),
    dropped: wanted.filter((reference) => dropped.has(reference)),
  };
}

/** A search that cannot prove the best choice in time settles for the wishes of one completion. */
export async function fitting(
  layout: Layout,
  solver: Solver,
  selections: readonly string[],
  wishes: readonly string[],
): Promise<string[]> {
  const [kept, wished] = [layout.numbers(selections), layout.numbers(wishes)];
  const dropping = await solver.ask('repair', wished.toReversed(), kept);
  if (dropping === 'unknown') {
    const completion = new Set(settled(await solver.ask('complete', kept, wished)));
    return layout.references(wished.filter((option) => completion.has(option)));
  }
  const dropped = new Set(dropping ?? wished);
  return layout.references(wished.filter((option) => !dropped.has(option)));
}
