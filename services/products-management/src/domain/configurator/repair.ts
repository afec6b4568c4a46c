import { type OptionIdentity, Selections } from '@configurator/shared-kernel';
import type { GivenNumbers, Repair as EngineRepair } from '../engine/index.js';
import type { NumberedOption } from '../resolved-product/option-index.js';
import type { Repair } from './answers.js';
import { settled } from './engine-client.js';
import { inputIds } from './numbers.js';
import type { Question } from './question.js';

/** Given numbers that a repair keeps if they can be had at all. */
export interface AskedNumbers {
  readonly quantities: readonly OptionIdentity[];
  readonly inputs: readonly string[];
}

/** Undefined if giving up everything is not enough. The choice that `keep` replaces is among the dropped. */
export async function repair(
  { resolved, optionIndex, engine, choices, selections, declined, ruledOut }: Question,
  keep: NumberedOption | undefined,
  forbid: NumberedOption | undefined,
  asked?: AskedNumbers,
): Promise<Repair | undefined> {
  const others = selections.offered.filter((number) => number !== keep?.number);
  const attempt = async (numbers: GivenNumbers): Promise<EngineRepair | undefined> =>
    settled(
      await engine.repair(others, keep ? [keep.number] : [], forbid ? [forbid.number] : [], {
        ...ruledOut,
        ...numbers,
      }),
    );
  // The quantity that comes with `keep` is asked for as much as the option is.
  const firmUnits = new Set([keep?.number, ...optionIndex.numbers(asked?.quantities ?? [])]);
  const quantities = ruledOut.quantities?.map((each) => ({ ...each, firm: firmUnits.has(each.of) }));
  const inputs = ruledOut.inputs?.map((each) => ({
    ...each,
    firm: inputIds(resolved, [each.of]).some((input) => asked?.inputs.includes(input)),
  }));
  const hasFirm = [...(quantities ?? []), ...(inputs ?? [])].some(({ firm }) => firm);
  const changes = (hasFirm ? await attempt({ quantities, inputs }) : undefined) ?? (await attempt({}));
  if (!changes) return undefined;
  const going = new Set([...selections.notOffered, ...optionIndex.identities(changes.options)]);
  const stays = (option: OptionIdentity): boolean => !going.has(option);
  const wanted = Selections.of(keep ? [...choices.selections, keep.identity] : choices.selections).options;
  // What `keep` gives up is its refusal.
  const isKept = (option: OptionIdentity): boolean => option === keep?.identity || stays(option);
  const refusals = choices.declined?.length ? optionIndex.identities(declined) : undefined;
  return {
    selections: wanted.filter(isKept),
    dropped: wanted.filter((option) => !isKept(option)),
    declined: refusals?.filter(stays),
    undeclined: refusals?.filter((option) => !stays(option)),
    droppedQuantities: ruledOut.quantities?.length ? optionIndex.identities(changes.quantities) : undefined,
    droppedInputs: ruledOut.inputs?.length ? inputIds(resolved, changes.inputs) : undefined,
  };
}

/** A search that cannot prove the best choice in time settles for the wishes of one completion. */
export async function fitting(
  { optionIndex, engine, selections, declined, ruledOut }: Question,
  wishes: readonly OptionIdentity[],
): Promise<OptionIdentity[]> {
  const wished = optionIndex.numbers(wishes).filter((option) => !declined.includes(option));
  const dropping = await engine.repair(wished.toReversed(), selections.offered, declined, {
    ...ruledOut,
    declined: [],
    quantities: ruledOut.quantities?.map((each) => ({ ...each, firm: true })),
    inputs: ruledOut.inputs?.map((each) => ({ ...each, firm: true })),
  });
  if (dropping === 'unknown') {
    const completion = new Set(settled(await engine.complete(selections.offered, wished, ruledOut)));
    return optionIndex.identities(wished.filter((option) => completion.has(option)));
  }
  const dropped = new Set(dropping?.options ?? wished);
  return optionIndex.identities(wished.filter((option) => !dropped.has(option)));
}
