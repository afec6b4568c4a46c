import type { Repair } from '@configurator/contracts';
import type { OptionIndex, NumberedOption } from '../resolved-product/option-index.js';
import { settled, type EngineClient } from './engine-client.js';

/** Undefined if no valid configuration has `keep`. The choice that `keep` replaces is among the dropped. */
export async function repair(
  optionIndex: OptionIndex,
  engine: EngineClient,
  chosen: readonly string[],
  keep?: NumberedOption,
): Promise<Repair | undefined> {
  const wanted = [...new Set(keep ? [...chosen, keep.reference] : chosen)];
  const { offered, notOffered } = optionIndex.read(wanted);
  const others = offered.filter((number) => number !== keep?.number);
  const dropping = settled(await engine.ask('repair', others, keep ? [keep.number] : []));
  if (!dropping) return undefined;
  const dropped = new Set([...notOffered, ...optionIndex.references(dropping)]);
  return {
    selections: wanted.filter((reference) => !dropped.has(reference)),
    dropped: wanted.filter((reference) => dropped.has(reference)),
  };
}

/** A search that cannot prove the best choice in time settles for the wishes of one completion. */
export async function fitting(
  optionIndex: OptionIndex,
  engine: EngineClient,
  selections: readonly string[],
  wishes: readonly string[],
): Promise<string[]> {
  const [kept, wished] = [optionIndex.numbers(selections), optionIndex.numbers(wishes)];
  const dropping = await engine.ask('repair', wished.toReversed(), kept);
  if (dropping === 'unknown') {
    const completion = new Set(settled(await engine.ask('complete', kept, wished)));
    return optionIndex.references(wished.filter((option) => completion.has(option)));
  }
  const dropped = new Set(dropping ?? wished);
  return optionIndex.references(wished.filter((option) => !dropped.has(option)));
}
