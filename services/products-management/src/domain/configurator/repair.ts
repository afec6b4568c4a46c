import { type OptionIdentity, Selections } from '@configurator/shared-kernel';
import type { OptionIndex, NumberedOption } from '../resolved-product/option-index.js';
import type { Repair } from './answers.js';
import { settled, type EngineClient } from './engine-client.js';

/** Undefined if no valid configuration has `keep`. The choice that `keep` replaces is among the dropped. */
export async function repair(
  optionIndex: OptionIndex,
  engine: EngineClient,
  chosen: readonly OptionIdentity[],
  keep?: NumberedOption,
): Promise<Repair | undefined> {
  const wanted = Selections.of(keep ? [...chosen, keep.identity] : chosen).options;
  const { offered, notOffered } = optionIndex.read(wanted);
  const others = offered.filter((number) => number !== keep?.number);
  const dropping = settled(await engine.repair(others, keep ? [keep.number] : []));
  if (!dropping) return undefined;
  const dropped = new Set([...notOffered, ...optionIndex.identities(dropping)]);
  return {
    selections: wanted.filter((identity) => !dropped.has(identity)),
    dropped: wanted.filter((identity) => dropped.has(identity)),
  };
}

/** A search that cannot prove the best choice in time settles for the wishes of one completion. */
export async function fitting(
  optionIndex: OptionIndex,
  engine: EngineClient,
  selections: readonly OptionIdentity[],
  wishes: readonly OptionIdentity[],
): Promise<OptionIdentity[]> {
  const [kept, wished] = [optionIndex.numbers(selections), optionIndex.numbers(wishes)];
  const dropping = await engine.repair(wished.toReversed(), kept);
  if (dropping === 'unknown') {
    const completion = new Set(settled(await engine.complete(kept, wished)));
    return optionIndex.identities(wished.filter((option) => completion.has(option)));
  }
  const dropped = new Set(dropping ?? wished);
  return optionIndex.identities(wished.filter((option) => !dropped.has(option)));
}
